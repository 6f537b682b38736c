package dev.rollcall.lab.batch;

import static java.util.stream.Collectors.joining;

import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.table.FlatSpec;
import dev.rollcall.lab.table.ResultTable;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The table of a batch: its rows, and under their text what they share and what was left out. */
public final class BatchTable {
    private BatchTable() {}

    /** For a view that has its rows. */
    public static ResultTable of(BatchView batch) {
        ResultTable table = new ResultTable(batch.varied(), Objects.requireNonNull(batch.rows()))
                .pageOf(batch.size() - batch.counts().deleted(), batch.next());
        JsonNode base = JsonMapper.shared()
                .readTree(Objects.requireNonNullElse(batch.request(), "{}"))
                .path("base");
        if (base.has("precision") || batch.varied().contains("precision")) {
            table.with(ResultTable.Part.PRECISION);
        }
        String shared = FlatSpec.of(base).entrySet().stream()
                .filter(setting -> !batch.varied().contains(setting.getKey())
                        && !batch.varied().contains(setting.getKey() + "." + SpecPaths.TYPE))
                .map(setting -> setting.getKey() + ": " + Baseline.textOf(setting.getValue()))
                .collect(joining(", "));
        if (!shared.isEmpty()) {
            table.withRemark("base: {" + shared + "}");
        }
        if (batch.skippedCount() > 0) {
            table.withRemark("skipped: " + batch.skippedCount() + " invalid; the JSON lists each with its reason");
        }
        return table;
    }
}
