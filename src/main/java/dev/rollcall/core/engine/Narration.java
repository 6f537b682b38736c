package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.algorithm.Conclusion;
import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.algorithm.Pairs;
import dev.rollcall.core.algorithm.Phase;
import dev.rollcall.core.algorithm.Task;
import dev.rollcall.core.engine.RoundTrace.Received;
import dev.rollcall.core.engine.RoundTrace.Receivers;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.property.Violation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sentences of a trace. */
final class Narration {
    private static final int MOST_LISTED = 6;

    private Narration() {}

    static String ofRound(Turn turn, List<Receivers> groups) {
        String what = switch (turn.phase()) {
            case INPUT, CHAINS -> "inputs";
            case PROPOSAL -> "proposals";
            case LEADER -> "commit-adopt outputs";
            case CANDIDATE -> "candidates";
        };
        String action = switch (turn.step()) {
            case SIGN -> "The online processors sign and broadcast their " + what + ".";
            case CLAIM ->
                "The signed " + what + " are passed on as claims, and each processor delivers them or lambda.";
            case PLAIN, NATIVE -> "The online processors broadcast their " + what + ".";
            case CHAIN ->
                "Chain round " + (turn.round() - turn.firstRound() + 1) + " of "
                        + (turn.lastRound() - turn.firstRound() + 1) + ": the online processors sign and broadcast "
                        + (turn.relays() ? "the chains of the round before." : "their inputs.");
        };
        Map<Message, Integer> concluded = new TreeMap<>();
        for (Receivers group : groups) {
            Message conclusion = group.conclusion();
            if (conclusion != null) {
                concluded.merge(conclusion, group.processors().size(), Integer::sum);
            }
        }
        if (concluded.isEmpty() || (turn.phase() != Phase.INPUT && turn.phase() != Phase.CHAINS)) {
            return action;
        }
        if (turn.phase() == Phase.INPUT && concluded.keySet().equals(Set.of(Message.noCommit()))) {
            return action + " No value has a majority for anyone, so nobody proposes one.";
        }
        return action + (turn.phase() == Phase.CHAINS ? " Candidates: " : " Next: ") + tally(concluded) + ".";
    }

    static String ofElection(boolean good, List<Following> followings, Turn turn) {
        if (followings.size() != 1) {
            return "The election is bad: the processors get different leaders.";
        }
        int leader = followings.get(0).leader();
        if (good) {
            return "The election is good: all get leader " + leader + ", who was well-behaved when it announced.";
        }
        return "The election is bad: all get leader " + leader + ", but it was offline or impersonated in round "
                + turn.firstRound() + ".";
    }

    /** The end of a task; {@code ofConsensus} if it is one of the two that consensus alternates. */
    static String ofTask(Task task, List<Group> outputs, boolean ofConsensus) {
        Map<Message, Integer> counts = new TreeMap<>();
        outputs.forEach(group -> counts.merge(group.message(), group.members().size(), Integer::sum));
        if (task == Task.CONCILIATOR) {
            return counts.size() == 1
                    ? "The conciliator ends in agreement on " + outputs.get(0).message() + "."
                    : "The conciliator ends without agreement: " + tally(counts) + ".";
        }
        String ending = "Commit-adopt gives " + tally(counts) + ".";
        if (!ofConsensus) {
            return ending;
        }
        long commits = counts.keySet().stream()
                .filter(output -> output.kind() == Message.Kind.COMMIT)
                .count();
        if (commits == 0) {
            return ending + " Nobody commits, so another conciliator is needed.";
        }
        return ending + (commits == counts.size() ? " All have decided." : " Those who commit decide.");
    }

    static String ofViolation(Violation violation) {
        return "This breaks " + violation.property() + ": " + violation.detail() + ".";
    }

    static String ofGroup(
            Turn turn, int heardOf, List<Received> received, @Nullable Pairs pairs, @Nullable Conclusion conclusion) {
        String facts = pairs != null
                ? "Holds pairs from " + count(pairs.origins().size(), "origin") + ": "
                        + list(IntStream.range(0, pairs.size())
                                .mapToObj(index -> pairs.value(index) + " from "
                                        + pairs.origins(index).size() + " of them")
                                .toList())
                : "Hears of " + count(heardOf, "processor") + ": "
                        + list(received.stream()
                                .map(one -> one.message() + " from " + one.count() + " of them")
                                .toList());
        facts += ".";
        if (conclusion == null) {
            return turn.step() == Step.SIGN ? facts + " Nothing is delivered before the claims are in." : facts;
        }
        String result = switch (turn.phase()) {
            case INPUT -> "Its next message is ";
            case CHAINS -> "Its candidate is ";
            case PROPOSAL, LEADER, CANDIDATE -> "It outputs ";
        };
        return facts + " " + result + conclusion.message() + ": "
                + conclusion.rule().reason() + ".";
    }

    private static String tally(Map<Message, Integer> counts) {
        return list(counts.entrySet().stream()
                .map(entry -> entry.getKey() + " for " + count(entry.getValue(), "processor"))
                .toList());
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String list(List<String> items) {
        String shown = String.join(", ", items.subList(0, Math.min(items.size(), MOST_LISTED)));
        return items.size() > MOST_LISTED ? shown + " and " + (items.size() - MOST_LISTED) + " more" : shown;
    }
}
