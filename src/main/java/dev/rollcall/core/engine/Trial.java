package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.Conclusion;
import dev.rollcall.core.algorithm.Execution;
import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.algorithm.Pairs;
import dev.rollcall.core.algorithm.Phase;
import dev.rollcall.core.algorithm.Task;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.model.View;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.schedule.Chance;
import dev.rollcall.core.schedule.Chance.Purpose;
import dev.rollcall.core.schedule.Draw;
import dev.rollcall.core.schedule.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One trial: runs the rounds that the algorithm asks for, and applies its rules once per group of like processors. */
final class Trial implements Execution {
    private final Spec spec;
    private final Step noEquivocationStep;
    private final List<Group> inputs = new ArrayList<>();
    private final @Nullable Observer observer;
    private final Referee referee;
    private final Network network;
    private final Elections elections;

    Trial(Spec spec, long trial, @Nullable Observer observer, BooleanSupplier cancelled) {
        this.spec = spec;
        this.noEquivocationStep = spec.noEquivocationStep();
        this.observer = observer;
        Timeline timeline = spec.timeline(trial);
        Heard values =
                spec.inputs().assign(spec.n(), timeline.enter(1), new Chance(spec.seed(), trial, Purpose.INPUTS));
        for (int index = 0; index < values.size(); index++) {
            inputs.add(
                    Group.starting(values.senders(index), values.message(index).value()));
        }
        Arena arena = new Arena(
                timeline,
                new Chance(spec.seed(), trial, Purpose.ADVERSARY),
                spec.weaken().contains(Weakening.STOLEN_KEYS));
        Adversary adversary = spec.adversary().start(arena);
        this.referee = new Referee(spec, timeline.all(), inputs, observer);
        this.network = new Network(spec, arena, adversary, referee, observer, cancelled);
        this.elections =
                new Elections(spec.leaders(), new Chance(spec.seed(), trial, Purpose.LEADERS), arena, adversary);
    }

    TrialResult run() {
        if (observer != null) {
            observer.started(inputs);
        }
        int conciliatorRounds = Objects.requireNonNullElse(spec.conciliatorRounds(), 0);
        try {
            spec.algorithm().run(this, inputs, new Algorithm.Parameters(conciliatorRounds, spec.extraction()));
        } catch (Network.OutOfRounds undecided) {
            // The referee has the outputs so far, and sees that some are missing.
        }
        TrialResult result = referee.result();
        if (observer != null) {
            observer.finished();
        }
        return result;
    }

    @Override
    public List<Group> noEquivocationRound(Phase phase, List<Group> groups, Reaction reaction) {
        return react(groups, deliveries(start(noEquivocationStep, phase, groups)), reaction);
    }

    @Override
    public List<Group> plainRound(Phase phase, List<Group> groups, Reaction reaction) {
        return react(groups, deliveries(start(Step.PLAIN, phase, groups)), reaction);
    }

    @Override
    public List<Group> electionRound(List<Group> groups, LeaderReaction reaction) {
        Round first = start(noEquivocationStep, Phase.LEADER, groups);
        List<View> views = deliveries(first);
        Leaders leaders = elections.settle(first.turn());
        boolean good = leaders.areGood(first.turn().wellBehaved());
        referee.elected(good);
        if (observer != null) {
            observer.elected(leaders, good);
        }
        List<Group> next = new ArrayList<>();
        for (View view : views) {
            for (Following following : leaders.among(view.receivers(), view.heard())) {
                Reaction led = (input, heard) -> reaction.apply(input, heard, following.leader());
                react(groups, following.followers(), view.heard(), led, next);
            }
        }
        return next;
    }

    @Override
    public void deliveryRound(List<Group> groups) {
        Round first = start(noEquivocationStep, Phase.INPUT, groups);
        List<View> views = deliveries(first);
        if (first.turn().step() == Step.PLAIN) {
            // Here the three properties are the task, so they are due even from a round that does not simulate.
            referee.checkSimulatedRound(first.turn(), views);
        }
        if (observer != null) {
            for (View view : views) {
                groups.forEach(group -> observer.heard(part(group, view.receivers()), view.heard(), null));
            }
        }
        referee.outputDeliveries(views);
    }

    @Override
    public List<Group> chainRounds(
            int rounds, List<Group> groups, BinaryOperator<Pairs> extract, Function<Pairs, Conclusion> candidate) {
        referee.beginChains(rounds);
        return new ChainRounds(network, observer, extract).run(rounds, groups, candidate);
    }

    private Round start(Step step, Phase phase, List<Group> groups) {
        Attendance attendance = network.advance();
        Draw draw = phase == Phase.LEADER ? elections.draw(attendance) : null;
        return network.broadcast(attendance, step, phase, groups, step == Step.SIGN ? 2 : 1, draw);
    }

    private List<View> deliveries(Round first) {
        if (first.turn().step() != Step.SIGN) {
            return PlainRound.deliveries(first, network);
        }
        List<View> views = SimulatedRound.deliveries(network.relay(Step.CLAIM, first.turn()), network);
        referee.checkSimulatedRound(first.turn(), views);
        return views;
    }

    private List<Group> react(List<Group> groups, List<View> views, Reaction reaction) {
        List<Group> next = new ArrayList<>();
        for (View view : views) {
            react(groups, view.receivers(), view.heard(), reaction, next);
        }
        return next;
    }

    private void react(List<Group> groups, ProcessorSet receivers, Heard heard, Reaction reaction, List<Group> next) {
        network.stopIfCancelled();
        for (Group group : groups) {
            if (group.members().intersects(receivers)) {
                Conclusion conclusion = reaction.apply(group.input(), heard);
                new Group(group.members().intersect(receivers), group.input(), conclusion.message()).joinTo(next);
                if (observer != null) {
                    observer.heard(part(group, receivers), heard, conclusion);
                }
            }
        }
    }

    private static Group part(Group group, ProcessorSet members) {
        return new Group(group.members().intersect(members), group.input(), group.message());
    }

    @Override
    public void begin(Task task) {
        if (observer != null) {
            observer.began(task);
        }
    }

    @Override
    public void end(Task task, List<Group> taskInputs, List<Group> outputs) {
        referee.checkTask(task, taskInputs, outputs);
        if (observer != null) {
            observer.ended(task, outputs);
        }
    }

    @Override
    public void output(List<Group> groups) {
        referee.output(groups);
    }

    @Override
    public boolean isOver() {
        return referee.allHaveOutput();
    }
}
