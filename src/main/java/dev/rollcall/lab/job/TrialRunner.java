package dev.rollcall.lab.job;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.run.TrialFailure;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spool.SpooledList;
import dev.rollcall.lab.statistics.StoppingRule;
import dev.rollcall.lab.statistics.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import tools.jackson.databind.json.JsonMapper;

/** Runs experiments, each on as many threads as are idle. */
final class TrialRunner implements Runner<ExperimentSpec> {
    /** Latencies leave the heap in blocks of this many. */
    private static final int BLOCK_TRIALS = 1 << 16;

    private final int threads;
    private final Aim aim;
    private final SpooledList<int[]> blocks = new SpooledList<>(int[].class);
    private final LongAdder trialsDone = new LongAdder();
    private final LongAdder trialsPlanned = new LongAdder();
    private final LongAdder rowsStarted = new LongAdder();

    TrialRunner(int threads, Aim aim) {
        this.threads = threads;
        this.aim = aim;
    }

    @Override
    public Outcome run(ExperimentSpec experiment, BooleanSupplier stopped) {
        Simulation simulation = new Simulation(experiment.spec());
        StoppingRule rule = experiment.stoppingRule();
        Summary summary = new Summary();
        List<Integer> kept = new ArrayList<>();
        rowsStarted.increment();
        do {
            int done = (int) summary.trials();
            int look = rule.nextLook(done);
            trialsPlanned.add(look - done);
            try {
                summary.merge(
                        aim == Aim.RESULT_AND_LATENCIES
                                ? runAndKeep(simulation, done + 1, look, kept, stopped)
                                : run(simulation, done + 1, look, stopped));
            } catch (TrialFailure failure) {
                return Outcome.failed(new Progress(done, look), String.valueOf(failure.getMessage()));
            }
        } while (!(aim == Aim.FIRST_VIOLATION && summary.violations() > 0) && !rule.stopsAfter(summary));
        // A result asks the protocol for its bound.
        String result = aim == Aim.FIRST_VIOLATION
                ? null
                : JsonMapper.shared().writeValueAsString(Watchdog.watch(stopped, alive -> rule.result(summary)));
        boolean broke = summary.violations() > 0;
        Integer first = broke ? (int) summary.firstViolatingTrial().orElseThrow() : null;
        return new Outcome(
                Status.COMPLETED,
                new Progress(summary.trials(), summary.trials()),
                result,
                null,
                broke,
                summary.violations(),
                first,
                kept);
    }

    @Override
    public PrimitiveIterator.OfInt latencies(Outcome outcome) {
        return outcome.latencies().stream()
                .flatMapToInt(block -> Arrays.stream(blocks.get(block)))
                .iterator();
    }

    /** The total takes the rows that have not started to be like those that have. */
    @Override
    public Progress progress(int rows) {
        double planned = (double) trialsPlanned.sum() * rows / Math.max(1, rowsStarted.sum());
        return new Progress(trialsDone.sum(), Math.round(planned));
    }

    @Override
    public String unit() {
        return "trials";
    }

    @Override
    public void close() {
        blocks.close();
    }

    private Summary run(Simulation simulation, int first, int last, BooleanSupplier stopped) {
        SharedTrials.Listener listener = (trial, result) ->
                aim != Aim.FIRST_VIOLATION || result.violations().isEmpty();
        return new SharedTrials(simulation, first, last, trialsDone, listener).runOn(threads, stopped);
    }

    private Summary runAndKeep(
            Simulation simulation, int first, int last, List<Integer> kept, BooleanSupplier stopped) {
        Summary summary = new Summary();
        for (int next = first; next <= last; next += BLOCK_TRIALS) {
            int start = next;
            int[] block = new int[Math.min(BLOCK_TRIALS, last - start + 1)];
            SharedTrials.Listener listener = (trial, result) -> {
                block[trial - start] = result.latency().orElse(0);
                return true;
            };
            summary.merge(new SharedTrials(simulation, start, start + block.length - 1, trialsDone, listener)
                    .runOn(threads, stopped));
            synchronized (blocks) {
                kept.add(blocks.size());
                blocks.add(block);
            }
        }
        return summary;
    }
}
