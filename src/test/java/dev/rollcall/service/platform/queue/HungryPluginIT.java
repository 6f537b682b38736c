package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.lab.plugin.Wayward;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import dev.rollcall.support.Workloads;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A plug-in's rule fills the heap of a real process. */
class HungryPluginIT {
    private static final String STEADY = "{\"n\": 31, \"trials\": 30000, \"seed\": 2}";
    private static String plugins;

    @BeforeAll
    static void compile() throws IOException {
        plugins = "--rollcall.plugins=" + Wayward.folder();
    }

    @Test
    void aRuleThatFillsTheHeapFailsAloneAndTheServiceAnswersOrExits() {
        Archive archive = Database.H2.fresh();
        Node node = start(archive);
        try {
            for (String fault : List.of("hoards", "leaks")) {
                String beside = node.api().submit(STEADY);
                String hungry = node.api().submit(Wayward.spec(fault, 10));
                for (int exits = 0; !endsBoth(node, hungry, beside); exits++) {
                    assertThat(node.exitStatus()).isEqualTo(3);
                    assertThat(node.log()).contains("ran out of memory");
                    assertThat(exits).isLessThan(6);
                    node = start(archive);
                }
                assertThat(node.api().get(hungry).json().path("error").asString())
                        .contains("memory");
                assertThat(node.api()
                                .awaitCompleted(beside)
                                .at("/result/digest")
                                .asString())
                        .isEqualTo(Workloads.undisturbedDigest(STEADY));
            }
        } finally {
            node.close();
        }
    }

    /** Of the 160 MiB, the first rule keeps 90 and the second needs 40 for a moment. */
    @Test
    void workThatLacksTheMemoryWhichAPluginKeepsFinishesAfterARestart() {
        Archive archive = Database.H2.fresh();
        try (Node node = start(archive)) {
            node.api().run(Wayward.spec("squats", 1000));
            assertFinishesAfterARestart(archive, node, "borrows");
        }
    }

    @Test
    void workThatNeedsAClassWhichRanOutOfMemoryFinishesAfterARestart() {
        Archive archive = Database.H2.fresh();
        try (Node node = Node.start(archive, plugins, "-Dunlucky=true", Node.QUICK_START)) {
            String first = node.api().submit(Wayward.spec("breaks", 1));
            assertThat(node.api().get(first + "?wait=60").json().path("error").asString())
                    .contains("ran out of memory");
            assertFinishesAfterARestart(archive, node, "breaks");
        }
    }

    private static void assertFinishesAfterARestart(Archive archive, Node spoilt, String fault) {
        String innocent = spoilt.api().submit(Wayward.spec(fault, 2));
        assertThat(spoilt.exitStatus()).isEqualTo(3);
        try (Node fresh = start(archive)) {
            assertThat(fresh.api()
                            .awaitCompleted(innocent)
                            .at("/result/latency/mean")
                            .asInt())
                    .isOne();
        }
    }

    /** False if the process ends first. A node that is about to exit may still answer, so it is asked for a while. */
    private static boolean endsBoth(Node node, String one, String other) {
        await().atMost(Workloads.PATIENCE)
                .during(Duration.ofSeconds(5))
                .pollInterval(Duration.ofMillis(500))
                .ignoreExceptions()
                .until(() -> !node.isAlive() || (hasEnded(node, one) && hasEnded(node, other)));
        return node.isAlive();
    }

    private static boolean hasEnded(Node node, String path) {
        return node.api().get(path).json().hasNonNull("finishedAt");
    }

    private static Node start(Archive archive) {
        return Node.start(archive, plugins, "-Xmx160m", "--rollcall.workers=2", Node.QUICK_START);
    }
}
