package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.Output;
import dev.rollcall.core.engine.RoundTrace;
import dev.rollcall.core.engine.RoundTrace.Receivers;
import dev.rollcall.core.engine.RoundTrace.Sent;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.protocol.Tally;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers what happens in each round, and hands it on as a {@link RoundTrace} when the next one starts. */
public final class Tracer implements Observer {
    private static final int MOST_LISTED_FOLLOWERS = 10_000;

    private final ProcessorSet all;
    private final String protocol;
    private final Consumer<RoundTrace> consumer;
    private final boolean skims;
    private final Deque<String> running = new ArrayDeque<>();
    private final Map<String, Integer> instances = new HashMap<>();
    private final Glossary glossary = new Glossary();
    private int period;
    private @Nullable Notes notes;

    /** One that skims leaves out the messages and the rules, and groups the processors by their values alone. */
    public Tracer(Spec spec, boolean skims, Consumer<RoundTrace> consumer) {
        this.all = ProcessorSet.range(1, spec.n());
        this.protocol = spec.protocol().name();
        this.skims = skims;
        this.consumer = consumer;
    }

    @Override
    public void enteredPeriod(int period) {
        this.period = period;
    }

    @Override
    public void began(Subroutine<?> subroutine) {
        if (running.isEmpty()) {
            instances.merge(subroutine.name(), 1, Integer::sum);
        }
        running.addLast(subroutine.name());
    }

    @Override
    public void sent(Traffic round) {
        finished();
        notes = new Notes(round);
    }

    @Override
    public void tossed(ProcessorSet ones) {
        notes().tosses = ones;
        notes().remarks.add(Narration.ofToss(ones, all));
    }

    @Override
    public void heard(ProcessorSet members, int value, Heard heard, @Nullable Inference conclusion) {
        notes().groups.heard(members, value, skims ? Heard.NOTHING : heard, skims ? null : conclusion);
    }

    @Override
    public void reacted(int group, ProcessorSet members, Heard heard, Reaction<?> reaction) {
        if (!skims) {
            notes().interference.compare(group, members, heard, reaction, notes().leaders);
        }
    }

    @Override
    public void elected(Leaders leaders, boolean good) {
        Notes round = notes();
        round.goodElection = good;
        if (!skims) {
            round.leaders = leaders;
            round.followings = followings(leaders);
            round.remarks.add(Narration.ofElection(good, round.followings, round.turn));
        }
    }

    @Override
    public void ended(Subroutine<?> subroutine, List<Group> outputs) {
        running.removeLast();
        Heard.Builder messages = new Heard.Builder();
        outputs.forEach(group -> messages.add(group.members(), group.message()));
        notes().remarks.add(subroutine.ending().apply(new Tally(messages.build())));
    }

    @Override
    public void decided(Part.Decision<?> decision, ProcessorSet deciders) {
        notes().remarks.add(Narration.ofDecision(decision, deciders, all));
    }

    @Override
    public void output(Output output) {
        notes().outputs.add(output);
    }

    @Override
    public void violated(Violation violation) {
        notes().violations.add(violation);
        notes().remarks.add(Narration.ofViolation(violation));
    }

    @Override
    public void finished() {
        if (notes != null) {
            consumer.accept(notes.toTrace());
            notes = null;
        }
    }

    private Notes notes() {
        return Objects.requireNonNull(notes);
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
        Map<Integer, ProcessorSet> followers = new TreeMap<>();
        for (int processor = 1; all.size() <= MOST_LISTED_FOLLOWERS && processor <= all.size(); processor++) {
            followers.merge(elected.leaderOf(processor), ProcessorSet.of(processor), ProcessorSet::union);
        }
        return followers.entrySet().stream()
                .map(leader -> new Following(leader.getValue(), leader.getKey()))
                .toList();
    }

    /** The trace of the running round while it is being written. */
    private final class Notes {
        final String task = running.isEmpty() ? protocol : running.getFirst();
        final int instance = running.isEmpty() ? period : instances.getOrDefault(task, 1);
        final Turn turn;
        final List<Sent> sent;
        final GroupNotes groups;
        final Interference interference;
        final List<String> remarks = new ArrayList<>();
        final List<Output> outputs = new ArrayList<>();
        final List<Violation> violations = new ArrayList<>();
        List<Following> followings = List.of();
        private @Nullable ProcessorSet tosses;
        private @Nullable Leaders leaders;
        private @Nullable Boolean goodElection;

        Notes(Traffic round) {
            turn = round.turn();
            sent = skims ? List.of() : Links.of(round, all);
            groups = new GroupNotes(turn, all, sent);
            interference = new Interference(turn, all);
        }

        RoundTrace toTrace() {
            List<Receivers> described = groups.describe(leaders);
            StringJoiner summary = new StringJoiner(" ").add(Narration.ofRound(turn, groups.conclusions()));
            remarks.forEach(summary::add);
            if (groups.isAbridged()) {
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
                    described,
                    goodElection,
                    followings,
                    outputs,
                    violations,
                    tosses);
        }
    }
}
