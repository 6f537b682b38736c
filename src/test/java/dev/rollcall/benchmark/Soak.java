package dev.rollcall.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.Tables;
import dev.rollcall.support.Workloads;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;

/**
 * Writes to the packaged service for over a minute, kills it, and checks after the restart that it kept every promise.
 * Arguments: the database, and how many kills.
 */
public final class Soak {
    private static final Duration WRITING = Duration.ofSeconds(61);

    private final Random random = new Random(1);
    private final Map<String, String> specsByPath = new LinkedHashMap<>();
    private final Map<String, String> digestsBySpec = new LinkedHashMap<>();
    private final List<String> deleted = new ArrayList<>();
    private final List<String> unchecked = new ArrayList<>();
    private int requests;

    private Soak() {}

    public static void main(String[] arguments) throws InterruptedException {
        Database database = Database.valueOf((arguments.length > 0 ? arguments[0] : "h2").toUpperCase(Locale.ROOT));
        new Soak().run(database.fresh(), arguments.length > 1 ? Integer.parseInt(arguments[1]) : 20);
        System.exit(0);
    }

    private void run(Archive archive, int kills) throws InterruptedException {
        for (int kill = 0; kill <= kills; kill++) {
            long start = System.nanoTime();
            try (Node node = Node.start(archive, "--rollcall.workers=2")) {
                Api api = node.api();
                double startSeconds = (System.nanoTime() - start) / 1e9;
                check(api, kill == kills ? List.copyOf(specsByPath.keySet()) : unchecked);
                System.out.printf(
                        "after %2d kills: %5d experiments kept, %4d stay deleted, up in %4.1f s, all done and checked in %4.1f s, %5.1f MB%n",
                        kill,
                        specsByPath.size(),
                        deleted.size(),
                        startSeconds,
                        (System.nanoTime() - start) / 1e9,
                        archive.bytes() / 1e6);
                if (kill < kills) {
                    writeUntilKilled(node, api);
                }
            }
        }
        System.out.println("Nothing was lost in " + kills + " kills.");
    }

    private void writeUntilKilled(Node node, Api api) throws InterruptedException {
        long end = System.nanoTime() + WRITING.toNanos();
        while (System.nanoTime() < end) {
            write(api);
            Thread.sleep(random.nextInt(400));
        }
        // The kill lands in a burst, with a larger experiment under way.
        submit(api, "{\"n\": 7, \"trials\": 100000, \"seed\": 1}");
        CompletableFuture<Void> killed = CompletableFuture.runAsync(
                node::kill, CompletableFuture.delayedExecutor(50 + random.nextInt(500), TimeUnit.MILLISECONDS));
        try {
            while (!killed.isDone()) {
                write(api);
            }
        } catch (UncheckedIOException cutOff) {
            // A request with no answer was promised nothing.
        }
        killed.join();
    }

    private void write(Api api) {
        String spec = "{\"n\": %d, \"trials\": 200, \"seed\": %d}".formatted(3 + random.nextInt(8), random.nextInt(20));
        if (++requests % 10 == 0 && !specsByPath.isEmpty()) {
            String path = List.copyOf(specsByPath.keySet()).get(random.nextInt(specsByPath.size()));
            specsByPath.remove(path);
            unchecked.remove(path);
            api.delete(path).expect(204);
            deleted.add(path);
        } else if (requests % 25 == 0) {
            String request = "{\"base\": " + spec + ", \"vary\": {\"name\": [\"a\", \"b\", \"c\"]}}";
            for (JsonNode row : api.post("/batches", request).expect(202).json().path("rows")) {
                promise("/experiments/" + row.path("experimentId").asString(), spec);
            }
        } else {
            submit(api, spec);
        }
    }

    private void submit(Api api, String spec) {
        promise(api.submit(spec), spec);
    }

    private void promise(String path, String spec) {
        specsByPath.put(path, spec);
        unchecked.add(path);
    }

    private void check(Api api, List<String> paths) {
        for (String path : paths) {
            JsonNode experiment = api.awaitCompleted(path);
            assertThat(experiment.at("/result/digest").asString())
                    .as(path)
                    .isEqualTo(digestsBySpec.computeIfAbsent(specsByPath.get(path), Workloads::undisturbedDigest));
            assertThat(api.get(path + "/trials?limit=1").expect(200).json().path("total"))
                    .as(path)
                    .isEqualTo(experiment.at("/progress/total"));
        }
        unchecked.clear();
        List<String> listed = Tables.csv(api.get("/experiments?format=csv").expect(200)).stream()
                .map(row -> "/experiments/" + row.get("experimentId"))
                .toList();
        assertThat(new HashSet<>(listed).containsAll(specsByPath.keySet()))
                .as("all are listed")
                .isTrue();
        assertThat(Collections.disjoint(new HashSet<>(listed), deleted))
                .as("none came back")
                .isTrue();
        assertThat(api.get("/experiments").json().path("total").asInt()).isEqualTo(listed.size());
    }
}
