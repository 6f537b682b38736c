package dev.rollcall.lab.batch;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.Wording;
import dev.rollcall.lab.table.Difference;
import dev.rollcall.lab.table.Layout;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.lab.table.Row;
import dev.rollcall.lab.table.TableRow;
import dev.rollcall.lab.terms.SpecTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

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
                keys,
                some -> load(
                        some,
                        (row, spec) -> kind.columns()
                                .shown(row, Wording.of(spec, row.row().parameters()))));
    }

    /** These rows in the other formats. */
    public ResultTable table(List<String> keys) {
        ResultTable table = new ResultTable(
                        kind.columns(), varied, new LazyList<>(keys, some -> load(some, (row, spec) -> row)))
                .showing(terms.shown(), terms.warnings());
        terms.parts().forEach(table::with);
        return differences == null
                ? table
                : table.with(Layout.Part.DIFFERENCES).withRemark("baseline: " + differences.baseline());
    }

    private <T> List<T> load(List<String> keys, BiFunction<TableRow, SpecTerms, T> form) {
        Map<String, Row> rows = rows(keys);
        Map<String, Difference> found = differences == null ? Map.of() : differences.of(rows, this::rows);
        List<T> loaded = new ArrayList<>();
        source.specs(List.copyOf(rows.keySet()), (key, json) -> {
            SpecTerms spec = SpecTerms.of(json);
            loaded.add(form.apply(
                    new TableRow(Objects.requireNonNull(rows.get(key)), terms.settingsIn(spec), found.get(key)), spec));
        });
        return loaded;
    }

    private Map<String, Row> rows(List<String> keys) {
        Map<String, Row> rows = source.rows(keys);
        rows.replaceAll((key, row) -> labelled.apply(row));
        return rows;
    }
}
