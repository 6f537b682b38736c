package dev.rollcall.core.oracle;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The three consensus protocols for {@link PlainGame}, over the values 0 and 1 and with messages as texts. */
final class PlainRules {
    /** One processor: its input or held value, what it sends next, and its first decision or null. */
    record Local(int value, String next, Integer decision) {
        boolean decided() {
            return decision != null;
        }
    }

    /** From a processor, the messages of each sender that it hears of, and those of its leader. */
    interface Rule {
        Local apply(Local self, Collection<List<String>> heard, List<String> leader);
    }

    /** A round is plain, simulated or graded if its length is 1, 2 or 3. The toss is null in a round without one. */
    record Stage(
            int length, boolean elects, BiFunction<Local, Integer, Local> toss, List<String> alphabet, Rule rule) {}

    private PlainRules() {}

    static List<Stage> of(String protocol) {
        if (protocol.equals("one-third-consensus")) {
            return List.of(
                    new Stage(1, false, null, List.of("0", "1", "junk"), PlainRules::back),
                    new Stage(
                            1,
                            true,
                            (self, coin) -> new Local(self.value, self.next + coin, self.decision),
                            List.of("v00", "v01", "v10", "v11", "vn0", "vn1", "junk"),
                            PlainRules::count));
        }
        Stage inputs = new Stage(
                2,
                false,
                null,
                List.of("0", "1", "junk"),
                (self, heard, leader) -> new Local(
                        self.value,
                        "p" + over(1, 2, heard, "").map(String::valueOf).orElse("n"),
                        self.decision));
        List<String> proposals = List.of("p0", "p1", "junk");
        return List.of(
                inputs,
                new Stage(
                        2,
                        false,
                        null,
                        proposals,
                        (self, heard, leader) -> new Local(self.value, grade(self, heard), self.decision)),
                new Stage(
                        protocol.equals("probabilistic-consensus") ? 2 : 1,
                        true,
                        null,
                        List.of("c0", "c1", "a0", "a1", "junk"),
                        PlainRules::follow),
                inputs,
                new Stage(2, false, null, proposals, (self, heard, leader) -> {
                    String graded = grade(self, heard);
                    return deciding(self, graded.charAt(1) - '0', graded.startsWith("c"));
                }));
    }

    static Local holding(int value, Integer decision) {
        return new Local(value, String.valueOf(value), decision);
    }

    private static Local deciding(Local self, int value, boolean decides) {
        return holding(value, decides && !self.decided() ? Integer.valueOf(value) : self.decision);
    }

    private static String grade(Local self, Collection<List<String>> heard) {
        long lead = senders(heard, "p1") - senders(heard, "p0");
        return over(1, 2, heard, "p")
                .map(value -> "c" + value)
                .orElse("a" + (lead == 0 ? self.value : lead > 0 ? 1 : 0));
    }

    private static Local follow(Local self, Collection<List<String>> heard, List<String> leader) {
        return holding(
                over(1, 2, heard, "c").or(() -> smallest(leader, "[ca].")).orElse(self.value), self.decision);
    }

    private static Local back(Local self, Collection<List<String>> heard, List<String> leader) {
        return new Local(
                self.value, "v" + over(2, 3, heard, "").map(String::valueOf).orElse("n"), self.decision);
    }

    private static Local count(Local self, Collection<List<String>> heard, List<String> leader) {
        Optional<Integer> decided = over(2, 3, heard, "v");
        return deciding(
                self,
                decided.or(() -> over(1, 3, heard, "v"))
                        .or(() -> smallest(leader, "v.."))
                        .orElse(self.value),
                decided.isPresent());
    }

    private static Optional<Integer> smallest(List<String> messages, String pattern) {
        return messages.stream()
                .filter(message -> message.matches(pattern))
                .map(message -> message.charAt(message.length() - 1) - '0')
                .min(Integer::compare);
    }

    private static Optional<Integer> over(int parts, int of, Collection<List<String>> heard, String kind) {
        return Stream.of(0, 1)
                .filter(value -> senders(heard, kind + value) * of > (long) parts * heard.size())
                .findFirst();
    }

    private static long senders(Collection<List<String>> heard, String start) {
        return heard.stream()
                .filter(messages -> messages.stream().anyMatch(message -> message.startsWith(start)))
                .count();
    }
}
