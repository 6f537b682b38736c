package dev.rollcall.core.benchmark;

import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.catalog.Catalog;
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

    @Param({"default", "random", "omission", "churn-101", "churn-10000", "one-third"})
    String setting;

    private LongSupplier trials;

    /** Uses only what every release has, but one-third needs 0.2.0. Under omission it repeats one trial of ten rounds, since few fit in a run. */
    public static final class Trials implements LongSupplier {
        private final Simulation simulation;
        private final int step;
        private long trial = 1;

        public Trials(String setting) {
            Spec.Builder spec = switch (setting) {
                case "default" -> Spec.builder(101);
                case "random" ->
                    Spec.builder(101)
                            .adversary(new RandomMoves())
                            .corruption(Corruption.Mobile.defaults(101))
                            .participation(Participation.Random.defaults(101));
                case "omission" -> Spec.builder(1_000).adversary(new Omission(0.5));
                case "churn-101" -> churning(101);
                case "churn-10000" -> churning(10_000);
                case "one-third" -> Spec.builder(101).protocol(Catalog.named("one-third-consensus"));
                default -> throw new IllegalArgumentException(setting);
            };
            this.simulation = new Simulation(spec.seed(1).build());
            this.step = setting.equals("omission") ? 0 : 1;
        }

        private static Spec.Builder churning(int n) {
            return Spec.builder(n)
                    .corruption(Corruption.Mobile.defaults(n))
                    .participation(Participation.Churn.defaults(n));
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
        for (String place : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            places.add(Path.of(place).toUri().toURL());
        }
        if (!build.equals("this")) {
            // It takes the place of this build's classes, or its catalog would find protocols that it cannot run.
            URL own = Simulation.class.getProtectionDomain().getCodeSource().getLocation();
            places.set(
                    places.indexOf(own),
                    URI.create("jar:" + Path.of(build).toRealPath().toUri() + "!/BOOT-INF/classes/")
                            .toURL());
        }
        trials = (LongSupplier) new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                .loadClass(Trials.class.getName())
                .getConstructor(String.class)
                .newInstance(setting);
    }

    @Benchmark
    public long trial() {
        return trials.getAsLong();
    }
}
