package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.Output;
import dev.rollcall.core.engine.RoundTrace;
import dev.rollcall.core.engine.RoundTrace.Receivers;
import dev.rollcall.core.engine.RoundTrace.Sent;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.Reaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The trace of one round while it is being written. */
final class RoundNotes {

    private static final int MOST_LISTED_FOLLOWERS = 10_000;

    private final Turn turn;
    private final String task;
    private final int instance;
    private final ProcessorSet all;
    private final List<Sent> sent;
    private final GroupNotes groupNotes;
    private final Interference interference;
    private final List<String> remarks = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Violation> violations = new ArrayList<>();
    private @Nullable ProcessorSet tosses;
    private @Nullable Leaders leaders;
    private @Nullable Boolean goodElection;

    RoundNotes(Traffic round, ProcessorSet all, String task, int instance, boolean skims) {
        this.turn = round.turn();
        this.task = task;
        this.instance = instance;
        this.all = all;
        this.sent = skims ? List.of() : Links.of(round, all);
        this.groupNotes = new GroupNotes(turn, all, sent);
        this.interference = new Interference(turn, all);
    }

    void heard(ProcessorSet members, int value, Heard heard, @Nullable Inference conclusion) {
        groupNotes.heard(members, value, heard, conclusion);
    }

    void reacted(int group, ProcessorSet members, Heard heard, Reaction<?> reaction) {
        interference.compare(group, members, heard, reaction, leaders);
    }

    void tossed(ProcessorSet ones) {
        tosses = ones;
    }

    void elected(@Nullable Leaders leaders, boolean good) {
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

    RoundTrace toTrace(Glossary glossary) {
        List<Receivers> groups = groupNotes.describe(leaders);
        List<Following> followings = leaders == null ? List.of() : followings(leaders);
        StringJoiner summary = new StringJoiner(" ").add(Narration.ofRound(turn, groupNotes.conclusions()));
        if (tosses != null) {
            summary.add(Narration.ofToss(tosses, all));
        }
        if (goodElection != null) {
            summary.add(Narration.ofElection(goodElection, followings, turn));
        }
        remarks.forEach(summary::add);
        violations.forEach(violation -> summary.add(Narration.ofViolation(violation)));
        if (groupNotes.isAbridged()) {
            summary.add(Narration.ofAbridgement(GroupNotes.LISTED_IF_ABRIDGED));
        }
        interference.sentences().forEach(summary::add);
        glossary.explain(task + " " + summary, sent).forEach(summary::add);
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
