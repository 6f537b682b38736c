package dev.rollcall.lab.batch;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.table.Difference;
import dev.rollcall.lab.table.Layout;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.lab.table.Row;
import dev.rollcall.lab.table.TableRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Sets the rows of a source side by side, each with its settings and its difference. They load as they are walked. */
public final class Lineup {
    private final JobKind<?> kind;
    private final RowSource source;
    private final List<String> varied;
    private final Terms terms;
    private @Nullable Differences differences;
    private UnaryOperator<Row> labelled = UnaryOperator.identity();

    /** For rows whose parameters have the {@code varied} paths. */
    public Lineup(JobKind<?> kind, RowSource source, List<String> varied, Terms terms) {
        this.kind = kind;
        this.source = source;
        this.varied = varied;
        this.terms = terms;
    }

    /** Compares each row with its baseline, unless this is null. */
    public Lineup with(@Nullable Differences fromBaseline) {
        differences = fromBaseline;
        return this;
    }

    /** For rows that do not come from one batch, and so need other parameters than their own. */
    public Lineup labelledBy(Function<Row, JsonNode> parameters) {
        labelled = row -> row.withParameters(parameters.apply(row));
        return this;
    }

    /** These rows as JSON has them. */
    public List<Object> shown(List<String> keys) {
        return new LazyList<>(
                keys, some -> load(some).stream().map(kind.columns()::shown).toList());
    }

    /** These rows in the other formats. */
    public ResultTable table(List<String> keys) {
        ResultTable table = new ResultTable(kind.columns(), varied, new LazyList<>(keys, this::load))
                .showing(terms.shown(), terms.warnings());
        terms.parts().forEach(table::with);
        return differences == null
                ? table
                : table.with(Layout.Part.DIFFERENCES).withRemark("baseline: " + differences.baseline());
    }

    private List<TableRow> load(List<String> keys) {
        Map<String, JsonNode> settings = new HashMap<>();
        if (!terms.shown().isEmpty()) {
            source.specs(keys, (key, spec) -> settings.put(key, terms.settingsIn(spec)));
        }
        Map<String, Row> rows = rows(keys);
        Map<String, Difference> found = differences == null ? Map.of() : differences.of(rows, this::rows);
        JsonNode none = JsonNodeFactory.instance.objectNode();
        return rows.entrySet().stream()
                .map(row -> new TableRow(
                        row.getValue(), settings.getOrDefault(row.getKey(), none), found.get(row.getKey())))
                .toList();
    }

    private Map<String, Row> rows(List<String> keys) {
        Map<String, Row> rows = source.rows(keys);
        rows.replaceAll((key, row) -> labelled.apply(row));
        return rows;
    }
}
