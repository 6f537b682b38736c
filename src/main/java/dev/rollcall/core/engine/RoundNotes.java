package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.algorithm.Conclusion;
import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.algorithm.Pairs;
import dev.rollcall.core.algorithm.Task;
import dev.rollcall.core.engine.RoundTrace.Paired;
import dev.rollcall.core.engine.RoundTrace.Received;
import dev.rollcall.core.engine.RoundTrace.Receivers;
import dev.rollcall.core.engine.RoundTrace.Sent;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Partition;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trace of one round while it is being written. */
final class RoundNotes {
    /** All that a trace shows of a group, apart from who is in it. */
    private record State(
            int value,
            @Nullable Heard heard,
            @Nullable Pairs pairs,
            @Nullable Conclusion conclusion) {}

    private static final int MOST_LISTED_FOLLOWERS = 10_000;

    private final Turn turn;
    private final Task task;
    private final int instance;
    private final ProcessorSet all;
    private final List<Sent> sent;
    private final Map<State, ProcessorSet> states = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Violation> violations = new ArrayList<>();
    private @Nullable Leaders leaders;
    private @Nullable Boolean goodElection;

    RoundNotes(Round round, ProcessorSet all, Task task, int instance) {
        this.turn = round.turn();
        this.task = task;
        this.instance = instance;
        this.all = all;
        this.sent = Links.of(round, all);
    }

    void heard(Group before, Heard heard, @Nullable Conclusion conclusion) {
        note(before, before.members(), heard, null, conclusion);
    }

    void extracted(ProcessorSet holders, Pairs pairs, @Nullable Conclusion candidate) {
        turn.groups().forEach(group -> note(group, holders, null, pairs, candidate));
    }

    private void note(
            Group group,
            ProcessorSet among,
            @Nullable Heard heard,
            @Nullable Pairs pairs,
            @Nullable Conclusion conclusion) {
        Message latest = conclusion == null ? group.message() : conclusion.message();
        // A proposal is a vote, and does not yet change what its sender holds.
        boolean holdsIt = latest.kind().hasValue() && latest.kind() != Message.Kind.PROPOSE_COMMIT;
        if (group.members().intersects(among)) {
            State state = new State(holdsIt ? latest.value() : group.input(), heard, pairs, conclusion);
            states.merge(state, group.members().intersect(among), ProcessorSet::union);
        }
    }

    void elected(Leaders leaders, boolean good) {
        this.leaders = leaders;
        this.goodElection = good;
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    void output(Output output) {
        outputs.add(output);
    }

    void violated(Violation violation) {
        violations.add(violation);
    }

    RoundTrace toTrace() {
        if (states.isEmpty()) {
            turn.groups().forEach(group -> note(group, all, null, null, null));
        }
        List<Receivers> groups = new ArrayList<>();
        states.forEach((state, members) -> describe(state, members, groups));
        groups.sort(Comparator.comparingInt(group -> group.processors().first()));
        List<Following> followings = leaders == null ? List.of() : followings(leaders);
        StringJoiner summary = new StringJoiner(" ").add(Narration.ofRound(turn, groups));
        if (goodElection != null) {
            summary.add(Narration.ofElection(goodElection, followings, turn));
        }
        remarks.forEach(summary::add);
        violations.forEach(violation -> summary.add(Narration.ofViolation(violation)));
        return new RoundTrace(
                turn.round(),
                turn.attendance().online(),
                turn.impersonated(),
                task,
                instance,
                turn.phase(),
                turn.step(),
                summary.toString(),
                sent,
                groups,
                goodElection,
                followings,
                outputs,
                violations);
    }

    private void describe(State state, ProcessorSet members, List<Receivers> groups) {
        Heard heard = state.heard();
        if (heard != null) {
            List<Received> received = IntStream.range(0, heard.size())
                    .mapToObj(index -> received(heard.senders(index), Links.text(heard.message(index))))
                    .toList();
            groups.add(receivers(state, members, heard.heardOf(), received));
            return;
        }
        // No rule has read this round's messages, so the group is shown by what arrived on its links.
        List<ProcessorSet> kinds = new ArrayList<>(List.of(members));
        sent.forEach(message -> Partition.refine(kinds, message.to()));
        for (ProcessorSet kind : kinds) {
            Map<String, ProcessorSet> senders = new LinkedHashMap<>();
            sent.stream()
                    .filter(message -> message.to().intersects(kind))
                    .forEach(message -> senders.merge(message.message(), message.from(), ProcessorSet::union));
            List<Received> received = new ArrayList<>();
            senders.forEach((message, from) -> received.add(received(from, message)));
            ProcessorSet heardOf = senders.values().stream().reduce(ProcessorSet.EMPTY, ProcessorSet::union);
            groups.add(receivers(state, kind, heardOf, received));
        }
    }

    private static Received received(ProcessorSet from, String message) {
        return new Received(from, from.size(), message);
    }

    private Receivers receivers(State state, ProcessorSet members, ProcessorSet heardOf, List<Received> received) {
        Pairs pairs = state.pairs();
        Conclusion conclusion = state.conclusion();
        return new Receivers(
                members,
                state.value(),
                heardOf.size(),
                received,
                pairs == null
                        ? null
                        : IntStream.range(0, pairs.size())
                                .mapToObj(index -> new Paired(pairs.value(index), pairs.origins(index)))
                                .toList(),
                leaders == null
                        ? null
                        : ProcessorSet.of(Arrays.stream(members.toArray())
                                .map(leaders::leaderOf)
                                .toArray()),
                conclusion == null ? null : conclusion.rule(),
                conclusion == null ? null : conclusion.message(),
                Narration.ofGroup(turn, heardOf.size(), received, pairs, conclusion));
    }

    /** Each leader with its followers, unless so many sets would not fit in memory: then the groups alone name them. */
    private List<Following> followings(Leaders elected) {
        if (elected instanceof Leaders.Few few) {
            return few.followings().stream()
                    .filter(following -> !following.followers().isEmpty())
                    .toList();
        }
        OptionalInt common = elected.common();
        if (common.isPresent()) {
            return List.of(new Following(all, common.getAsInt()));
        }
        if (all.size() > MOST_LISTED_FOLLOWERS) {
            return List.of();
        }
        Map<Integer, ProcessorSet> followers = new TreeMap<>();
        for (int processor : all.toArray()) {
            followers.merge(elected.leaderOf(processor), ProcessorSet.of(processor), ProcessorSet::union);
        }
        List<Following> followings = new ArrayList<>();
        followers.forEach((leader, members) -> followings.add(new Following(members, leader)));
        return followings;
    }
}
