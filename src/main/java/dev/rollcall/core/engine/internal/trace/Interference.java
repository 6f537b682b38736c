package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says what the adversary's sends did in one round of the protocol. Had it sent nothing, every processor would have
 * heard exactly the broadcasts of the well-behaved, however the round is delivered. So the rule is run again on those, in
 * the same state and with the same leader.
 */
final class Interference {
    private static final int MOST_TOLD = 3;

    /** What some processors conclude, and would have concluded. The states are told only if nothing else differs. */
    record Change(Inference actual, Inference unaided, String states, boolean sameState) {
        /** Such as "commit(0) and not adopt(1)". */
        String inShort() {
            if (!actual.message().equals(unaided.message())) {
                return actual.message() + " and not " + unaided.message();
            }
            return actual.message()
                    + (actual.rule().equals(unaided.rule())
                            ? states
                            : " by the rule " + actual.rule() + " and not " + unaided.rule());
        }
    }

    /** Those to whom one change happened, and what they heard if that is the same for all. */
    private record Affected(ProcessorSet members, @Nullable Heard heard) {
        Affected and(Affected more) {
            return new Affected(members.union(more.members), Objects.equals(heard, more.heard) ? heard : null);
        }
    }

    private final Turn turn;
    private final ProcessorSet all;
    private final Heard undisturbed;
    private final Map<Change, Affected> changes = new LinkedHashMap<>();
    private int untold;
    private @Nullable Leaders byBroadcast;

    Interference(Turn turn, ProcessorSet all) {
        this.turn = turn;
        this.all = all;
        this.undisturbed = turn.delivery().undisturbed(turn.broadcasts());
    }

    /** Takes the reaction of some members of a group. */
    void compare(int group, ProcessorSet members, Heard heard, Reaction<?> actual, @Nullable Leaders leaders) {
        if (heard.equals(undisturbed)) {
            return;
        }
        for (Following following : followings(members, leaders)) {
            Change change = changeOf(turn.situation(), group, undisturbed, following.leader(), actual);
            if (change != null && changes.size() == MOST_TOLD && !changes.containsKey(change)) {
                untold += following.followers().size();
            } else if (change != null) {
                changes.merge(change, new Affected(following.followers(), heard), Affected::and);
            }
        }
    }

    /** All processors are cut by their leaders' broadcasts once, since that is slow where many values are held. */
    private List<Following> followings(ProcessorSet members, @Nullable Leaders leaders) {
        if (leaders == null) {
            return List.of(new Following(members, 0));
        }
        if (byBroadcast == null) {
            byBroadcast = new Leaders.Few(leaders.among(all, turn.broadcasts()));
        }
        return byBroadcast.among(members, turn.broadcasts());
    }

    /** What the rule makes of another inbox. Null if it fails on it: this trial never gave it that one. */
    static <S extends State> @Nullable Reaction<S> react(Situation<S> situation, int group, Heard heard, int leader) {
        try {
            return situation.guard().react(situation.round(), situation.states().get(group), new Inbox(heard, leader));
        } catch (FaultyProtocolException elsewhere) {
            return null;
        }
    }

    @SuppressWarnings("unchecked") // The reaction is to the round of this situation.
    static <S extends State> @Nullable Change changeOf(
            Situation<S> situation, int group, Heard undisturbed, int leader, Reaction<?> actual) {
        Reaction<S> unaided = react(situation, group, undisturbed, leader);
        if (unaided == null
                || (unaided.state().equals(actual.state()) && unaided.rule().equals(actual.rule()))) {
            return null;
        }
        Inference with = Inference.of(situation.round(), (Reaction<S>) actual);
        Inference without = Inference.of(situation.round(), unaided);
        return new Change(
                with,
                without,
                with.equals(without) ? ", in the state " + actual.state() + " and not " + unaided.state() : "",
                unaided.state().equals(actual.state()));
    }

    /** None if the adversary changed no reaction. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        changes.forEach((change, affected) -> sentences.add(tell(change, affected, sentences.isEmpty())));
        if (untold > 0) {
            sentences.add("The sends also change the reaction of " + Phrases.count(untold, "other processor") + ".");
        }
        return sentences;
    }

    private String tell(Change change, Affected affected, boolean first) {
        ProcessorSet members = affected.members();
        boolean one = members.size() == 1;
        String who = one || !members.equals(all) ? Narration.who(members) : "all processors";
        boolean chains = turn.delivery().relaysChains();
        String opening = first
                ? "Without the adversary's sends" + rounds() + ", " + who + " would have "
                        + (chains ? "held pairs from " : "heard of ") + counts(turn.broadcasts()) + " and concluded "
                : "Without them, " + who + " would have concluded ";
        Heard heard = affected.heard;
        String hearing = heard == null
                ? ""
                : (chains ? "hold" : "hear") + (one ? "s" : "") + (chains ? " pairs from " : " of ") + counts(heard)
                        + " and ";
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

    /** Such as "3 processors (0 from 2 of them, 1 from 1 of them)". */
    private String counts(Heard heard) {
        Heard likely = heard.likely();
        return Phrases.count(heard.heardOf().size(), turn.delivery().relaysChains() ? "origin" : "processor") + " ("
                + Narration.ofCounts(heard) + (likely == null ? "" : "; likely: " + Narration.ofCounts(likely)) + ")";
    }
}
