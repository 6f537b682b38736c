package dev.rollcall.trace;

import dev.rollcall.trial.Replays;
import dev.rollcall.trial.TrialItem;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes a {@link TraceView} as its rounds come, and stops their source once it has enough. */
final class TraceWriter {
    /** The round that crosses this size is the last one written. */
    static final int MAX_BYTES = 16 << 20;

    private final int from;
    private final int to;
    private final @Nullable Integer processor;
    private @Nullable Integer nextRound;

    TraceWriter(int from, int to, @Nullable Integer processor) {
        this.from = from;
        this.to = to;
        this.processor = processor;
    }

    void write(OutputStream target, Replays.Archived archived, boolean stored, Consumer<Consumer<RoundView>> source) {
        CountingStream out = new CountingStream(target, Long.MAX_VALUE);
        TrialItem item = archived.item();
        try (JsonGenerator json = TraceJson.MAPPER.createGenerator(out)) {
            json.writeStartObject()
                    .writeStringProperty("experimentId", archived.experiment().id())
                    .writeNumberProperty("trial", item.trial())
                    .writeNumberProperty("n", archived.experiment().n())
                    .writeStringProperty("algorithm", archived.experiment().algorithm())
                    .writePOJOProperty("latency", item.latency())
                    .writePOJOProperty("violations", item.violations())
                    .writeBooleanProperty("stored", stored)
                    .writeArrayPropertyStart("rounds");
            try {
                source.accept(round -> write(json, out, round));
            } catch (Enough expected) {
                // The rest of the trial is not wanted, so it need not run.
            }
            json.writeEndArray()
                    .writeBooleanProperty("truncated", nextRound != null)
                    .writePOJOProperty("nextRound", nextRound)
                    .writePOJOProperty("note", note())
                    .writeEndObject();
        }
    }

    private void write(JsonGenerator json, CountingStream out, RoundView round) {
        if (round.round() < from) {
            return;
        }
        if (out.count() >= MAX_BYTES) {
            nextRound = round.round();
            throw new Enough();
        }
        json.writePOJO(processor == null ? round : round.seenBy(processor));
        if (round.round() >= to) {
            throw new Enough();
        }
    }

    private @Nullable String note() {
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
