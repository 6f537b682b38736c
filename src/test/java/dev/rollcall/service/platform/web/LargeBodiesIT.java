package dev.rollcall.service.platform.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bodies that cost the most memory, all sent at once to the packaged jar with its heap of 256 MB. */
class LargeBodiesIT {
    private record Case(int status, String body) {}

    private static String listOf(int size, IntFunction<String> entry) {
        return IntStream.range(0, size).mapToObj(entry).collect(joining(",", "[", "]"));
    }

    @Test
    void eachGetsItsAnswerAndTheServiceLives() throws Exception {
        String sends = listOf(140_000, i -> "{\"round\":1,\"from\":1,\"to\":\"2\",\"messages\":[\"<1,1," + i + ">\"]}");
        List<Case> cases = List.of(
                new Case(202, "{n: 3, adversary: {type: 'scripted', sends: " + sends + "}}"),
                new Case(
                        202,
                        "{n: 1e6, inputs: {type: 'explicit', values: " + listOf(1_000_000, i -> "" + i % 2) + "}}"),
                new Case(400, "{n: 1e6, inputs: {type: 'explicit', values: " + listOf(1_000_000, i -> "-1") + "}}"),
                new Case(400, "{a: " + listOf(290_000, i -> "{a:1,b:2,c:3}") + "}"),
                new Case(413, "a: " + listOf(1_500_000, i -> Integer.toString(i + 500_000, 36))));
        ExecutorService clients = Executors.newFixedThreadPool(cases.size());
        try (Node node = Node.start(
                Database.H2.fresh(), "-XX:+ExitOnOutOfMemoryError", "--rollcall.workers=0", Node.QUICK_START)) {
            Api api = node.api();
            List<Callable<Integer>> posts = new ArrayList<>();
            cases.forEach(each -> posts.add(() -> statusOnceServed(api, each.body())));
            List<Integer> statuses = new ArrayList<>();
            for (Future<Integer> status : clients.invokeAll(posts)) {
                statuses.add(status.get());
            }
            assertThat(statuses).isEqualTo(cases.stream().map(Case::status).toList());
            api.get("/actuator/health").expect(200);
        } finally {
            clients.shutdownNow();
        }
    }

    private static int statusOnceServed(Api api, String body) {
        int status = 429;
        for (int tries = 0; status == 429 && tries < 20; tries++) {
            status = api.post("/experiments", body).status();
        }
        return status;
    }
}
