package dev.rollcall.benchmark;

import static dev.rollcall.benchmark.Figures.median;
import static dev.rollcall.benchmark.Figures.milliseconds;
import static dev.rollcall.benchmark.Figures.times;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.Workloads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the packaged service over HTTP, with 2 workers and a heap of 512 MB. Arguments choose among the databases and
 * the sections; with none of a kind, all run.
 */
public final class HttpBenchmark {
    static final int WORKERS = 2;
    static final String[] OPTIONS = {"-Xmx512m", "--rollcall.workers=" + WORKERS};

    private static final List<String> DATABASES = List.of("h2", "postgresql");
    private static final List<String> SECTIONS =
            List.of("batch", "large", "start-up", "submission", "throughput", "small", "list", "heap", "recovery");
    private static final String MILLION = "{\"n\": 101, \"trials\": 1000000, \"seed\": 1}";
    private static final String SMALL = "{\"n\": 7}";

    private final Archive archive;
    private final Node node;
    private final Api api;
    private long sink;

    private HttpBenchmark(Archive archive, Node node) {
        this.archive = archive;
        this.node = node;
        this.api = node.api();
    }

    public static void main(String[] arguments) {
        List<String> named = List.of(arguments);
        assertThat(named)
                .isSubsetOf(Stream.concat(DATABASES.stream(), SECTIONS.stream()).toList());
        for (String name : chosen(DATABASES, named)) {
            Database database = Database.valueOf(name.toUpperCase(Locale.ROOT));
            List<String> onOneNode = new ArrayList<>();
            for (String section : chosen(SECTIONS, named)) {
                switch (section) {
                    case "batch" -> new Overheads(database).batch();
                    case "large" -> new Overheads(database).large();
                    case "start-up" -> new Overheads(database).startUp();
                    case "submission" -> new Overheads(database).submission();
                    default -> onOneNode.add(section);
                }
            }
            if (!onOneNode.isEmpty()) {
                Archive archive = database.fresh();
                try (Node node = start(archive)) {
                    onOneNode.forEach(new HttpBenchmark(archive, node)::run);
                }
            }
        }
        System.exit(0);
    }

    private void run(String section) {
        switch (section) {
            case "throughput" -> throughput();
            case "small" -> small();
            case "list" -> list();
            case "heap" -> heap();
            default -> recovery();
        }
    }

    /** The bare engine runs in this JVM on one thread, in turns with the service, so both see the same machine. */
    private void throughput() {
        long empty = archive.bytes();
        print("1,000,000 trials at n = 101, cold", "%.1f s", milliseconds(() -> api.run(MILLION)) / 1000);
        print("archive for those trials", "%.1f MB", (archive.bytes() - empty) / 1e6);
        Simulation simulation = new Simulation(SpecReader.fromJson(MILLION).spec());
        bareRate(simulation);
        double[] bare = new double[3];
        double[] served = new double[3];
        for (int i = 0; i < bare.length; i++) {
            served[i] = 1e9 / milliseconds(() -> api.run(MILLION));
            bare[i] = bareRate(simulation);
        }
        print("bare engine, one thread (median of 3)", "%,.0f trials/s", median(bare));
        print("through HTTP and the archive (median of 3)", "%,.0f trials/s", median(served));
        print("share of twice the bare rate", "%.0f%%", 50 * median(served) / median(bare));
    }

    private double bareRate(Simulation simulation) {
        int trials = 250_000;
        double time = milliseconds(() -> {
            for (int trial = 1; trial <= trials; trial++) {
                sink += simulation.run(trial).latency().orElse(0);
            }
        });
        assertThat(sink).isPositive();
        return 1000.0 * trials / time;
    }

    private void small() {
        times(100, () -> api.run(SMALL));
        printSpread("small experiment, idle service", times(50, () -> api.run(SMALL)));
        String many = api.submit(Workloads.MANY_TRIALS);
        Workloads.awaitProgress(api, many);
        printSpread("  while 100,000,000 trials run", times(15, () -> api.run(SMALL)));
        api.delete(many).expect(204);
        String slow = api.submit(Workloads.LONG_TRIALS);
        printSpread("  while trials of minutes start and run", times(60, () -> api.run(SMALL)));
        api.delete(slow).expect(204);
    }

    /** To fill the archive in seconds, most rows are cancelled. The page that is timed has completed ones only. */
    private void list() {
        if (archived() < 1000) {
            api.runBatch(sweep(1000 - archived()));
        }
        List<String> queries = List.of("", "?status=completed", "?adversary=split", "?sort=-n", "?q=split");
        int before = archived();
        List<Double> few = queries.stream().map(this::listMilliseconds).toList();
        while (archived() < 99_900) {
            String request = sweep(Math.min(20_000, 99_900 - archived()));
            api.post(api.post("/batches?rows=false", request).expect(202).header("Location") + "/cancel", "")
                    .expect(200);
        }
        api.runBatch(sweep(100));
        for (int i = 0; i < queries.size(); i++) {
            double many = listMilliseconds(queries.get(i));
            print(
                    "GET /experiments" + queries.get(i),
                    "%.1f ms with %,d, %.1f ms with %,d: %.1f times",
                    few.get(i),
                    before,
                    many,
                    archived(),
                    many / few.get(i));
        }
    }

    private double listMilliseconds(String query) {
        Runnable page = () -> api.get("/experiments" + query).expect(200);
        long warm =
                System.nanoTime() + Duration.ofSeconds(query.isEmpty() ? 12 : 2).toNanos();
        while (System.nanoTime() < warm) {
            page.run();
        }
        return median(times(11, page));
    }

    private void heap() {
        String churning =
                "{\"n\": 1000000, \"trials\": 10, \"seed\": 1, \"corruption\": \"mobile\", \"participation\": \"churn\"}";
        print(
                "10 trials at n = 1,000,000, mobile and churning",
                "%.1f s",
                milliseconds(() -> api.run(churning)) / 1000);
        print(
                "10,000,000 trials at n = 7",
                "%.1f s",
                milliseconds(() -> api.run("{\"n\": 7, \"trials\": 1e7}")) / 1000);
    }

    /** Comes last, because it kills the node. */
    private void recovery() {
        String check = "{\"algorithm\": \"commit-adopt\", \"n\": 3}";
        Runnable inLongLane =
                () -> assertThat(api.post("/checks?wait=60", check).body()).contains("\"completed\"");
        inLongLane.run();
        String slow = api.submit(Workloads.LONG_TRIALS);
        api.get(slow + "?wait=3");
        print("cancel long trials, and reuse their thread", "%.0f ms", milliseconds(() -> {
            api.post(slow + "/cancel", "").expect(200);
            inLongLane.run();
        }));
        String many = api.submit(Workloads.MANY_TRIALS);
        Workloads.awaitProgress(api, many);
        node.kill();
        try (Node restarted = start(archive)) {
            print(
                    "restart after kill -9, until trials are stored",
                    "%.1f s",
                    milliseconds(() -> Workloads.awaitProgress(restarted.api(), many)) / 1000);
            print("SIGTERM under load, until the process ends", "%.1f s", milliseconds(restarted::terminate) / 1000);
        }
    }

    static Node start(Archive archive) {
        return Node.start(archive, OPTIONS);
    }

    private int archived() {
        return api.get("/experiments?limit=1").json().path("total").asInt();
    }

    static String sweep(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(",", "{\"base\": " + SMALL + ", \"vary\": {\"seed\": [", "]}}"));
    }

    private static List<String> chosen(List<String> all, List<String> named) {
        List<String> some = all.stream().filter(named::contains).toList();
        return some.isEmpty() ? all : some;
    }

    private void printSpread(String what, double[] milliseconds) {
        print(
                what,
                "median %.0f ms, worst of %d %.0f ms",
                median(milliseconds),
                milliseconds.length,
                Arrays.stream(milliseconds).max().orElseThrow());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void print(String what, String format, Object... figures) {
        Figures.print(archive.database(), what, format, figures);
    }
}
