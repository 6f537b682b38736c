package dev.rollcall.lab.trace;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rounds of a trace that one request asks for. It hands them on as they come, and then stops their source. */
public final class TraceExcerpt {
    /** The round that crosses this size is the last one written. */
    static final int MAX_BYTES = 16 << 20;

    private final Consumer<Consumer<RoundView>> source;
    private final int from;
    private final int to;
    private final @Nullable Integer processor;
    private @Nullable Integer nextRound;

    public TraceExcerpt(
            Consumer<Consumer<RoundView>> source, int from, @Nullable Integer to, @Nullable Integer processor) {
        this.source = source;
        this.from = from;
        this.to = to == null ? Integer.MAX_VALUE : to;
        this.processor = processor;
    }

    /** Gives each round to a writer, until the last one asked for or until {@code written} is past the limit. */
    void forEachRound(CountingStream written, Consumer<RoundView> writer) {
        try {
            source.accept(round -> {
                if (round.round() < from) {
                    return;
                }
                if (written.count() >= MAX_BYTES) {
                    nextRound = round.round();
                    throw new Enough();
                }
                writer.accept(processor == null ? round : round.seenBy(processor));
                if (round.round() >= to) {
                    throw new Enough();
                }
            });
        } catch (Enough expected) {
            // The rest of the trial is not wanted, so it need not run.
        }
    }

    /** The only processor whose view is shown, or null. */
    @Nullable
    Integer processor() {
        return processor;
    }

    /** The last round asked for, which the trial may not reach. */
    int to() {
        return to;
    }

    /** The first round that the size limit left out, or null. */
    @Nullable
    Integer nextRound() {
        return nextRound;
    }

    @Nullable
    String note() {
        return nextRound == null
                ? null
                : "The trace is cut at " + (MAX_BYTES >> 20) + " MB. Ask with from=" + nextRound + " for more.";
    }

    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;

        Enough() {
            super(null, null, false, false);
        }
    }
}
