package dev.rollcall.cli;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.batch.BatchTable;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.lab.table.ResultTable;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.node.JsonNodeFactory;

/** One run of an experiment or a batch: its trials, then its bundle, then what the service would answer. */
final class SamplingRun {
    /** Of warnings, and of failed rows. The JSON has them all. */
    private static final int MAX_MESSAGES = 10;

    private final Streams streams;
    private final int threads;
    private final Format format;
    private final @Nullable Path export;
    private final Instant startedAt = Times.now();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private int ended;
    private int failed;
    private long violations;
    private boolean exportFailed;

    SamplingRun(Streams streams, int threads, Format format, @Nullable Path export) {
        this.streams = streams;
        this.threads = threads;
        this.format = format;
        this.export = export;
    }

    /** Gives the exit status. */
    int experiment(ExperimentSpec spec) throws IOException {
        if (export != null) {
            BundleDocument.requireReadable(SpecWriter.toJson(spec));
        }
        try (FinishedRows finished = new FinishedRows(export != null)) {
            run(List.of(new BatchPlan.Row(JsonNodeFactory.instance.objectNode(), spec)), 1, finished);
            export(spec.name(), spec.tags(), spec.notes(), finished);
            if (format == Format.JSON) {
                streams.print(view(spec, finished.rows().get(0)));
            } else {
                ResultTable table = new ResultTable(List.of(), finished.rows());
                if (spec.name() != null) {
                    table.with(ResultTable.Part.NAMES);
                }
                if (spec.precision() != null) {
                    table.with(ResultTable.Part.PRECISION);
                }
                table.write(format, streams.out());
            }
        }
        return exitStatus();
    }

    /** Gives the exit status. */
    int batch(BatchPlan plan) throws IOException {
        try (FinishedRows finished = new FinishedRows(export != null)) {
            run(plan.rows(), plan.size(), finished);
            export(plan.name(), plan.tags(), plan.notes(), finished);
            BatchView batch = BatchView.ofRun(plan, finished.rows(), startedAt, Times.now());
            if (format == Format.JSON) {
                streams.print(batch);
            } else {
                BatchTable.of(batch).write(format, streams.out());
            }
        }
        return exitStatus();
    }

    private void run(Iterable<BatchPlan.Row> rows, int size, FinishedRows finished) {
        new TrialPool(streams, threads, size).run(rows.iterator(), BatchPlan.Row::spec, (row, outcome) -> {
            finished.add(row, outcome);
            count(row, outcome);
        });
        warnings.forEach(warning -> streams.say("Warning: " + warning));
        failures.forEach(streams::say);
        if (failed > failures.size()) {
            streams.say((failed - failures.size()) + " more rows failed.");
        }
    }

    private void count(BatchPlan.Row row, TrialPool.Outcome outcome) {
        ended++;
        violations += outcome.violations();
        row.spec().warnings().stream()
                .takeWhile(warning -> warnings.size() < MAX_MESSAGES)
                .forEach(warnings::add);
        if (outcome.error() != null && ++failed <= MAX_MESSAGES) {
            String label = row.parameters().isEmpty() ? "The experiment" : RowLabel.of(ended, row.parameters());
            failures.add(label + " failed: " + outcome.error());
        }
    }

    /** Before the table, so that a reader who stops reading that does not cost the bundle. */
    private void export(@Nullable String name, List<String> tags, @Nullable String notes, FinishedRows finished)
            throws IOException {
        if (export == null) {
            return;
        }
        if (failed == ended) {
            streams.say("There is no result, so " + export + " was not written.");
            return;
        }
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(export))) {
            BundleDocument.of(name, tags, notes, finished.entries()).writeTo(file);
        } catch (IOException | JacksonIOException failure) {
            exportFailed = true;
            streams.say("rollcall: " + export + " could not be written: "
                    + ExceptionUtils.getRootCause(failure).getMessage());
        }
    }

    private int exitStatus() {
        return failed > 0 || exportFailed ? ExitStatus.FAULT : violations > 0 ? ExitStatus.FINDING : ExitStatus.GOOD;
    }

    private ExperimentView view(ExperimentSpec spec, ResultRow row) {
        return new ExperimentView(
                null,
                spec.name(),
                spec.tags(),
                spec.notes(),
                row.status(),
                spec.spec().protocol().name(),
                spec.spec().n(),
                SpecWriter.typeOf(spec.spec().adversary()),
                null,
                null,
                null,
                SpecWriter.toJson(spec),
                row.warnings(),
                row.progress(),
                row.result(),
                null,
                row.error(),
                startedAt,
                startedAt,
                Times.now(),
                Simulation.VERSION);
    }
}
