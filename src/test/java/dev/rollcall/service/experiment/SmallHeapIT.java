package dev.rollcall.service.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.Node;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Large answers from the packaged service, several at once, with a heap of 256 MB. */
class SmallHeapIT {
    private static final int TRIALS = 300_000;

    @Test
    void largeTracesAndExportsStreamSideBySide() {
        try (Node node = Node.start(Database.H2.fresh(), "-Xmx256m", Node.QUICK_START, "--rollcall.workers=2")) {
            Api api = node.api();
            JsonNode wide = api.run("""
                    {"n": 1000000, "trials": 2, "seed": 1, "participation": "random", "corruption": "mobile"}""");
            String trace = "/experiments/" + wide.path("id").asString() + "/trials/1/trace";
            String export = "/experiments/"
                    + api.run("{\"n\": 3, \"algorithm\": \"commit-adopt\", \"trials\": " + TRIALS + "}")
                            .path("id")
                            .asString()
                    + "/trials?format=csv";

            ExecutorService clients = Executors.newCachedThreadPool();
            List<CompletableFuture<Integer>> traces = sideBySide(clients, () -> nextRound(api, trace));
            List<CompletableFuture<Long>> exports = sideBySide(clients, () -> lines(api, export));

            assertThat(exports).allMatch(lines -> lines.join() == TRIALS + 1);
            int next = traces.get(0).join();
            assertThat(traces).allMatch(cut -> cut.join() == next);
            assertThat(nextRound(api, trace + "?from=" + next)).isGreaterThan(next);
            assertThat(wide.at("/result/decided").asInt()).isEqualTo(2);
            String manyValues =
                    "{n: 1000000, trials: 8, seed: 1, adversary: random, inputs: {type: random, count: 60}}";
            String text = "/experiments/" + api.run(manyValues).path("id").asString() + "/trials/3/trace?format=text";
            assertThat(sideBySide(clients, () -> api.get(text).expect(200).body()))
                    .allMatch(answer -> answer.join().contains("  Outputs\n    1-1000000: "));
            clients.shutdown();
            assertThat(node.log()).doesNotContain("OutOfMemoryError");
        }
    }

    private static <T> List<CompletableFuture<T>> sideBySide(ExecutorService clients, Supplier<T> request) {
        return Stream.generate(() -> CompletableFuture.supplyAsync(request, clients))
                .limit(5)
                .toList();
    }

    /** Reads the trace to its end, and gives the round at which it says that it was cut. */
    private static int nextRound(Api api, String path) {
        int next = 0;
        try (JsonParser parser = JsonMapper.shared().createParser(api.stream(path))) {
            while (parser.nextToken() != null) {
                if (parser.hasToken(JsonToken.VALUE_NUMBER_INT) && "nextRound".equals(parser.currentName())) {
                    next = parser.getIntValue();
                }
            }
        }
        assertThat(next).isPositive();
        return next;
    }

    private static long lines(Api api, String path) {
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(api.stream(path), StandardCharsets.UTF_8))) {
            return reader.lines().count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
