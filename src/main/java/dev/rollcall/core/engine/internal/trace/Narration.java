package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.RoundTrace.Received;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Tally;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sentences of a trace. */
final class Narration {
    static final int LONGEST_SET = 40;

    private Narration() {}

    /** Such as "processors 2-3", or their number if the set is long. */
    static String who(ProcessorSet members) {
        String listed = members.abridged(LONGEST_SET);
        return listed.contains("...")
                ? Phrases.count(members.size(), "processor")
                : (members.size() == 1 ? "processor " : "processors ") + listed;
    }

    static String ofRound(Turn turn, Heard conclusions) {
        Round.Wording<?> wording = turn.situation().round().wording();
        String what = wording.messages();
        String action = switch (turn.step()) {
            case SIGN -> "The online processors sign and broadcast their " + what + ".";
            case PLAIN, NATIVE -> "The online processors broadcast their " + what + ".";
            case CHAIN ->
                "Chain round " + (turn.round() - turn.firstRound() + 1) + " of "
                        + (turn.lastRound() - turn.firstRound() + 1) + ": the online processors sign and broadcast "
                        + (turn.relays() ? "the chains of the round before." : "their inputs.");
            case CLAIM ->
                "The signed " + what + " are passed on as claims"
                        + (turn.round() < turn.lastRound() ? "." : ", and each processor delivers them or lambda.");
            case RELAY ->
                "The online processors relay all the signed " + what + " that were claimed to them. A processor"
                        + " delivers lambda for a sender whose claims or relays leave a doubt, and whatever a majority"
                        + " relayed is likely.";
        };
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

    static String ofPairs(Heard pairs) {
        return "Holds pairs from " + Phrases.count(pairs.heardOf().size(), "origin") + ": " + ofCounts(pairs) + ".";
    }

    static String ofReceived(int heardOf, List<Received> received) {
        return "Hears of " + Phrases.count(heardOf, "processor") + ": "
                + Phrases.list(
                        received.size(),
                        index -> received.get(index).message() + " from "
                                + received.get(index).count() + " of them")
                + ".";
    }

    /** Such as "0 from 2 of them, 1 from 1 of them". */
    static String ofCounts(Heard heard) {
        return list(heard, senders -> senders.size() + " of them");
    }

    /** What a processor has from some senders, such as "lambda from 1, with 0 from 1 only likely". */
    static String ofPart(Heard heard, ProcessorSet senders) {
        Heard part = heard.restrictedTo(senders);
        Heard onlyLikely = onlyLikely(part);
        return (part.size() == 0 ? "nothing from " + who(senders) : list(part, Narration::who))
                + (onlyLikely.size() == 0 ? "" : " (only likely: " + list(onlyLikely, Narration::who) + ")");
    }

    /** Nothing, unless these are the deliveries of a graded round. */
    static String ofLikely(Heard heard) {
        Heard likely = heard.likely();
        Heard only = onlyLikely(heard);
        return likely == null
                ? ""
                : only.size() == 0 && likely.size() > 0
                        ? " All that is likely is also delivered."
                        : " Likely: " + ofCounts(likely) + ". Only likely: " + list(only, Narration::who) + ".";
    }

    /** The likely messages that are not delivered. */
    static Heard onlyLikely(Heard heard) {
        Heard likely = heard.likely();
        Heard.Builder only = new Heard.Builder();
        for (int index = 0; likely != null && index < likely.size(); index++) {
            only.add(likely.senders(index).minus(heard.sendersOf(likely.message(index))), likely.message(index));
        }
        return only.build();
    }

    private static String list(Heard heard, Function<ProcessorSet, String> senders) {
        return heard.size() == 0
                ? "nothing"
                : Phrases.list(
                        heard.size(),
                        index -> Links.text(heard.message(index)) + " from " + senders.apply(heard.senders(index)));
    }

    /** The facts of a group, and what it makes of them. */
    static String ofGroup(Turn turn, String facts, @Nullable Inference conclusion) {
        if (conclusion == null) {
            List<Step> steps = turn.delivery().steps();
            Step last = steps.get(steps.size() - 1);
            return turn.step() == last ? facts : facts + " Nothing is delivered before the " + last + "s are in.";
        }
        return facts + " " + turn.situation().round().wording().lead() + " " + conclusion.message() + ": "
                + conclusion.reason() + ".";
    }
}
