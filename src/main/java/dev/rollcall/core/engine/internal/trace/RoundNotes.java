package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.algorithm.Pairs;
import dev.rollcall.core.engine.Output;
import dev.rollcall.core.engine.RoundTrace;
import dev.rollcall.core.engine.RoundTrace.Paired;
import dev.rollcall.core.engine.RoundTrace.Received;
import dev.rollcall.core.engine.RoundTrace.Receivers;
import dev.rollcall.core.engine.RoundTrace.Sent;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Partition;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.SetUnion;
import dev.rollcall.core.model.Step;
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
    private record Reading(
            int value,
            @Nullable Heard heard,
            @Nullable Pairs pairs,
            @Nullable Inference conclusion) {}

    private static final int MOST_LISTED_FOLLOWERS = 10_000;

    /** Past this many pairs of a send and a receiver, signed messages are listed by content, and not signer by signer. */
    private static final long MOST_LISTED_LINKS = 1 << 19;

    private final Turn turn;
    private final String task;
    private final int instance;
    private final ProcessorSet all;
    private final List<Sent> sent;
    private final Map<Reading, ProcessorSet> readings = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Violation> violations = new ArrayList<>();
    private @Nullable ProcessorSet tosses;
    private @Nullable Leaders leaders;
    private @Nullable Boolean goodElection;

    RoundNotes(Traffic round, ProcessorSet all, String task, int instance) {
        this.turn = round.turn();
        this.task = task;
        this.instance = instance;
        this.all = all;
        this.sent = Links.of(round, all);
    }

    /** In a round of chains, what was heard stands for the pairs held. */
    void heard(ProcessorSet members, int value, Heard heard, @Nullable Inference conclusion) {
        Reading reading = turn.step() == Step.CHAIN
                ? new Reading(value, null, new Pairs(heard), conclusion)
                : new Reading(value, heard, null, conclusion);
        readings.merge(reading, members, ProcessorSet::union);
    }

    void tossed(ProcessorSet ones) {
        tosses = ones;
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
        if (readings.isEmpty()) {
            for (int index = 0; index < turn.groups().size(); index++) {
                Reading unchanged =
                        new Reading(turn.situation().states().get(index).value(), null, null, null);
                readings.merge(unchanged, turn.groups().get(index).members(), ProcessorSet::union);
            }
        }
        List<Receivers> groups = new ArrayList<>();
        readings.forEach((reading, members) -> describe(reading, members, groups));
        groups.sort(Comparator.comparingInt(group -> group.processors().first()));
        List<Following> followings = leaders == null ? List.of() : followings(leaders);
        StringJoiner summary = new StringJoiner(" ").add(Narration.ofRound(turn, groups));
        if (tosses != null) {
            summary.add(Narration.ofToss(tosses, all));
        }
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
                turn.situation().round().name(),
                turn.step(),
                summary.toString(),
                sent,
                groups,
                goodElection,
                followings,
                outputs,
                violations,
                tosses);
    }

    private void describe(Reading reading, ProcessorSet members, List<Receivers> groups) {
        Heard heard = reading.heard();
        if (heard != null) {
            List<Received> received = IntStream.range(0, heard.size())
                    .mapToObj(index -> received(heard.senders(index), Links.text(heard.message(index))))
                    .toList();
            groups.add(receivers(reading, members, heard.heardOf(), received));
            return;
        }
        // No rule has read this round's messages, so the group is shown by what arrived on its links.
        List<ProcessorSet> kinds = new ArrayList<>(List.of(members));
        sent.forEach(message -> Partition.refine(kinds, message.to()));
        boolean byContent = (long) kinds.size() * sent.size() > MOST_LISTED_LINKS;
        List<String> texts = sent.stream()
                .map(one -> byContent ? Links.withoutSigner(one.message()) : one.message())
                .toList();
        for (ProcessorSet kind : kinds) {
            Map<String, SetUnion> senders = new LinkedHashMap<>();
            SetUnion heardOf = new SetUnion();
            for (int index = 0; index < sent.size(); index++) {
                if (sent.get(index).to().contains(kind.first())) {
                    senders.computeIfAbsent(texts.get(index), text -> new SetUnion())
                            .add(sent.get(index).from());
                    heardOf.add(sent.get(index).from());
                }
            }
            List<Received> received = new ArrayList<>();
            senders.forEach((message, from) -> received.add(received(from.toSet(), message)));
            groups.add(receivers(reading, kind, heardOf.toSet(), received));
        }
    }

    private static Received received(ProcessorSet from, String message) {
        return new Received(from, from.size(), message);
    }

    private Receivers receivers(Reading reading, ProcessorSet members, ProcessorSet heardOf, List<Received> received) {
        Pairs pairs = reading.pairs();
        Inference conclusion = reading.conclusion();
        return new Receivers(
                members,
                reading.value(),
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
