package dev.rollcall.service.batch;

import dev.rollcall.lab.statistics.Estimate;
import dev.rollcall.lab.statistics.PairedDifferences;
import dev.rollcall.lab.table.Difference;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.service.trial.TrialStore;
import java.util.List;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compares the latencies of archived experiments. */
@Component
class Differences {
    private final TrialStore trials;

    Differences(TrialStore trials) {
        this.trials = trials;
    }

    /** The row with its difference from the baseline, if both have completed. Where seeds differ, they are parameters. */
    ResultRow add(ResultRow row, @Nullable ResultRow baseline) {
        if (baseline == null || row.result() == null || baseline.result() == null) {
            return row;
        }
        String id = Objects.requireNonNull(row.experimentId());
        String baselineId = Objects.requireNonNull(baseline.experimentId());
        boolean paired = row.progress().equals(baseline.progress())
                && row.parameters().path("seed").equals(baseline.parameters().path("seed"));
        Estimate own = latency(row.result());
        Estimate other = latency(baseline.result());
        if (own == null || other == null) {
            // Leaving out the undecided trials, which are the slowest, would bias the figure.
            return row.withDifference(new Difference(null, null, paired, baselineId));
        }
        Estimate difference;
        if (id.equals(baselineId)) {
            difference = new Estimate(0, List.of(0.0, 0.0));
        } else if (paired) {
            difference = PairedDifferences.estimate(own, latencies(id), other, latencies(baselineId));
        } else {
            difference = own.minusIndependent(other);
        }
        return row.withDifference(new Difference(difference.mean(), difference.ci95(), paired, baselineId));
    }

    private PrimitiveIterator.OfInt latencies(String id) {
        // One chunk is in memory at a time.
        return StreamSupport.stream(trials.chunks(id).spliterator(), false)
                .flatMapToInt(chunk -> IntStream.range(chunk.first(), chunk.end())
                        .map(trial -> Objects.requireNonNull(chunk.item(trial).latency())))
                .iterator();
    }

    private static @Nullable Estimate latency(String result) {
        JsonNode latency = JsonMapper.shared().readTree(result).path("latency");
        JsonNode ends = latency.path("ci95");
        return latency.path("mean").isNumber()
                ? new Estimate(
                        latency.path("mean").doubleValue(),
                        ends.isArray()
                                ? ends.valueStream().map(JsonNode::doubleValue).toList()
                                : null)
                : null;
    }
}
