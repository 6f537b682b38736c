package dev.rollcall.core.benchmark;

import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.catalog.DeterministicConsensus;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.oracle.Oracle;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Participation;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time of one trial, checkers included: against the message-by-message oracle, and as n grows. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms512m", "-Xmx512m"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
public class EngineBenchmark {
    /** The oracle is too slow for more, so the two are compared on these first trials. */
    private static final int ORACLE_TRIALS = 16;

    static Spec spec(String setting, int n) {
        Spec.Builder spec = Spec.builder(n).seed(1);
        switch (setting) {
            case "default" -> {}
            case "random" ->
                spec.adversary(new RandomMoves())
                        .corruption(Corruption.Mobile.defaults(n))
                        .participation(Participation.Random.defaults(n));
            case "mobile-churn" ->
                spec.corruption(Corruption.Mobile.defaults(n)).participation(Participation.Churn.defaults(n));
            case "deterministic" -> spec.protocol(new DeterministicConsensus()).maxRounds(2_000);
            default -> throw new IllegalArgumentException(setting);
        }
        return spec.build();
    }

    /** Trials 1, 2, 3 and so on, of one spec. */
    public static class Trials {
        Simulation simulation;
        long trial;

        long next() {
            return simulation.run(++trial).fingerprint();
        }
    }

    @State(Scope.Thread)
    public static class Hundred extends Trials {
        @Param({"default", "random"})
        String setting;

        @Setup
        public void prepare() {
            simulation = new Simulation(spec(setting, 101));
        }
    }

    @State(Scope.Thread)
    public static class Scripts {
        @Param({"default", "random"})
        String setting;

        Simulation simulation;
        List<Spec> scripts;

        @Setup
        public void prepare() {
            simulation = new Simulation(spec(setting, 101));
            scripts = IntStream.rangeClosed(1, ORACLE_TRIALS)
                    .mapToObj(trial -> simulation.script(trial, () -> false))
                    .toList();
        }
    }

    @State(Scope.Thread)
    public static class Growing extends Trials {
        @Param({"default", "mobile-churn"})
        String setting;

        @Param({"1000", "10000", "100000", "1000000"})
        int n;

        @Setup
        public void prepare() {
            simulation = new Simulation(spec(setting, n));
        }
    }

    @State(Scope.Thread)
    public static class Deterministic extends Trials {
        @Setup
        public void prepare() {
            simulation = new Simulation(spec("deterministic", 1_001));
        }
    }

    @State(Scope.Thread)
    public static class Rivals extends Trials {
        @Param({"probabilistic-consensus", "seven-round-consensus"})
        String algorithm;

        @Param({"101", "1000000"})
        int n;

        @Setup
        public void prepare() {
            simulation = new Simulation(
                    Spec.builder(n).seed(1).protocol(Catalog.named(algorithm)).build());
        }
    }

    /** A default trial on graded rounds, beside the paper's. */
    @Benchmark
    public long graded(Rivals trials) {
        return trials.next();
    }

    @Benchmark
    public long engine(Hundred trials) {
        return trials.next();
    }

    @Benchmark
    @OperationsPerInvocation(ORACLE_TRIALS)
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 3, time = 1)
    public void oracle(Scripts trials, Blackhole sink) {
        trials.scripts.forEach(script -> sink.consume(Oracle.run(script)));
    }

    @Benchmark
    @OperationsPerInvocation(ORACLE_TRIALS)
    public void engineOnTheOraclesTrials(Scripts trials, Blackhole sink) {
        for (int trial = 1; trial <= ORACLE_TRIALS; trial++) {
            sink.consume(trials.simulation.run(trial).fingerprint());
        }
    }

    @Benchmark
    public long scaling(Growing trials) {
        return trials.next();
    }

    @Benchmark
    public long deterministic(Deterministic trials) {
        return trials.next();
    }
}
