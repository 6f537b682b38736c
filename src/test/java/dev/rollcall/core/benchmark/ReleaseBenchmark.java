package dev.rollcall.core.benchmark;

import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Participation;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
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
import org.openjdk.jmh.annotations.Warmup;

/** The time of one trial in this build and in the jar of another, in one run: {@code -p build=this,OTHER.jar}. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms512m", "-Xmx512m"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@State(Scope.Thread)
public class ReleaseBenchmark {
    @Param("this")
    String build;

    @Param({"default", "random", "omission"})
    String adversary;

    private LongSupplier trials;

    /** Uses only what every release has. Under omission it repeats one trial of ten rounds, since few fit in a run. */
    public static final class Trials implements LongSupplier {
        private final Simulation simulation;
        private final int step;
        private long trial = 1;

        public Trials(String adversary) {
            Spec.Builder spec = switch (adversary) {
                case "default" -> Spec.builder(101);
                case "random" ->
                    Spec.builder(101)
                            .adversary(new RandomMoves())
                            .corruption(Corruption.Mobile.defaults(101))
                            .participation(Participation.Random.defaults(101));
                case "omission" -> Spec.builder(1_000).adversary(new Omission(0.5));
                default -> throw new IllegalArgumentException(adversary);
            };
            this.simulation = new Simulation(spec.seed(1).build());
            this.step = adversary.equals("omission") ? 0 : 1;
        }

        @Override
        public long getAsLong() {
            trial += step;
            return simulation.run(trial).fingerprint();
        }
    }

    @Setup
    public void load() throws IOException, ReflectiveOperationException {
        List<URL> places = new ArrayList<>();
        if (!build.equals("this")) {
            places.add(URI.create("jar:" + Path.of(build).toRealPath().toUri() + "!/BOOT-INF/classes/")
                    .toURL());
        }
        for (String place : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            places.add(Path.of(place).toUri().toURL());
        }
        trials = (LongSupplier) new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                .loadClass(Trials.class.getName())
                .getConstructor(String.class)
                .newInstance(adversary);
    }

    @Benchmark
    public long trial() {
        return trials.getAsLong();
    }
}
