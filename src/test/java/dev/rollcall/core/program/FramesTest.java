package dev.rollcall.core.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FramesTest {
    private static final List<StackTraceElement> CYCLE = List.of(at("count", 19), at("recount", 25), at("again", 31));
    private static final List<StackTraceElement> HELPERS = List.of(at("seen", 5), at("seen", 5), at("count", 17));

    @Test
    void anOverflowReadsTheSameWhereverTheStackRanOut() {
        for (int last = 0; last < CYCLE.size(); last++) {
            for (int helpers = 0; helpers <= HELPERS.size(); helpers++) {
                List<StackTraceElement> stack = new ArrayList<>(HELPERS.subList(helpers, HELPERS.size()));
                for (int call = last; stack.size() < 1024; call++) {
                    stack.add(CYCLE.get(call % CYCLE.size()));
                }
                assertThat(lines(new StackOverflowError(), stack))
                        .containsExactly(
                                "  at example.Careless.count(Careless.java:19)",
                                "  at example.Careless.recount(Careless.java:25)",
                                "  at example.Careless.again(Careless.java:31)");
            }
        }
    }

    @Test
    void realOverflowsFromDifferentDepthsNameOnlyTheCallsThatRepeat() {
        List<String> reports = IntStream.range(0, 40)
                .mapToObj(depth -> Frames.inLines(Frames.of(catchThrowable(() -> below(depth)))))
                .distinct()
                .toList();
        assertThat(reports).hasSize(1);
        assertThat(reports.get(0).strip().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("FramesTest.ping("),
                        line -> assertThat(line).contains("FramesTest.pong("));
    }

    @Test
    void anyOtherFaultKeepsItsInnermostFewInOrder() {
        assertThat(lines(
                        new IllegalStateException(),
                        Stream.concat(HELPERS.stream(), CYCLE.stream()).toList()))
                .containsExactly(
                        "  at example.Careless.seen(Careless.java:5)",
                        "  at example.Careless.count(Careless.java:17)",
                        "  at example.Careless.count(Careless.java:19)",
                        "  at example.Careless.recount(Careless.java:25)");
    }

    private static Stream<String> lines(Throwable thrown, List<StackTraceElement> stack) {
        thrown.setStackTrace(stack.toArray(StackTraceElement[]::new));
        return Frames.inLines(Frames.of(thrown)).lines().skip(1);
    }

    private static StackTraceElement at(String method, int line) {
        return new StackTraceElement("example.Careless", method, "Careless.java", line);
    }

    private static int below(int depth) {
        return depth == 0 ? ping(0) : below(depth - 1) + 1;
    }

    private static int ping(int count) {
        return pong(Integer.toString(count).length()) + 1;
    }

    private static int pong(int count) {
        return ping(count + 1) + 1;
    }
}
