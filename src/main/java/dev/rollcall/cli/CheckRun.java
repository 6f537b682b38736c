package dev.rollcall.cli;

import dev.rollcall.cli.work.CheckRunner;
import dev.rollcall.lab.batch.BatchTable;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.bundle.Contents;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckResult;
import dev.rollcall.lab.check.CheckText;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.check.NoProofException;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.sweep.CheckBatchPlan;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

/** One run of a check or a sweep of checks: the search, then its bundle, then what the service would answer. */
final class CheckRun {
    private final Run run;
    private final ShellCommand trace;

    /** @param trace traces this input, given the row */
    CheckRun(Run run, ShellCommand trace) {
        this.run = run;
        this.trace = trace;
    }

    /** Prints the result as text or JSON, and gives the exit status. */
    int check(CheckRequest request) {
        CheckResult result = resultOf(request);
        if (result != null && run.format == Format.JSON) {
            run.streams.printJson(CheckView.unarchived(request, result, run.startedAt));
        } else if (result != null) {
            run.streams.print(CheckText.of(result));
        }
        return run.end(firstCounterexample());
    }

    /** Prints the proof of a check for every n, if it holds, and gives the exit status of its result. */
    int proof(CheckRequest request) {
        CheckResult result = resultOf(request);
        if (result != null && Boolean.TRUE.equals(result.holds()) && result.complete()) {
            run.warn(result.warnings());
            try {
                run.streams.print(Watchdog.watch(run.streams.interruption()::isRequested, request::proof));
            } catch (NoProofException tooLong) {
                throw new Refusal(String.valueOf(tooLong.getMessage()));
            }
        } else if (result != null) {
            run.streams.say("There is no proof. " + result.summary());
        }
        return run.end(firstCounterexample());
    }

    /** Gives the exit status. */
    int batch(CheckBatchPlan plan) throws IOException {
        rows(plan.rows(), plan.size(), new CheckRunner());
        run.export(Contents.CHECKS, new Labels(plan.name(), plan.tags(), plan.notes()));
        BatchView batch =
                BatchView.ofChecks(plan, run.shownRows(FinishedRows.Row::asCheck), run.startedAt, Times.now());
        run.printBatch(batch, () -> BatchTable.of(batch));
        return run.end(firstCounterexample());
    }

    /** Null if it failed or was interrupted. */
    private @Nullable CheckResult resultOf(CheckRequest request) {
        AtomicReference<CheckResult> found = new AtomicReference<>();
        CheckBatchPlan.Row row = new CheckBatchPlan.Row(JsonNodeFactory.instance.objectNode(), request);
        rows(List.of(row), 1, new CheckRunner(found::set));
        run.export(Contents.CHECKS, request.labels());
        return found.get();
    }

    private void rows(Iterable<CheckBatchPlan.Row> rows, int size, CheckRunner runner) {
        run.rows(
                rows,
                size,
                row -> new Run.Planned<>(
                        row.request(),
                        row.request().labels().name(),
                        row.parameters(),
                        List.of(),
                        () -> JsonMapper.shared()
                                .writeValueAsString(row.request().spec())),
                runner,
                "check");
    }

    private List<String> firstCounterexample() {
        return run.findings()
                .filter(row -> CheckRunner.counterexample(row.outcome()).isObject())
                .limit(1)
                .flatMap(row -> run.finished.size() == 1
                        ? Stream.of("To see the counterexample round by round:", "  " + trace.text())
                        : Stream.of(
                                RowLabel.of(row.index() + 1, row.parameters())
                                        + " is the first with a counterexample. To see it:",
                                "  " + trace.with("--row", row.index() + 1).text()))
                .toList();
    }
}
