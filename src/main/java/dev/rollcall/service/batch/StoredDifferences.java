package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.Differences;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.service.trial.TrialStore;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Compares archived experiments by the latencies of their stored trials. */
@Component
class StoredDifferences {
    private final TrialStore trials;

    StoredDifferences(TrialStore trials) {
        this.trials = trials;
    }

    /** The row with its difference from the baseline, if it has one. */
    ResultRow add(ResultRow row, @Nullable ResultRow baseline) {
        return baseline == null ? row : Differences.add(side(row), side(baseline));
    }

    private Differences.Side side(ResultRow row) {
        String id = Objects.requireNonNull(row.id());
        return new Differences.Side(id, row, () -> latencies(id));
    }

    private PrimitiveIterator.OfInt latencies(String id) {
        // One chunk is in memory at a time.
        return StreamSupport.stream(trials.chunks(id).spliterator(), false)
                .flatMapToInt(chunk -> IntStream.range(chunk.first(), chunk.end())
                        .map(trial -> Objects.requireNonNull(chunk.item(trial).latency())))
                .iterator();
    }
}
