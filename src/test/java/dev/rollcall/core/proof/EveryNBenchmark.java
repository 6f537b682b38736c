package dev.rollcall.core.proof;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.search.CheckReport;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A whole check for every n, its checks of small n included, beside the check of n = 20. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 1, time = 4)
@Measurement(iterations = 3, time = 1)
@State(Scope.Benchmark)
public class EveryNBenchmark {
    /** The algorithm, n and values. With "largest" it is the search for the resilience. */
    @Param({
        "probabilistic-consensus/every/2",
        "probabilistic-consensus/20/2",
        "probabilistic-consensus/largest/2",
        "probabilistic-consensus/every/3",
        "probabilistic-consensus/every/4",
        "nine-round-consensus/every/2",
        "nine-round-consensus/20/2",
        "nine-round-consensus/every/3",
        "nine-round-consensus/every/4",
        "seven-round-consensus/every/2",
        "seven-round-consensus/20/2",
        "seven-round-consensus/every/3",
        "seven-round-consensus/every/4",
        "one-third-consensus/every/2",
        "one-third-consensus/20/2",
        "one-third-consensus/largest/2"
    })
    String check;

    @Benchmark
    public CheckReport run() {
        String[] parts = check.split("/", -1);
        EveryN every = Proofs.of(Catalog.named(parts[0]), Integer.parseInt(parts[2]));
        CheckReport report = switch (parts[1]) {
            case "every" -> Proofs.run(every).report();
            case "largest" ->
                Resilience.of(every, () -> false, done -> {}).answer().report();
            default ->
                Game.solve(every.at(Integer.parseInt(parts[1])), Proofs.budget())
                        .report();
        };
        if (!report.holds()) {
            throw new IllegalStateException("The check did not hold: " + report);
        }
        return report;
    }
}
