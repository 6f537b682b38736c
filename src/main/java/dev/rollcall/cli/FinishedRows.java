package dev.rollcall.cli;

import dev.rollcall.cli.work.Outcome;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spool.SpooledList;
import dev.rollcall.lab.table.CheckRow;
import dev.rollcall.lab.table.ResultRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Stands in for the archive during one run: it keeps the rows that have ended, off the heap. */
final class FinishedRows implements AutoCloseable {
    /** An experiment or a check, by its index from 0. */
    record Row(int index, @Nullable String name, JsonNode parameters, List<String> warnings, Outcome outcome) {
        ResultRow asExperiment() {
            return new ResultRow(
                    null,
                    name,
                    parameters,
                    outcome.status(),
                    outcome.progress(),
                    outcome.result(),
                    null,
                    warnings,
                    outcome.error(),
                    Simulation.VERSION);
        }

        CheckRow asCheck() {
            return new CheckRow(
                    null,
                    name,
                    parameters,
                    outcome.status(),
                    outcome.progress(),
                    outcome.result(),
                    outcome.error(),
                    Simulation.VERSION);
        }
    }

    private final SpooledList<Row> rows = new SpooledList<>(Row.class);
    private final SpooledList<String> specs = new SpooledList<>(String.class);
    private final List<Integer> uncancelled = new ArrayList<>();
    private final boolean withSpecs;

    FinishedRows(boolean withSpecs) {
        this.withSpecs = withSpecs;
    }

    void add(Row row, Supplier<String> spec) {
        rows.add(row);
        if (withSpecs) {
            specs.add(spec.get());
        }
        if (row.outcome.status() != Status.CANCELLED) {
            uncancelled.add(row.index);
        }
    }

    int size() {
        return rows.size();
    }

    int cancelled() {
        return rows.size() - uncancelled.size();
    }

    Row get(int index) {
        return rows.get(index);
    }

    <T> List<T> view(boolean withCancelled, Function<Row, T> form) {
        List<Integer> shown = withCancelled ? IntStream.range(0, size()).boxed().toList() : uncancelled;
        return LazyList.mapped(shown, index -> form.apply(get(index)));
    }

    /** Only if it was made {@code withSpecs}. */
    List<BundleDocument.Entry> entries() {
        return view(
                true,
                row -> new BundleDocument.Entry(
                        specs.get(row.index),
                        row.parameters,
                        row.outcome.status(),
                        row.outcome.result(),
                        row.outcome.error(),
                        Simulation.VERSION));
    }

    @Override
    public void close() {
        try (specs) {
            rows.close();
        }
    }
}
