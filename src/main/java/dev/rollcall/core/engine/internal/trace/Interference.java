package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.SetUnion;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says what the adversary's sends did in one round of the protocol. Had it sent nothing, every processor would have
 * heard exactly the broadcasts of the well-behaved, in a plain round, a simulated one and chains alike. So the rule is
 * run again on those, in the same state and with the same leader.
 */
final class Interference {
    private static final int MOST_TOLD = 3;
    private static final int LONGEST_SET = 40;

    /** What some processors conclude, and would have concluded. The states are told only if nothing else differs. */
    private record Change(Inference actual, Inference unaided, String states) {}

    /** Those to whom one change happened, and what they heard if that is the same for all. */
    private static final class Affected {
        final SetUnion members = new SetUnion();

        @Nullable
        Heard heard;

        Affected(Heard heard) {
            this.heard = heard;
        }
    }

    private final Turn turn;
    private final ProcessorSet all;
    private final Map<Change, Affected> changes = new LinkedHashMap<>();

    Interference(Turn turn, ProcessorSet all) {
        this.turn = turn;
        this.all = all;
    }

    /** Takes the reaction of some members of a group. */
    void compare(int group, ProcessorSet members, Heard heard, Reaction<?> actual, @Nullable Leaders leaders) {
        if (heard.equals(turn.broadcasts())) {
            return;
        }
        for (Following following :
                leaders == null ? List.of(new Following(members, 0)) : leaders.among(members, turn.broadcasts())) {
            Change change = changeOf(turn.situation(), group, following.leader(), actual);
            if (change != null) {
                Affected affected = changes.computeIfAbsent(change, first -> new Affected(heard));
                affected.members.add(following.followers());
                affected.heard = heard.equals(affected.heard) ? heard : null;
            }
        }
    }

    @SuppressWarnings("unchecked") // The reaction is to the round of this situation.
    private <S extends State> @Nullable Change changeOf(
            Situation<S> situation, int group, int leader, Reaction<?> actual) {
        Reaction<S> unaided;
        try {
            unaided = situation
                    .guard()
                    .react(situation.round(), situation.states().get(group), new Inbox(turn.broadcasts(), leader));
        } catch (FaultyProtocolException elsewhere) {
            // This trial never gave the rule that inbox, so it still has a trace.
            return null;
        }
        if (unaided.state().equals(actual.state()) && unaided.rule().equals(actual.rule())) {
            return null;
        }
        Inference with = Inference.of(situation.round(), (Reaction<S>) actual);
        Inference without = Inference.of(situation.round(), unaided);
        return new Change(
                with,
                without,
                with.equals(without) ? ", in the state " + actual.state() + " and not " + unaided.state() : "");
    }

    /** None if the adversary changed no reaction. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        int untold = 0;
        for (Map.Entry<Change, Affected> entry : changes.entrySet()) {
            if (sentences.size() < MOST_TOLD) {
                sentences.add(tell(entry.getKey(), entry.getValue(), sentences.isEmpty()));
            } else {
                untold += entry.getValue().members.size();
            }
        }
        if (untold > 0) {
            sentences.add("The sends also change the reaction of " + Phrases.count(untold, "other processor") + ".");
        }
        return sentences;
    }

    private String tell(Change change, Affected affected, boolean first) {
        ProcessorSet members = affected.members.toSet();
        boolean one = members.size() == 1;
        String opening = first
                ? "Without the adversary's sends" + rounds() + ", " + who(members) + " would have "
                        + (turn.step() == Step.CHAIN ? "held pairs from " : "heard of ") + counts(turn.broadcasts())
                        + " and concluded "
                : "Without them, " + who(members) + " would have concluded ";
        Heard heard = affected.heard;
        String hearing = heard == null
                ? ""
                : (turn.step() == Step.CHAIN
                                ? (one ? "holds" : "hold") + " pairs from "
                                : one ? "hears of " : "hear of ")
                        + counts(heard) + " and ";
        Inference actual = change.actual();
        return opening + change.unaided().message() + ": " + change.unaided().reason() + ". As it is, "
                + (one ? "it " : "they ") + hearing + (one ? "concludes " : "conclude ")
                + (actual.message().equals(change.unaided().message()) ? "the same" : actual.message())
                + (change.states().isEmpty() ? ": " + actual.reason() : change.states()) + ".";
    }

    private String rounds() {
        return turn.relays()
                ? " in rounds " + turn.firstRound() + (turn.round() == turn.firstRound() + 1 ? " and " : " to ")
                        + turn.round()
                : "";
    }

    private String who(ProcessorSet members) {
        if (members.size() > 1 && members.equals(all)) {
            return "all processors";
        }
        String listed = members.toString();
        if (listed.length() > LONGEST_SET) {
            return Phrases.count(members.size(), "processor");
        }
        return (members.size() == 1 ? "processor " : "processors ") + listed;
    }

    /** Such as "3 processors (0 from 2 of them, 1 from 1 of them)". */
    private String counts(Heard heard) {
        return Phrases.count(heard.heardOf().size(), turn.step() == Step.CHAIN ? "origin" : "processor") + " ("
                + Phrases.list(
                        heard.size(),
                        index -> Links.text(heard.message(index)) + " from "
                                + heard.senders(index).size() + " of them")
                + ")";
    }
}
