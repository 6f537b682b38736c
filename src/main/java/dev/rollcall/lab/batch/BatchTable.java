package dev.rollcall.lab.batch;

import static java.util.stream.Collectors.joining;

import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.table.FlatSpec;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.lab.table.TableRow;
import java.util.List;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The table of a batch: its rows, and under their text what they share and what was left out. */
public final class BatchTable {
    private BatchTable() {}

    /** For a view that has its rows. */
    public static ResultTable of(BatchView batch) {
        List<? extends TableRow> rows = Objects.requireNonNull(batch.rows());
        Terms terms = Objects.requireNonNull(batch.terms());
        ResultTable table =
                batch.ofChecks() ? ResultTable.ofChecks(batch.varied(), rows) : new ResultTable(batch.varied(), rows);
        table.showing(terms.shown(), terms.warnings())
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
                .map(setting -> setting.getKey() + ": " + inYaml(setting.getValue()))
                .collect(joining(", "));
        if (!shared.isEmpty()) {
            table.withRemark("base: {" + shared + "}");
        }
        if (batch.imported()) {
            table.with(ResultTable.Part.REPRODUCTION).withRemark("imported: these rows run a bundle again");
        }
        if (batch.skippedCount() > 0) {
            table.withRemark("skipped: " + batch.skippedCount() + " invalid; the JSON lists each with its reason");
        }
        return table;
    }

    /** The table of one experiment that is in no batch. */
    public static ResultTable of(ExperimentSpec spec, ResultRow row) {
        String json = SpecWriter.toJson(spec);
        TermsFinder finder = new TermsFinder();
        finder.add(row.parameters(), json);
        Terms terms = finder.terms(List.of());
        ResultTable table = new ResultTable(List.of(), List.of(row.withSettings(terms.settingsIn(json))))
                .showing(terms.shown(), terms.warnings());
        if (spec.name() != null) {
            table.with(ResultTable.Part.NAMES);
        }
        return spec.precision() == null ? table : table.with(ResultTable.Part.PRECISION);
    }

    private static String inYaml(JsonNode value) {
        return value.isNumber() ? Cells.inWords(value) : Baseline.textOf(value);
    }
}
