package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rollcall.lab.plugin.Wayward;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.Workloads;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A plug-in's rule loops in a real process. */
class LoopingPluginIT {
    @Test
    void aLoopFailsItsOwnWorkAndNoOther() throws IOException {
        String plugins = "--rollcall.plugins=" + Wayward.folder();
        try (Node node = Node.start(Database.H2.fresh(), plugins, "--rollcall.workers=2", Node.QUICK_START)) {
            Api api = node.api();
            // On a busy machine, the first request of each kind can take as long as a loop is given.
            api.run(Wayward.spec("none", 1));
            api.awaitCompleted(
                    api.post("/checks", "{algorithm: commit-adopt, n: 2}").header("Location"));
            String looping = api.submit(Wayward.spec("loops", 100_000));
            String check = api.post("/checks", "{algorithm: wayward, constants: {fault: loops}, n: 2}")
                    .expect(202)
                    .header("Location");
            // A loop that a setting starts runs while the request is read.
            Map<String, String> requests = Map.of(
                    "/experiments", "{n: 3, adversary: {type: stubborn, value: 1}}",
                    "/checks", "{algorithm: wayward, constants: {fault: plans}, n: 2}",
                    "/batches",
                            "{base: {algorithm: wayward, constants: {fault: plans}}, vary: {n: {from: 3, to: 99}}}");
            var refusals = requests.entrySet().stream()
                    .map(request -> CompletableFuture.supplyAsync(
                            () -> api.post(request.getKey(), request.getValue()), job -> new Thread(job).start()))
                    .toList();

            api.run("{n: 7}");
            assertThat(api.get(looping).json().path("status").asString()).isIn("queued", "running");
            for (String path : List.of(looping, check)) {
                JsonNode failed = api.get(path + "?wait=60").json();
                assertThat(failed.path("status").asString()).isEqualTo("failed");
                assertThat(failed.path("error").asString())
                        .contains("endless loop", "example.Wayward.spin(Wayward.java:");
            }
            assertThat(refusals)
                    .allSatisfy(answer ->
                            assertThat(answer.join().expect(422).body()).contains("endless loop", "at example."));
            assertThat(api.get("/experiments").json().path("items")).hasSize(3);
            api.run("{n: 3, adversary: {type: stubborn, value: 2}}");

            // Its one call is too slow for the short lane, and it needs a thread that a loop had.
            assertThat(api.run(Wayward.spec("stalls", 1))
                            .at("/result/latency/mean")
                            .asInt())
                    .isOne();
            assertThat(api.get(api.submit(Wayward.spec("throws", 1)) + "?wait=60")
                            .json()
                            .path("error")
                            .asString())
                    .contains("trial 1", "no quorum");
            api.get("/actuator/health").expect(200);
        }
    }

    /** The plug-in is compiled by that JDK too. Its one call that cannot be ended is then what health complains of. */
    @Test
    void loopsEndOnJava25() throws IOException {
        Path jdk = jdk25();
        try (Node node = Node.startOn(
                jdk + "/bin/java",
                Node.JAR,
                Database.H2.fresh(),
                "--rollcall.plugins=" + Wayward.folderCompiledBy(jdk),
                "--rollcall.workers=3",
                "--management.endpoints.web.exposure.include=health,threaddump",
                Node.QUICK_START)) {
            Api api = node.api();
            String stuck = api.submit(Wayward.spec("sticks", 1));
            await().atMost(Workloads.PATIENCE).until(() -> threads(api).contains("acquireUninterruptibly"));
            api.post(stuck + "/cancel", "").expect(200);

            List<String> endless = Stream.of("swallows", "recurses")
                    .map(fault -> api.submit(Wayward.spec(fault, 1)))
                    .toList();
            for (String path : endless) {
                assertThat(api.get(path + "?wait=170").json().path("error").asString())
                        .contains("endless loop", "at example.Wayward.");
            }
            await().atMost(Workloads.PATIENCE)
                    .untilAsserted(() -> assertThat(threads(api)).doesNotContain("\"spin\"", "\"fibonacci\""));
            await().atMost(Workloads.PATIENCE)
                    .untilAsserted(() -> assertThat(api.get("/actuator/health").body())
                            .contains("DOWN", "plug-in's code", "Restart this node"));
        }
    }

    /** The one that the property {@code rollcall.jdk25} names, or else one where Debian keeps its JDKs. */
    private static Path jdk25() {
        String named = System.getProperty("rollcall.jdk25", "");
        File[] installed = new File("/usr/lib/jvm")
                .listFiles(jdk -> jdk.getName().contains("-25-") && new File(jdk, "bin/javac").exists());
        assumeTrue(!named.isEmpty() || ArrayUtils.isNotEmpty(installed), "JDK 25 is not installed");
        return named.isEmpty() ? installed[0].toPath() : Path.of(named);
    }

    private static String threads(Api api) {
        return api.get("/actuator/threaddump").expect(200).body();
    }
}
