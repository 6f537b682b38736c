package dev.rollcall.cli;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.TrialFailure;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.statistics.StoppingRule;
import dev.rollcall.lab.statistics.Summary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Runs experiments on several threads. A thread takes a row of its own while there is one, and else helps another. */
final class TrialPool {
    /** How far rows may run ahead of the oldest one that has not ended, for each thread. It bounds the memory. */
    private static final int ROWS_AHEAD = 32;

    private final Streams streams;
    private final int threads;
    private final int rowCount;
    private final LongAdder trialsDone = new LongAdder();
    private final LongAdder trialsPlanned = new LongAdder();
    private final LongAdder rowsStarted = new LongAdder();

    /** How an experiment ended: with a result, which is JSON, or with an error. */
    record Outcome(
            Progress progress,
            long violations,
            @Nullable String result,
            @Nullable String error) {}

    private record Running<R>(R row, ForkJoinTask<Outcome> outcome) {}

    TrialPool(Streams streams, int threads, int rowCount) {
        this.streams = streams;
        this.threads = threads;
        this.rowCount = rowCount;
    }

    /** Shows the progress, and hands the outcomes to {@code ended} in the order of the rows, on the caller's thread. */
    <R> void run(Iterator<R> rows, Function<R, ExperimentSpec> specOf, BiConsumer<R, Outcome> ended) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        ProgressDisplay display = ProgressDisplay.start(streams, "trials", this::progress);
        try (display) {
            Deque<Running<R>> running = new ArrayDeque<>();
            while (rows.hasNext()) {
                R row = rows.next();
                if (running.size() == ROWS_AHEAD * threads) {
                    handOn(running.remove(), ended);
                }
                running.add(new Running<>(row, pool.submit(() -> outcomeOf(specOf.apply(row)))));
            }
            running.forEach(each -> handOn(each, ended));
        } finally {
            pool.shutdownNow();
        }
    }

    /** In trials. The total takes the rows that have not started to be like those that have. */
    private Progress progress() {
        double planned = (double) trialsPlanned.sum() * rowCount / Math.max(1, rowsStarted.sum());
        return new Progress(trialsDone.sum(), Math.round(planned));
    }

    private static <R> void handOn(Running<R> running, BiConsumer<R, Outcome> ended) {
        ended.accept(running.row, running.outcome.join());
    }

    /** What a plug-in throws outside a trial, as in its bound, also fails that experiment alone. */
    private Outcome outcomeOf(ExperimentSpec experiment) {
        try {
            return run(experiment);
        } catch (RuntimeException fault) {
            return new Outcome(new Progress(0, experiment.trials()), 0, null, fault.toString());
        }
    }

    private Outcome run(ExperimentSpec experiment) {
        Simulation simulation = new Simulation(experiment.spec());
        StoppingRule rule = experiment.stoppingRule();
        Summary summary = new Summary();
        rowsStarted.increment();
        do {
            int done = (int) summary.trials();
            int look = rule.nextLook(done);
            trialsPlanned.add(look - done);
            try {
                summary.merge(new SharedTrials(simulation, done + 1, look, trialsDone).runOn(threads));
            } catch (TrialFailure failure) {
                return new Outcome(new Progress(done, look), summary.violations(), null, failure.getMessage());
            }
        } while (!rule.stopsAfter(summary));
        String result = JsonMapper.shared().writeValueAsString(rule.result(summary));
        return new Outcome(new Progress(summary.trials(), summary.trials()), summary.violations(), result, null);
    }
}
