package dev.rollcall.lab.check;

import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import tools.jackson.databind.JsonNode;

/** The time from posting a check to its verdict, on a warm service: HTTP, the queue and the H2 archive included. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx256m")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@State(Scope.Benchmark)
public class CheckBenchmark {
    /** The algorithm, n and values. */
    @Param({
        "commit-adopt/4/3",
        "commit-adopt/7/2",
        "commit-adopt/16/2",
        "probabilistic-conciliator/7/2",
        "no-equivocation/5/2",
        "deterministic-conciliator/5/2"
    })
    String check;

    private TestApp app;

    @Setup
    public void start() {
        app = TestApp.start(Database.H2.fresh());
    }

    @TearDown
    public void stop() {
        app.close();
    }

    @Benchmark
    public JsonNode postAndWait() {
        String[] parts = check.split("/", -1);
        String request = "{\"algorithm\": \"%s\", \"n\": %s, \"values\": %s}".formatted(parts[0], parts[1], parts[2]);
        JsonNode answer = app.api().post("/checks?wait=170", request).json();
        if (!answer.at("/result/holds").asBoolean(false)) {
            throw new IllegalStateException("The check did not hold: " + answer);
        }
        return answer;
    }
}
