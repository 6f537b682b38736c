package dev.rollcall.lab.batch;

import dev.rollcall.lab.statistics.Estimate;
import dev.rollcall.lab.statistics.PairedDifferences;
import dev.rollcall.lab.table.Difference;
import dev.rollcall.lab.table.ResultRow;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compares the latencies of two experiments. */
public final class Differences {
    /**
     * One of the two.
     *
     * @param key tells it from the other rows
     * @param latencies those of its trials, in order. They are asked for only if every trial has decided
     */
    public record Side(String key, ResultRow row, Supplier<PrimitiveIterator.OfInt> latencies) {}

    private Differences() {}

    /** The row with its difference from the baseline, if both have completed. Where seeds differ, they are parameters. */
    public static ResultRow add(Side side, Side baseline) {
        ResultRow row = side.row();
        ResultRow other = baseline.row();
        if (row.result() == null || other.result() == null) {
            return row;
        }
        boolean paired = row.progress().equals(other.progress())
                && row.parameters().path("seed").equals(other.parameters().path("seed"));
        Estimate own = latency(row.result());
        Estimate theirs = latency(other.result());
        if (own == null || theirs == null) {
            // Leaving out the undecided trials, which are the slowest, would bias the figure.
            return row.withDifference(new Difference(null, null, paired, other.id()));
        }
        Estimate difference;
        if (side.key().equals(baseline.key())) {
            difference = new Estimate(0, List.of(0.0, 0.0));
        } else if (paired) {
            difference = PairedDifferences.estimate(
                    own, side.latencies().get(), theirs, baseline.latencies().get());
        } else {
            difference = own.minusIndependent(theirs);
        }
        return row.withDifference(new Difference(difference.mean(), difference.ci95(), paired, other.id()));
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
