package dev.rollcall.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.Release;
import dev.rollcall.support.Workloads;
import dev.rollcall.upgrade.ReleasedArchive.KeyedRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Has the jar of a release write its archive on one database, H2 or POSTGRESQL, for the test resources. It runs west of
 * Greenwich, where version 0.1.0 puts the times of its tasks on H2 in the future, and it is killed in the middle of its
 * work. It needs a {@code pg_dump} that is no older than the tests' PostgreSQL.
 *
 * <pre>./mvnw -q test-compile exec:exec@tool -Drun='upgrade.ReleasedArchiveMaker 0.3.0 H2'</pre>
 */
public final class ReleasedArchiveMaker {
    private static final String THIRD = "corruption: {type: mobile, fraction: 0.3333333333333333}";

    private final Release release;
    private final Archive archive;
    private final Map<String, String> paths = new LinkedHashMap<>();
    private final List<KeyedRequest> keys = new ArrayList<>();
    private Api api;

    private ReleasedArchiveMaker(Release release, Archive archive) {
        this.release = release;
        this.archive = archive;
    }

    public static void main(String[] arguments) throws IOException {
        Release release = Release.valueOf("V" + arguments[0].replace('.', '_'));
        new ReleasedArchiveMaker(release, Database.valueOf(arguments[1]).fresh()).make();
        System.exit(0);
    }

    private void make() throws IOException {
        try (Node unused = start(2)) {
            finishSomeWork();
            if (sweepsChecks()) {
                finishSweepsOfChecks();
            }
            if (release != Release.V0_1_0) {
                finishWorkOfLaterKinds();
            }
            submit("half done", "/experiments", "{n: 30, trials: 12000, seed: 20, adversary: random, " + THIRD + "}");
            awaitBegun("half done");
            if (sweepsChecks()) {
                submit("half done sweep of checks", "/check-batches", manyChecks());
                awaitBegun("half done sweep of checks");
            }
        }
        Map<String, String> shown = new LinkedHashMap<>();
        List<String> unfinished;
        try (Node unused = start(0)) {
            queueSomeWork();
            if (release != Release.V0_1_0) {
                queueWorkOfLaterKinds();
            }
            if (sweepsChecks()) {
                queueSweepsOfChecks();
                for (String list : List.of("/check-batches", "/check-batches?tag=pilot", "/checks?everyN=true")) {
                    shown.put(list, api.get(list).expect(200).body());
                }
                assertThat(status(paths.get("half done sweep of checks"))).isEqualTo("running");
            }
            paths.values().forEach(path -> read(path, shown));
            for (String list : List.of(
                    "/experiments", "/experiments?tag=pilot", "/experiments?format=csv", "/batches", "/checks")) {
                shown.put(list, api.get(list).expect(200).body());
            }
            unfinished = paths.values().stream()
                    .filter(path -> List.of("queued", "running").contains(status(path)))
                    .toList();
            assertThat(status(paths.get("half done"))).isEqualTo("running");
        }
        write(ReleasedArchive.archiveFile(archive.database()), content());
        if (release != Release.V0_1_0) {
            assertThat(archive.jdbc()
                            .sql("SELECT task_name FROM short_task")
                            .query(String.class)
                            .set())
                    .anyMatch(name -> name.startsWith("rows-"))
                    .anyMatch(name -> name.startsWith("traces-"));
        }
        Map<String, String> finished = new LinkedHashMap<>();
        try (Node unused = start(2)) {
            unfinished.forEach(api::awaitCompleted);
            unfinished.forEach(path -> read(path, finished));
            if (release != Release.V0_1_0) {
                String row = api.get(paths.get("traces put off"))
                        .json()
                        .at("/rows/0/experimentId")
                        .asString();
                read("/experiments/" + row, finished);
            }
        }
        write(
                ReleasedArchive.answersFile(archive.database()),
                JsonMapper.shared().writeValueAsBytes(new ReleasedArchive(paths, shown, finished, keys)));
    }

    private void finishSomeWork() {
        Map<String, String> specs = new LinkedHashMap<>();
        specs.put("labelled", "{name: 'é 😀 \"fraction\":0.5', tags: [pilot, b], n: 7, trials: 300, seed: 1}");
        specs.put("violating", "{algorithm: commit-adopt, n: 5, seed: 2, adversary: random, weaken: [no-simulation]}");
        specs.put("undecided", "{n: 4, trials: 20, seed: 3, maxRounds: 12, participation: churn}");
        specs.put("chains", "{algorithm: deterministic-consensus, n: 3, trials: 10, seed: 4}");
        specs.put("a third", "{n: 9, trials: 50, seed: 5, " + THIRD + "}");
        specs.put("a third of three", "{n: 3, trials: 50, seed: 5, corruption: {fraction: 0.3333333333333333}}");
        specs.put(
                "almost 7%",
                "{n: 100, trials: 5, seed: 6, corruption: {type: growing, fraction: 0.06999999999999999}}");
        specs.put("exactly 29%", "{n: 100, trials: 5, seed: 7, corruption: {fraction: 0.29}}");
        if (release == Release.V0_1_0) {
            specs.put("almost half", "{n: 4, trials: 20, seed: 8, corruption: {fraction: 0.4999999999999}}");
        }
        specs.put("failed", Workloads.FORBIDDEN);
        specs.forEach((name, spec) -> submit(name, "/experiments", spec));
        submit("batch", "/batches", "{name: Sizes, base: {trials: 30, seed: 9, " + THIRD + "}, vary: {n: [4, 6]}}");
        submit("check that holds", "/checks", "{name: Holds, algorithm: commit-adopt, n: 3}");
        submit("check that fails", "/checks", "{algorithm: commit-adopt, n: 3, weaken: [no-majority]}");
        submitWithKey("bare key", "/experiments", "first", "{n: 3, trials: 5}");
        submitWithKey("quoted key", "/batches", "\"second\"", "{base: {trials: 5}, vary: {n: [3]}}");
        paths.values().forEach(path -> api.get(path + "?wait=170").expect(200));
    }

    private void queueSomeWork() {
        submit("cancelled", "/experiments", "{n: 5, seed: 10}");
        api.post(paths.get("cancelled") + "/cancel", "").expect(200);
        submit("queued", "/experiments", "{n: 12, trials: 200, seed: 11, participation: wave, " + THIRD + "}");
        submit("queued batch", "/batches", "{base: {trials: 40, seed: 12, " + THIRD + "}, vary: {n: [3, 5, 6]}}");
        submitWithKey("queued check", "/checks", "third", "{algorithm: no-equivocation, n: 3}");
    }

    /** What came with version 0.2.0. It leaves the workers too busy to store the traces that they have put off. */
    private void finishWorkOfLaterKinds() {
        submit("one third", "/experiments", "{algorithm: one-third-consensus, n: 7, trials: 200, seed: 13}");
        submit("optimal", "/experiments", "{algorithm: one-third-consensus, n: 4, seed: 14, adversary: optimal}");
        submit("precise", "/experiments", "{n: 5, seed: 15, trials: 100000, precision: 1}");
        submit("worst case", "/checks", "{algorithm: one-third-consensus, n: 4, leaders: vrf, impersonated: 1}");
        submit(
                "skipped rows",
                "/batches",
                "{skipInvalid: true, base: {trials: 9, seed: 16, corruption: {count: 2}}, vary: {n: [1, 5]}}");
        importAgain("imported", "batch");
        paths.values().forEach(path -> api.get(path + "?wait=170").expect(200));
        for (String name : List.of("one third", "batch", "worst case")) {
            relabel(name);
        }
        submit("cancelled under way", "/experiments", Workloads.MANY_TRIALS);
        Workloads.awaitProgress(api, paths.get("cancelled under way"));
        submit("traces put off", "/batches", manyRows(17));
        api.awaitCompleted(paths.get("traces put off"));
    }

    private void queueWorkOfLaterKinds() {
        api.post(paths.get("cancelled under way") + "/cancel", "").expect(200);
        submit("queued rows that share a task", "/batches", manyRows(18));
        importAgain("queued import", "one third");
        submit("queued precise", "/experiments", "{n: 5, seed: 19, trials: 100000, precision: 1}");
    }

    private boolean sweepsChecks() {
        return release.compareTo(Release.V0_3_0) >= 0;
    }

    private void finishSweepsOfChecks() {
        submit("check for every n", "/checks", "{name: Every n, algorithm: one-third-consensus, everyN: true}");
        submit("broken for some n", "/checks", "{algorithm: one-third-consensus, everyN: true, below: 1/2}");
        submit("a third of leaders", "/checks", "{algorithm: one-third-consensus, n: 3, leaders: {probability: 1/3}}");
        submit("sweep of checks", "/check-batches", """
                {name: Mixed, skipInvalid: true, base: {algorithm: one-third-consensus},
                 cases: [{n: 4}, {everyN: true}, {n: 3, below: 1/2}, {n: 3, below: 2/3}]}""");
        // A batch of experiments has this key too.
        submitWithKey(
                "keyed sweep of checks",
                "/check-batches",
                "second",
                "{base: {algorithm: commit-adopt}, vary: {n: [2, 3]}}");
        paths.values().forEach(path -> api.get(path + "?wait=170").expect(200));
        relabel("sweep of checks");
        importAgain("imported checks", "sweep of checks");
        JsonNode rows = api.get(paths.get("keyed sweep of checks")).json().path("rows");
        api.delete("/checks/" + rows.at("/0/checkId").asString()).expect(204);
    }

    private void queueSweepsOfChecks() {
        String sweep = "{base: {algorithm: one-third-consensus}, cases: [{n: 3}, {everyN: true}]}";
        submit("queued sweep of checks", "/check-batches", sweep);
        submit("cancelled sweep of checks", "/check-batches", sweep);
        api.post(paths.get("cancelled sweep of checks") + "/cancel", "").expect(200);
        submit("queued check for every n", "/checks", "{algorithm: commit-adopt, everyN: true}");
        importAgain("queued import of checks", "sweep of checks");
    }

    private static String manyChecks() {
        return "{base: {algorithm: commit-adopt, n: 3}, vary: {below: %s}}"
                .formatted(
                        IntStream.range(2, 54).mapToObj(parts -> "1/" + parts).toList());
    }

    private static String manyRows(int seed) {
        return "{base: {n: 3, trials: 4, seed: %d}, vary: {maxRounds: %s}}"
                .formatted(seed, IntStream.range(100, 152).boxed().toList());
    }

    private Node start(int workers) {
        Node node = Node.start(
                release.jar(),
                archive,
                Node.QUICK_START,
                "-Duser.timezone=America/Los_Angeles",
                "--rollcall.workers=" + workers);
        api = node.api();
        return node;
    }

    private void submit(String name, String route, String body, String... headers) {
        String location = api.post(route, body, headers).expect(202).header("Location");
        paths.put(name, location.replaceFirst(".*/api/v1", ""));
    }

    private void importAgain(String name, String exported) {
        submit(
                name,
                "/imports",
                api.get(paths.get(exported) + "/export").expect(200).body());
    }

    private void relabel(String name) {
        String labels = "{tags: [pilot, later], notes: 'Relabelled: é 😀'}";
        api.send(api.request(paths.get(name)).method("PATCH", BodyPublishers.ofString(labels)))
                .expect(200);
    }

    private void awaitBegun(String name) {
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Workloads.PATIENCE)
                .until(() -> Workloads.done(api, paths.get(name)) > 0);
    }

    private void submitWithKey(String name, String route, String key, String body) {
        submit(name, route, body, "Idempotency-Key", key);
        keys.add(new KeyedRequest(route, key, body, paths.get(name)));
    }

    private String status(String path) {
        return api.get(path).json().path("status").asString();
    }

    /** Of an experiment, also the first trials, the trace of one that is stored, and all about one that is not. */
    private void read(String path, Map<String, String> answers) {
        List<String> parts = new ArrayList<>(List.of(""));
        if (path.contains("batches/")) {
            parts.add("?format=csv");
        } else if (path.startsWith("/experiments") && Workloads.done(api, path) > 0) {
            parts.addAll(List.of("/trials?format=csv&limit=300", "/trials/1/trace?to=12"));
            if (Workloads.done(api, path) >= 4) {
                parts.addAll(List.of("/trials/4", "/trials/4/trace?to=12"));
            }
        }
        parts.forEach(part ->
                answers.put(path + part, api.get(path + part).expect(200).body()));
    }

    private byte[] content() throws IOException {
        if (archive.database() == Database.H2) {
            return Files.readAllBytes(archive.file().path());
        }
        Process dump = new ProcessBuilder(
                        "pg_dump", "--inserts", "--no-owner", archive.url().substring("jdbc:".length()))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String sql = new String(dump.getInputStream().readAllBytes(), UTF_8);
        assertThat(dump.onExit().join().exitValue()).isZero();
        // Comments, commands that only psql knows, and a setting that only PostgreSQL 17 does.
        return sql.replaceAll("(?m)^(--|\\\\|SET transaction_timeout).*\n", "").getBytes(UTF_8);
    }

    private void write(String name, byte[] content) throws IOException {
        Path folder = Files.createDirectories(Path.of("src/test/resources" + ReleasedArchive.folder(release)));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.write(content);
        }
    }
}
