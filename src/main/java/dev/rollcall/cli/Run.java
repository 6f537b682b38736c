package dev.rollcall.cli;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.lab.batch.BatchEntry;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.Lineup;
import dev.rollcall.lab.batch.Partners;
import dev.rollcall.lab.batch.Terms;
import dev.rollcall.lab.batch.TermsFinder;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.job.Outcome;
import dev.rollcall.lab.job.Runner;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.run.Heading;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.table.Layout;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.lab.table.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * One run of a plan: its rows with their warnings and failures, then its bundle, then what the service would answer.
 *
 * @param <S> the spec of a row
 */
final class Run<S> implements AutoCloseable {
    /** Of warnings, and of failed rows. The JSON has them all. */
    private static final int MAX_MESSAGES = 10;

    private static final String FIRST_ROW = "1";

    final Instant startedAt = Times.now();

    private final Streams streams;
    private final Plan<S> plan;
    private final Runner<S> runner;
    private final Format format;
    private final FinishedRows finished = new FinishedRows();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private Plan.@Nullable Row<S> firstViolating;
    private int failed;
    private int status = ExitStatus.GOOD;

    Run(Streams streams, Plan<S> plan, Runner<S> runner, Format format) {
        this.streams = streams;
        this.plan = plan;
        this.runner = runner;
        this.format = format;
    }

    /** Runs the rows, tells of their warnings and failures, and writes the bundle if one is wanted. */
    void execute(int threads, @Nullable ExportFile export) {
        new RowPool<>(streams, threads, plan.kind(), runner).run(plan.rows().iterator(), plan.size(), this::add);
        warn(warnings);
        failures.forEach(streams::sayLines);
        if (failed > failures.size()) {
            streams.say((failed - failures.size()) + " more rows failed.");
        }
        // Before the table, so that a reader who is slow to read that does not hold up the bundle.
        if (export != null) {
            export(export);
        }
    }

    void warn(Iterable<String> messages) {
        messages.forEach(warning -> streams.say("Warning: " + warning));
    }

    private boolean add(Plan.Row<S> row, Outcome outcome) {
        finished.add(plan.kind(), row, outcome);
        row.warnings().stream().takeWhile(any -> warnings.size() < MAX_MESSAGES).forEach(warnings::add);
        if (firstViolating == null && outcome.firstViolating() != null) {
            firstViolating = row;
        }
        if (outcome.error() != null && ++failed <= MAX_MESSAGES) {
            String label = row.parameters().isEmpty() ? "The " + plan.kind().single() : row.label();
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

    private void export(ExportFile file) {
        if (isPartial() || failed == plan.size()) {
            streams.say((isPartial() ? "The run is not whole" : "There is no result") + ", so " + file.path()
                    + " was not written.");
            return;
        }
        try {
            file.write(BundleDocument.of(plan.kind(), plan.labels(), finished.entries()));
        } catch (IOException | UncheckedIOException | JacksonException failure) {
            raise(ExitStatus.FAULT);
            streams.say("rollcall: " + file.path() + " could not be written: "
                    + ExceptionUtils.getRootCause(failure).getMessage());
        }
    }

    /** Of a single job. */
    Row onlyRow() {
        return finished.get(FIRST_ROW).row();
    }

    /** The table of a single job. */
    void printRow() throws IOException {
        ResultTable table = lineup(terms()).table(List.of(FIRST_ROW)).with(Layout.Part.UNFINISHED);
        print(table.withIf(plan.labels().name() != null, Layout.Part.NAMES));
    }

    /** @param partners null without a baseline */
    void printBatch(@Nullable Partners partners) throws IOException {
        Terms terms = terms();
        Lineup rows = lineup(terms)
                .with(
                        partners == null
                                ? null
                                : partners.differences(key ->
                                        runner.latencies(finished.get(key).outcome())));
        // JSON and CSV give each row its status. A table for people has only the rows that ended, and says so.
        List<String> keys = finished.keys(format == Format.JSON || format == Format.CSV);
        BatchEntry entry = new BatchEntry(
                new Heading(null, plan.labels()),
                finished.standing(),
                plan.size(),
                plan.skipped().size(),
                plan.varied(),
                finished.sharedTerms(),
                false,
                null,
                startedAt);
        BatchView batch = new BatchView(
                entry, terms, List.of(), Objects.toString(plan.request()), plan.skipped(), rows.shown(keys), null);
        if (format != Format.TEXT) {
            // The text has them under its table.
            warn(terms.warnings());
        }
        if (format == Format.JSON) {
            streams.printJson(batch);
        } else {
            boolean unfinished = keys.size() > entry.standing().counts().completed();
            print(batch.annotate(rows.table(keys)).withIf(unfinished, Layout.Part.UNFINISHED));
        }
    }

    private Terms terms() {
        return TermsFinder.termsOf(finished, finished.keys(true), plan.varied());
    }

    private Lineup lineup(Terms terms) {
        return new Lineup(plan.kind(), finished, plan.varied(), terms);
    }

    private void print(ResultTable table) throws IOException {
        table.write(format, streams.out());
        if (isPartial() && format != Format.CSV) {
            streams.print((format == Format.LATEX ? "% " : "") + "partial: " + share() + "\n");
        }
    }

    /**
     * Says the last words, under the table, and gives the exit status.
     *
     * @param trace traces this input, given the row and the trial
     */
    int end(ShellCommand trace) {
        streams.out().flush();
        if (firstViolating != null && !streams.out().isShut()) {
            advise(firstViolating, trace);
        }
        if (isPartial()) {
            streams.say("The result is partial: " + share() + ".");
        }
        return status;
    }

    private void advise(Plan.Row<S> row, ShellCommand trace) {
        boolean alone = plan.size() == 1;
        ShellCommand ofRow = trace.with("--row", alone ? null : row.number());
        if (plan.kind().hasTrials()) {
            Integer trial = finished.get(String.valueOf(row.number())).outcome().firstViolating();
            streams.say((alone ? "Trial " : row.label() + ": trial ") + trial
                    + " is the first that breaks a property. To see it:");
            streams.say("  " + ofRow.with("--trial", trial).text());
        } else {
            streams.say(
                    alone
                            ? "To see the counterexample round by round:"
                            : row.label() + " is the first with a counterexample. To see it:");
            streams.say("  " + ofRow.text());
        }
    }

    @Override
    public void close() {
        try (runner) {
            finished.close();
        }
    }

    private boolean isPartial() {
        return status == ExitStatus.INTERRUPTED;
    }

    private String share() {
        return "interrupted with " + finished.keys(false).size() + " of " + plan.size()
                + (plan.size() == 1 ? " row" : " rows") + " finished";
    }

    private void raise(int reached) {
        status = Math.max(status, reached);
    }
}
