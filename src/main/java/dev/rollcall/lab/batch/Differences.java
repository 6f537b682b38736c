package dev.rollcall.lab.batch;

import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.statistics.Estimate;
import dev.rollcall.lab.statistics.PairedDifferences;
import dev.rollcall.lab.table.Difference;
import dev.rollcall.lab.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares the latency of each experiment in a table with that of its partner. Rows go by their keys.
 *
 * @param baseline what the table calls the partners
 * @param partnerOf gives null for a row that has none
 * @param latencies those of a row's trials, in order. They are asked for only if every trial has decided
 */
public record Differences(
        String baseline,
        Function<String, @Nullable String> partnerOf,
        Function<String, PrimitiveIterator.OfInt> latencies) {

    /** For those of some rows that have completed, and whose partners have. */
    Map<String, Difference> of(Map<String, Row> rows, Function<List<String>, Map<String, Row>> load) {
        Map<String, String> partnerKeys = new HashMap<>();
        rows.keySet().forEach(key -> partnerKeys.computeIfAbsent(key, partnerOf));
        Map<String, Row> partners =
                load.apply(partnerKeys.values().stream().distinct().toList());
        Map<String, Difference> differences = new HashMap<>();
        partnerKeys.forEach((key, partnerKey) -> {
            Row row = Objects.requireNonNull(rows.get(key));
            Row partner = partners.get(partnerKey);
            if (partner != null && row.status() == Status.COMPLETED && partner.status() == Status.COMPLETED) {
                differences.put(key, between(key, row, partnerKey, partner));
            }
        });
        return differences;
    }

    /** Where seeds differ, they are among the parameters. */
    private Difference between(String key, Row row, String partnerKey, Row partner) {
        boolean paired = row.progress().equals(partner.progress())
                && row.parameters().path("seed").equals(partner.parameters().path("seed"));
        Estimate own = latency(row);
        Estimate theirs = latency(partner);
        if (own == null || theirs == null) {
            // Leaving out the undecided trials, which are the slowest, would bias the figure.
            return new Difference(null, null, paired, partner.id());
        }
        Estimate difference;
        if (key.equals(partnerKey)) {
            difference = new Estimate(0, List.of(0.0, 0.0));
        } else if (paired) {
            difference = PairedDifferences.estimate(own, latencies.apply(key), theirs, latencies.apply(partnerKey));
        } else {
            difference = own.minusIndependent(theirs);
        }
        return new Difference(difference.mean(), difference.ci95(), paired, partner.id());
    }

    private static @Nullable Estimate latency(Row completed) {
        JsonNode latency = JsonMapper.shared()
                .readTree(Objects.requireNonNull(completed.result()))
                .path("latency");
        return latency.hasNonNull("mean") ? JsonMapper.shared().treeToValue(latency, Estimate.class) : null;
    }
}
