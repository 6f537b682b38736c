package dev.rollcall.cli;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.cli.work.Outcome;
import dev.rollcall.cli.work.RowPool;
import dev.rollcall.cli.work.Runner;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.bundle.Contents;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.run.Course;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.table.ResultTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** What runs of experiments and of checks share: their rows, warnings and failures, the bundle and the exit status. */
final class Run implements AutoCloseable {
    /** Of warnings, and of failed rows. The JSON has them all. */
    private static final int MAX_MESSAGES = 10;

    /**
     * A row that is to run.
     *
     * @param json its spec, as the API writes it
     */
    record Planned<S>(
            S spec, @Nullable String name, JsonNode parameters, List<String> warnings, Supplier<String> json) {}

    final Streams streams;
    final int threads;
    final Format format;
    final FinishedRows finished;
    final Instant startedAt = Times.now();

    private final @Nullable ExportFile export;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private final List<Integer> findings = new ArrayList<>();
    private int completed;
    private int failed;
    private int status = ExitStatus.GOOD;

    Run(Streams streams, int threads, Format format, @Nullable ExportFile export) {
        this.streams = streams;
        this.threads = threads;
        this.format = format;
        this.export = export;
        this.finished = new FinishedRows(export != null);
    }

    boolean exports() {
        return export != null;
    }

    /** Runs the rows, and tells of their warnings and failures. */
    <R, S> void rows(Iterable<R> rows, int size, Function<R, Planned<S>> plan, Runner<S> runner, String kind) {
        new RowPool<>(streams, threads, runner)
                .run(
                        StreamSupport.stream(rows.spliterator(), false)
                                .map(plan)
                                .iterator(),
                        size,
                        Planned::spec,
                        (row, outcome) -> add(row, outcome, kind));
        warn(warnings);
        failures.forEach(streams::sayLines);
        if (failed > failures.size()) {
            streams.say((failed - failures.size()) + " more rows failed.");
        }
    }

    void warn(Iterable<String> messages) {
        messages.forEach(warning -> streams.say("Warning: " + warning));
    }

    private boolean add(Planned<?> row, Outcome outcome, String kind) {
        int index = finished.size();
        finished.add(new FinishedRows.Row(index, row.name, row.parameters, row.warnings, outcome), row.json);
        row.warnings.stream().takeWhile(any -> warnings.size() < MAX_MESSAGES).forEach(warnings::add);
        completed += outcome.status() == Status.COMPLETED ? 1 : 0;
        if (outcome.finding()) {
            findings.add(index);
        }
        if (outcome.error() != null && ++failed <= MAX_MESSAGES) {
            String label = row.parameters.isEmpty() ? "The " + kind : RowLabel.of(index + 1, row.parameters);
            failures.add(label + " failed: " + outcome.error());
        }
        raise(
                switch (outcome.status()) {
                    case CANCELLED -> ExitStatus.INTERRUPTED;
                    case FAILED -> ExitStatus.FAULT;
                    default -> outcome.finding() ? ExitStatus.FINDING : ExitStatus.GOOD;
                });
        return true;
    }

    /** Before the table, so that a reader who is slow to read that does not hold up the bundle. */
    void export(Contents<?> contents, Labels labels) {
        if (export == null) {
            return;
        }
        if (completed == 0 || isPartial()) {
            streams.say((isPartial() ? "The run is not whole" : "There is no result") + ", so " + export.path()
                    + " was not written.");
            return;
        }
        try {
            export.write(BundleDocument.of(contents, labels, finished.entries()));
        } catch (IOException | UncheckedIOException | JacksonException failure) {
            raise(ExitStatus.FAULT);
            streams.say("rollcall: " + export.path() + " could not be written: "
                    + ExceptionUtils.getRootCause(failure).getMessage());
        }
    }

    boolean isPartial() {
        return finished.cancelled() > 0;
    }

    /** JSON and CSV give each row its status. A table for people has only the rows that ended, and says so. */
    <T> List<T> shownRows(Function<FinishedRows.Row, T> form) {
        return finished.view(format == Format.JSON || format == Format.CSV, form);
    }

    void print(ResultTable table) throws IOException {
        table.write(format, streams.out());
        if (isPartial() && format != Format.CSV) {
            streams.print((format == Format.LATEX ? "% " : "") + "partial: " + share() + "\n");
        }
    }

    void printBatch(BatchView batch, Supplier<ResultTable> table) throws IOException {
        if (format != Format.TEXT) {
            // The text has them under its table.
            warn(batch.warnings());
        }
        if (format == Format.JSON) {
            streams.printJson(batch);
        } else {
            print(table.get());
        }
    }

    /** The rows that completed, and did not come out clean. */
    Stream<FinishedRows.Row> findings() {
        return findings.stream().map(finished::get);
    }

    /** Of the one row of an experiment or a check. */
    Course course() {
        return new Course(finished.get(0).outcome().error(), startedAt, startedAt, Times.now(), Simulation.VERSION);
    }

    /** Says the last words, under the table, and gives the exit status. */
    int end(List<String> advice) {
        streams.out().flush();
        if (!streams.out().isShut()) {
            advice.forEach(streams::say);
        }
        if (isPartial()) {
            streams.say("The result is partial: " + share() + ".");
        }
        return status;
    }

    @Override
    public void close() {
        finished.close();
    }

    private String share() {
        return "interrupted with " + (finished.size() - finished.cancelled()) + " of " + finished.size()
                + (finished.size() == 1 ? " row" : " rows") + " finished";
    }

    private void raise(int reached) {
        status = Math.max(status, reached);
    }
}
