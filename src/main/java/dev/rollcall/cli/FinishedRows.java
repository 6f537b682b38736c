package dev.rollcall.cli;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.batch.RowSource;
import dev.rollcall.lab.batch.Standing;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.bundle.OlderResults;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.job.Outcome;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.spool.SpooledList;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.table.Row;
import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.lab.terms.SweepTerms;
import dev.rollcall.lab.terms.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Stands in for the archive during one run: it keeps the rows that have ended, off the heap. A key is a row's number. */
final class FinishedRows implements RowSource, AutoCloseable {
    record Finished(@Nullable String name, JsonNode parameters, List<String> warnings, Outcome outcome) {
        Row row() {
            return new Row(
                    null,
                    name,
                    parameters,
                    outcome.status(),
                    outcome.progress(),
                    outcome.result(),
                    null,
                    warnings,
                    outcome.error(),
                    Simulation.VERSION,
                    null);
        }
    }

    private final SpooledList<Finished> rows = new SpooledList<>(Finished.class);
    private final SpooledList<String> specs = new SpooledList<>(String.class);
    private final List<RowCounts> tallies = new ArrayList<>();

    <S> void add(JobKind<S> kind, Plan.Row<S> row, Outcome outcome) {
        rows.add(new Finished(kind.labels(row.spec()).name(), row.parameters(), row.warnings(), outcome));
        specs.add(kind.json(row.spec()));
        Progress progress = outcome.progress();
        tallies.add(new RowCounts(
                "", outcome.status(), 1, progress.done(), progress.total(), outcome.violations(), Times.now()));
    }

    Finished get(String key) {
        return rows.get(index(key));
    }

    Standing standing() {
        return Standing.of(tallies.size(), tallies);
    }

    List<Term> sharedTerms() {
        SweepTerms terms = new SweepTerms();
        specs.forEach(spec -> terms.add(SpecTerms.of(spec)));
        return terms.all();
    }

    List<String> keys(boolean withCancelled) {
        return IntStream.range(0, tallies.size())
                .filter(index -> withCancelled || tallies.get(index).status() != Status.CANCELLED)
                .mapToObj(index -> String.valueOf(index + 1))
                .toList();
    }

    Iterable<BundleDocument.Entry> entries() {
        return () -> keys(true).stream()
                .map(key -> BundleDocument.Entry.of(specs.get(index(key)), get(key).row(), OlderResults.VERSION))
                .iterator();
    }

    @Override
    public Map<String, Row> rows(List<String> keys) {
        Map<String, Row> some = new LinkedHashMap<>();
        keys.forEach(key -> some.put(key, get(key).row()));
        return some;
    }

    @Override
    public void specs(List<String> keys, BiConsumer<String, String> action) {
        keys.forEach(key -> action.accept(key, specs.get(index(key))));
    }

    @Override
    public void parameters(List<String> keys, BiConsumer<String, JsonNode> action) {
        keys.forEach(key -> action.accept(key, get(key).parameters()));
    }

    @Override
    public void close() {
        try (specs) {
            rows.close();
        }
    }

    private static int index(String key) {
        return Integer.parseInt(key) - 1;
    }
}
