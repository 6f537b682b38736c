package dev.rollcall.cli;

import dev.rollcall.cli.work.TrialRunner;
import dev.rollcall.lab.batch.BatchTable;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.Differences;
import dev.rollcall.lab.batch.Partners;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.bundle.Contents;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.lab.table.Difference;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.lab.table.ResultTable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** One run of an experiment or a batch: its trials, then its bundle, then what the service would answer. */
final class SamplingRun {
    private final Run run;
    private final ShellCommand trace;

    /** @param trace traces this input, given the row and the trial */
    SamplingRun(Run run, ShellCommand trace) {
        this.run = run;
        this.trace = trace;
    }

    /** Gives the exit status. */
    int experiment(ExperimentSpec spec) throws IOException {
        if (run.exports()) {
            BundleDocument.requireReadable(SpecWriter.toJson(spec));
        }
        try (TrialRunner runner = new TrialRunner(run.threads, TrialRunner.Aim.RESULT)) {
            rows(List.of(new BatchPlan.Row(JsonNodeFactory.instance.objectNode(), spec)), 1, runner);
        }
        run.export(Contents.EXPERIMENTS, new Labels(spec.name(), spec.tags(), spec.notes()));
        ResultRow row = run.finished.get(0).asExperiment();
        if (run.format == Format.JSON) {
            run.streams.printJson(
                    ExperimentView.unarchived(spec, row.status(), row.progress(), row.result(), null, run.course()));
        } else {
            run.print(BatchTable.of(spec, row));
        }
        return run.end(firstViolation());
    }

    /**
     * Gives the exit status.
     *
     * @param partners null without a baseline
     */
    int batch(BatchPlan plan, @Nullable Partners partners) throws IOException {
        Map<Integer, Difference> differences;
        try (TrialRunner runner = new TrialRunner(
                run.threads, partners == null ? TrialRunner.Aim.RESULT : TrialRunner.Aim.RESULT_AND_LATENCIES)) {
            rows(plan.rows(), plan.size(), runner);
            run.export(Contents.EXPERIMENTS, new Labels(plan.name(), plan.tags(), plan.notes()));
            differences = partners == null ? Map.of() : differences(partners, runner);
        }
        List<ResultRow> rows = run.shownRows(row -> {
            Difference difference = differences.get(row.index());
            return difference == null ? row.asExperiment() : row.asExperiment().withDifference(difference);
        });
        BatchView batch = BatchView.ofRun(plan, rows, run.startedAt, Times.now());
        run.printBatch(batch, () -> {
            ResultTable table = BatchTable.of(batch);
            return partners == null ? table : table.against(partners.baseline().toString());
        });
        return run.end(firstViolation());
    }

    private void rows(Iterable<BatchPlan.Row> rows, int size, TrialRunner runner) {
        run.rows(
                rows,
                size,
                row -> new Run.Planned<>(
                        row.spec(),
                        row.spec().name(),
                        row.parameters(),
                        row.spec().warnings(),
                        () -> SpecWriter.toJson(row.spec())),
                runner,
                "experiment");
    }

    private Map<Integer, Difference> differences(Partners partners, TrialRunner runner) {
        Map<Integer, Difference> differences = new HashMap<>();
        for (int index = 0; index < run.finished.size(); index++) {
            String partner = partners.of(String.valueOf(index));
            if (partner != null) {
                Difference difference = Differences.add(side(index, runner), side(Integer.parseInt(partner), runner))
                        .difference();
                if (difference != null) {
                    differences.put(index, difference);
                }
            }
        }
        return differences;
    }

    private Differences.Side side(int index, TrialRunner runner) {
        FinishedRows.Row row = run.finished.get(index);
        return new Differences.Side(String.valueOf(index), row.asExperiment(), () -> runner.latencies(row.outcome()));
    }

    private List<String> firstViolation() {
        return run.findings().findFirst().stream()
                .flatMap(row -> {
                    Integer trial = row.outcome().firstViolating();
                    boolean alone = run.finished.size() == 1;
                    String where = alone
                            ? "Trial " + trial
                            : RowLabel.of(row.index() + 1, row.parameters()) + ": trial " + trial;
                    ShellCommand command =
                            trace.with("--row", alone ? null : row.index() + 1).with("--trial", trial);
                    return Stream.of(where + " is the first that breaks a property. To see it:", "  " + command.text());
                })
                .toList();
    }
}
