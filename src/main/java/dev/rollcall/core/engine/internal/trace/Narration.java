package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.delivery.Pairs;
import dev.rollcall.core.engine.RoundTrace.Received;
import dev.rollcall.core.engine.RoundTrace.Receivers;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Tally;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sentences of a trace. */
final class Narration {

    private Narration() {}

    static String ofRound(Turn turn, List<Receivers> groups) {
        Round.Wording<?> wording = turn.situation().round().wording();
        String what = wording.messages();
        String action = switch (turn.step()) {
            case SIGN -> "The online processors sign and broadcast their " + what + ".";
            case PLAIN, NATIVE -> "The online processors broadcast their " + what + ".";
            case CHAIN ->
                "Chain round " + (turn.round() - turn.firstRound() + 1) + " of "
                        + (turn.lastRound() - turn.firstRound() + 1) + ": the online processors sign and broadcast "
                        + (turn.relays() ? "the chains of the round before." : "their inputs.");
            default -> "The signed " + what + " are passed on as claims, and each processor delivers them or lambda.";
        };
        Heard.Builder concluded = new Heard.Builder();
        for (Receivers group : groups) {
            Message conclusion = group.conclusion();
            if (conclusion != null) {
                concluded.add(group.processors(), conclusion);
            }
        }
        Heard conclusions = concluded.build();
        return conclusions.size() == 0
                ? action
                : (action + " " + wording.summary().apply(new Tally(conclusions))).strip();
    }

    static String ofToss(ProcessorSet ones, ProcessorSet all) {
        return "The coins show 1 for " + Phrases.count(ones.size(), "processor") + " and 0 for "
                + (all.size() - ones.size()) + ".";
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

    static String ofDecision(Part.Decision<?> decision, ProcessorSet deciders, ProcessorSet all) {
        if (deciders.isEmpty()) {
            return decision.ifNobody();
        }
        return deciders.equals(all) ? "All have decided." : decision.ifSome();
    }

    static String ofViolation(Violation violation) {
        return "This breaks " + violation.broken() + ": " + violation.detail() + ".";
    }

    static String ofAbridgement(int listed) {
        return "The processors differ too much to list all that each heard, so each group shows its first " + listed
                + " messages.";
    }

    static String ofPairs(Pairs pairs) {
        return "Holds pairs from " + Phrases.count(pairs.origins().size(), "origin") + ": "
                + Phrases.list(
                        pairs.size(),
                        index -> pairs.value(index) + " from "
                                + pairs.origins(index).size() + " of them")
                + ".";
    }

    static String ofReceived(int heardOf, List<Received> received) {
        return "Hears of " + Phrases.count(heardOf, "processor") + ": "
                + Phrases.list(
                        received.size(),
                        index -> received.get(index).message() + " from "
                                + received.get(index).count() + " of them")
                + ".";
    }

    /** The facts of a group, and what it makes of them. */
    static String ofGroup(Turn turn, String facts, @Nullable Inference conclusion) {
        if (conclusion == null) {
            return turn.step() == Step.SIGN ? facts + " Nothing is delivered before the claims are in." : facts;
        }
        return facts + " " + turn.situation().round().wording().lead() + " " + conclusion.message() + ": "
                + conclusion.reason() + ".";
    }
}
