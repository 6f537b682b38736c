package dev.rollcall.benchmark;

import static dev.rollcall.benchmark.Figures.median;
import static dev.rollcall.benchmark.Figures.milliseconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.ImageLayout;
import dev.rollcall.support.Node;
import dev.rollcall.support.Workloads;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Measures what the service adds to its trials, each time as a ratio. The two sides of a ratio take turns, so that they
 * see the same machine, and the medians are compared. Every measurement has a node and an archive of its own.
 */
record Overheads(Database database) {
    /** The jar of another version, to compare start-up and submissions with. */
    private static final String BASELINE = "rollcall.baseline";

    private static final int ROWS = 1000;
    private static final int SUBMISSIONS = 160;
    private static final int WARM_UP_TURNS = 5;
    private static final int TURNS = 7;
    private static final int SETTLING_TURNS = 20;
    private static final int START_UP_TURNS = 3;

    /** A batch of small rows, against one experiment of as many trials. */
    void batch() {
        Archive archive = database.fresh();
        try (Node node = HttpBenchmark.start(archive)) {
            Api api = node.api();
            String request = HttpBenchmark.sweep(ROWS);
            long empty = archive.bytes();
            print("batch of 1,000 rows of {n: 7}, cold", "%.1f s", milliseconds(() -> api.runBatch(request)) / 1000);
            awaitEmptyQueue(api);
            print("  archive, with the traces", "%.1f kB a row", (archive.bytes() - empty) / 1e3 / ROWS);
            batchTurns(api, request, "warm", WARM_UP_TURNS);
            // On two cores the JVM's optimizing compiler takes one for the first twenty batches or so.
            batchTurns(api, request, "once the JVM has compiled it all", SETTLING_TURNS);
        }
    }

    private void batchTurns(Api api, String request, String state, int untimedTurns) {
        double[] single = new double[TURNS];
        double[] batch = new double[TURNS];
        double[] traces = new double[TURNS];
        for (int turn = -untimedTurns; turn < TURNS; turn++) {
            int kept = Math.max(0, turn);
            single[kept] = milliseconds(() -> api.run("{\"n\": 7, \"trials\": 100000}"));
            batch[kept] = milliseconds(() -> api.runBatch(request));
            traces[kept] = batch[kept] + milliseconds(() -> awaitEmptyQueue(api));
        }
        printRatio("  " + state + ", against one of 100,000 trials", batch, single);
        printRatio("    until its traces are stored too", traces, single);
    }

    /** Trials at the largest n, against the engine alone on as many threads as the node has workers. */
    void large() {
        String spec = "{\"n\": 1000000, \"trials\": 100, \"seed\": 1}";
        Simulation simulation = new Simulation(SpecReader.fromJson(spec).spec());
        try (Node node = HttpBenchmark.start(database.fresh())) {
            Api api = node.api();
            double[] bare = new double[TURNS];
            double[] served = new double[TURNS];
            double[] traces = new double[TURNS];
            for (int turn = -2 * WARM_UP_TURNS; turn < TURNS; turn++) {
                int kept = Math.max(0, turn);
                bare[kept] = milliseconds(() -> runBare(simulation, 100));
                served[kept] = milliseconds(() -> api.run(spec));
                traces[kept] = served[kept] + milliseconds(() -> awaitEmptyQueue(api));
            }
            printRatio("100 trials at n = 1,000,000, against the engine", served, bare);
            printRatio("  until its traces are stored too", traces, bare);
        }
    }

    /** From {@code java -jar} until the node is ready, on an empty archive and again on the same archive. */
    void startUp() {
        String baseline = System.getProperty(BASELINE, "");
        if (baseline.isBlank()) {
            print("start-up", "skipped: name the jar to compare with in -D%s", BASELINE);
            return;
        }
        ImageLayout image = ImageLayout.shared();
        List<Function<Archive, Node>> versions = List.of(
                HttpBenchmark::start,
                archive -> Node.start(Path.of(baseline), archive, HttpBenchmark.OPTIONS),
                archive -> image.start(archive, HttpBenchmark.OPTIONS));
        double[][] first = new double[versions.size()][START_UP_TURNS];
        double[][] second = new double[versions.size()][START_UP_TURNS];
        for (int turn = 0; turn < START_UP_TURNS; turn++) {
            for (int version = 0; version < versions.size(); version++) {
                Archive archive = database.fresh();
                first[version][turn] = millisecondsUntilReady(versions.get(version), archive);
                second[version][turn] = millisecondsUntilReady(versions.get(version), archive);
            }
        }
        printRatio("first start, against the baseline", first[0], first[1]);
        printRatio("  as in the image", first[2], first[1]);
        printRatio("later start, against the baseline", second[0], second[1]);
        printRatio("  as in the image", second[2], second[1]);
    }

    /** From a POST until its 202, on nodes with no workers: one client's, and that of many who share their forces. */
    void submission() {
        String baseline = System.getProperty(BASELINE, "");
        if (baseline.isBlank()) {
            print("submission", "skipped: name the jar to compare with in -D%s", BASELINE);
            return;
        }
        String[] options = {"-Xmx512m", "--rollcall.workers=0"};
        try (Node now = Node.start(database.fresh(), options);
                Node before = Node.start(Path.of(baseline), database.fresh(), options)) {
            for (int clients : new int[] {16, 1}) {
                double[] measured = new double[TURNS];
                double[] reference = new double[TURNS];
                for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
                    measured[Math.max(0, turn)] = millisecondsToSubmit(now.api(), clients);
                    reference[Math.max(0, turn)] = millisecondsToSubmit(before.api(), clients);
                }
                printRatio(SUBMISSIONS + " submissions, " + clients + " at a time", measured, reference);
            }
        }
    }

    private static double millisecondsToSubmit(Api api, int clients) {
        return milliseconds(() -> onThreads(clients, () -> {
            for (int i = 0; i < SUBMISSIONS / clients; i++) {
                api.submit("{\"n\": 7}");
            }
        }));
    }

    private static void onThreads(int count, Runnable work) {
        Stream.generate(() -> CompletableFuture.runAsync(work, task -> new Thread(task).start()))
                .limit(count)
                .toList()
                .forEach(CompletableFuture::join);
    }

    private static double millisecondsUntilReady(Function<Archive, Node> version, Archive archive) {
        long start = System.nanoTime();
        try (Node node = version.apply(archive)) {
            Api api = node.api();
            await().atMost(Workloads.PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .until(() -> api.get("/actuator/health/readiness").status() == 200);
            double taken = (System.nanoTime() - start) / 1e6;
            node.terminate();
            return taken;
        }
    }

    private static void runBare(Simulation simulation, int trials) {
        AtomicInteger taken = new AtomicInteger();
        AtomicInteger rounds = new AtomicInteger();
        Runnable worker = () -> {
            for (int trial = taken.incrementAndGet(); trial <= trials; trial = taken.incrementAndGet()) {
                rounds.addAndGet(simulation.run(trial).latency().orElse(0));
            }
        };
        onThreads(HttpBenchmark.WORKERS, worker);
        assertThat(rounds).hasPositiveValue();
    }

    private static void awaitEmptyQueue(Api api) {
        await().atMost(Workloads.PATIENCE)
                .pollInterval(Duration.ofMillis(30))
                .until(() -> api.get("/actuator/prometheus")
                        .expect(200)
                        .body()
                        .lines()
                        .filter(line -> line.startsWith("rollcall_queue_depth"))
                        .map(line -> line.endsWith(" 0.0"))
                        .reduce(Boolean::logicalAnd)
                        .orElseThrow());
    }

    private void printRatio(String what, double[] measured, double[] reference) {
        print(
                what,
                "%,.0f ms against %,.0f ms: %.2f times",
                median(measured),
                median(reference),
                median(measured) / median(reference));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void print(String what, String format, Object... figures) {
        Figures.print(database, what, format, figures);
    }
}
