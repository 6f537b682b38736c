package dev.rollcall.lab.trace;

import dev.rollcall.lab.input.InvalidInputException;
import java.util.function.Consumer;
import org.apache.commons.io.output.CountingOutputStream;
import org.jspecify.annotations.Nullable;

/** The rounds of a trace that one request asks for. It hands them on as they come, and then stops their source. */
public final class TraceExcerpt {
    /** The round that crosses this size is the last one written. */
    static final int MAX_BYTES = 16 << 20;

    private final Consumer<Consumer<RoundView>> source;
    private final Window window;
    private final Asker asker;
    private @Nullable Integer nextRound;

    /** Who asks for a trace. */
    public enum Asker {
        /** An answer is cut at {@link #MAX_BYTES}. */
        REQUEST,
        COMMAND_LINE
    }

    /**
     * The part that is asked for.
     *
     * @param to null for the trial's last round
     * @param processor null for all
     */
    public record Window(
            int from, @Nullable Integer to, @Nullable Integer processor) {
        boolean endsIn(int round) {
            return to != null && round == to;
        }

        /** Throws {@link InvalidInputException} unless it fits a trial of n processors. */
        public void requireValid(int n) {
            if (from < 1) {
                throw new InvalidInputException("from", "must be at least 1");
            }
            if (to != null && to < from) {
                throw new InvalidInputException("to", "must be at least " + from + ", the first round asked for");
            }
            if (processor != null && (processor < 1 || processor > n)) {
                throw new InvalidInputException("processor", "must be from 1 to " + n);
            }
        }
    }

    public TraceExcerpt(Consumer<Consumer<RoundView>> source, Window window, Asker asker) {
        this.source = source;
        this.window = window;
        this.asker = asker;
    }

    /** Gives each round to a writer, until the last one asked for or until {@code written} is past the limit. */
    void forEachRound(CountingOutputStream written, Consumer<RoundView> writer) {
        Enough.takeUntil(source, round -> {
            if (round.round() < window.from) {
                return false;
            }
            if (asker == Asker.REQUEST && written.getByteCount() >= MAX_BYTES) {
                nextRound = round.round();
                return true;
            }
            writer.accept(window.processor == null ? round : round.seenBy(window.processor));
            return window.endsIn(round.round());
        });
    }

    /** An option as the asker writes it. */
    String option(String name, Object value) {
        return asker == Asker.REQUEST ? name + "=" + value : "--" + name + " " + value;
    }

    Window window() {
        return window;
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
}
