package dev.rollcall.cli;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.job.Outcome;
import dev.rollcall.lab.job.Runner;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.TrialFailure;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.sweep.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A command that looks at one trial of a file: the one that is asked for, or else the first that breaks a property. */
abstract class TrialCommand extends SpecCommand {
    @Option(
            names = "--trial",
            paramLabel = "K",
            order = 1,
            description = "The trial, from 1. By default the first that breaks a property.")
    private @Nullable Integer trial;

    @Option(
            names = "--row",
            paramLabel = "R",
            order = 2,
            description = "The row of a batch, from 1. By default the first that breaks a property.")
    private @Nullable Integer row;

    /**
     * The trial that was chosen, and how it ends.
     *
     * @param searched whether it stands for all trials, of which none breaks a property
     */
    record Chosen(ExperimentSpec experiment, int trial, TrialResult result, boolean searched) {}

    /** A row, from 1, and how it ended. */
    private record Found(int row, Outcome outcome) {}

    TrialCommand(Streams streams) {
        super(streams);
    }

    final Chosen choose(Input input) {
        return input.kind().isOfChecks()
                ? amongChecks(input.plan(JobKind.CHECKS))
                : amongExperiments(input, input.plan(JobKind.EXPERIMENTS));
    }

    private Chosen amongExperiments(Input input, Plan<ExperimentSpec> plan) {
        int size = plan.size();
        List<Integer> rows = rows(size);
        if (trial != null && rows.size() > 1) {
            throw new Refusal("--trial needs --row too, since the batch has " + size + " rows");
        }
        Optional<Found> found = trial == null ? firstViolating(plan, rows) : Optional.empty();
        int chosenRow = found.map(Found::row).orElse(rows.get(0));
        ExperimentSpec experiment = plan.rows().get(chosenRow - 1).spec();
        if (input.drawsSeed()) {
            sayDrawn(experiment.spec().seed());
        }
        sayRow(chosenRow, rows);
        int chosen = found.map(each -> each.outcome.firstViolating()).orElse(Objects.requireNonNullElse(trial, 1));
        return replay(experiment, chosen, trial == null && found.isEmpty());
    }

    private Chosen amongChecks(Plan<CheckRequest> plan) {
        if (trial != null && trial != 1) {
            throw new Refusal("--trial: a check has one trial to show, its counterexample");
        }
        List<Integer> rows = rows(plan.size());
        Found found = firstViolating(plan, rows)
                .orElseThrow(() -> new Refusal((rows.size() == 1 ? "the check found no" : "no check found a")
                        + " counterexample, so there is no trial to show; 'run' gives the verdict"));
        sayRow(found.row, rows);
        JsonNode result = JsonMapper.shared().readTree(Objects.requireNonNull(found.outcome.result()));
        return replay(SpecReader.read(counterexampleIn(result)), 1, false);
    }

    /** The counterexample to look at, among those in a check's result. */
    JsonNode counterexampleIn(JsonNode result) {
        return result.path("counterexample");
    }

    private List<Integer> rows(int size) {
        if (row != null && (row < 1 || row > size)) {
            throw new Refusal("--row must be from 1 to " + size);
        }
        return row != null
                ? List.of(row)
                : IntStream.rangeClosed(1, size).boxed().toList();
    }

    private void sayRow(int chosen, List<Integer> rows) {
        if (rows.size() > 1) {
            streams.say("This is row " + chosen + " of " + rows.size() + ". Choose another with --row.");
        }
    }

    /** Runs rows up to the first that breaks a property. A row that fails before it ends the command. */
    private <S> Optional<Found> firstViolating(Plan<S> plan, List<Integer> numbers) {
        List<Found> found = new ArrayList<>();
        Stream<Plan.Row<S>> rows = numbers.stream().map(number -> plan.rows().get(number - 1));
        try (Runner<S> runner = plan.kind().runner(threads, Runner.Aim.FIRST_VIOLATION)) {
            new RowPool<>(streams, threads, plan.kind(), runner)
                    .run(rows.iterator(), numbers.size(), (each, outcome) -> {
                        if (outcome.status() == Status.CANCELLED) {
                            throw new CancellationException();
                        }
                        if (outcome.status() == Status.FAILED) {
                            throw new Refusal(
                                    (plan.size() == 1 ? "" : "row " + each.number() + ": ") + outcome.error());
                        }
                        if (outcome.firstViolating() != null) {
                            found.add(new Found(each.number(), outcome));
                        }
                        return found.isEmpty();
                    });
        }
        return found.stream().findFirst();
    }

    private Chosen replay(ExperimentSpec experiment, int number, boolean searched) {
        if (number < 1 || number > experiment.trials()) {
            throw new Refusal("--trial must be from 1 to " + experiment.trials() + ", the spec's number of trials");
        }
        Simulation simulation = new Simulation(experiment.spec());
        try {
            TrialResult result = Watchdog.watch(this::isInterrupted, alive -> simulation.run(number, alive));
            return new Chosen(experiment, number, result, searched);
        } catch (CancellationException | OutOfMemoryError notTheTrials) {
            throw notTheTrials;
        } catch (RuntimeException | Error fault) {
            throw new TrialFailure(number, fault);
        }
    }
}
