package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.internal.network.Elections;
import dev.rollcall.core.engine.internal.network.Network;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.engine.internal.trace.Inference;
import dev.rollcall.core.engine.internal.trace.Observer;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import dev.rollcall.core.program.Guard;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.schedule.Chance;
import dev.rollcall.core.schedule.Coins;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the rounds of a protocol in one trial: the toss, the broadcast, the delivery, the election and the rule. */
final class Exchanges<S extends State> implements Network.Listener {
    private final Coins coins;
    private final Chance coinChance;
    private final Chance leaderChance;
    private final Guard<S> guard;
    private final Referee referee;
    private final @Nullable Observer observer;
    private final Network network;
    private final Elections elections;

    /** Those who broadcast in the running round. */
    private Cohorts<S> senders = new Cohorts<>();

    private int tosses;

    Exchanges(
            Spec spec,
            long trial,
            Arena arena,
            Guard<S> guard,
            Referee referee,
            @Nullable Observer observer,
            BooleanSupplier cancelled) {
        Adversary adversary = spec.adversary().start(arena);
        this.coins = spec.coins();
        this.coinChance = new Chance(spec.seed(), trial, Chance.Purpose.COINS);
        this.leaderChance = new Chance(spec.seed(), trial, Chance.Purpose.LEADERS);
        this.guard = guard;
        this.referee = referee;
        this.observer = observer;
        this.network = new Network(spec, arena, adversary, this, cancelled);
        this.elections = new Elections(spec.leaders(), leaderChance, arena, adversary);
    }

    boolean tossedAtRandom() {
        return coinChance.hasMattered();
    }

    boolean electedAtRandom() {
        return leaderChance.hasMattered();
    }

    TrialCost cost() {
        return network.cost();
    }

    /** Runs the round that is at this place in its period, and gives the states after it. */
    Cohorts<S> run(Round<S> round, List<Instruction<S>> period, int place, Cohorts<S> before) {
        Attendance attendance = network.advance();
        Round.Toss<S> toss = round.toss();
        ProcessorSet ones = toss == null ? ProcessorSet.EMPTY : coins.toss(++tosses, network.all(), coinChance);
        senders = toss == null ? before : tossed(before, round, ones);
        RoundCache.History<S> history = senders.history;
        RoundCache.CachedRound<S> cached =
                history == null ? null : history.cachedRound(round, attendance.wellBehaved());
        Traffic first = network.broadcast(
                attendance,
                new Situation<>(period, place, senders, referee.undecided(), guard),
                senders.groups(state -> guard.send(round, state)),
                cached == null ? broadcasts(round, attendance.wellBehaved()) : cached.broadcasts(),
                round.elects() ? elections.draw(attendance) : null);
        Turn turn = first.turn();
        if (toss != null && observer != null) {
            observer.tossed(ones);
        }
        if (turn.delivery().relaysChains()) {
            referee.beginChains(turn.lastRound() - turn.firstRound() + 1);
        }
        Traffic last = network.passOn(first);
        if (cached != null && !cached.played().matches(last.turn(), last.sends())) {
            cached = null;
        }
        List<View> views = cached == null ? network.deliver(last) : cached.views();
        Round.Rule<S> rule = round.rule();
        // Where the deliveries are the output, their properties are due even from a round that does not simulate.
        if (turn.delivery().hasClaims() || rule == null) {
            referee.checkDeliveries(turn, views);
        }
        if (rule == null) {
            show(views);
            referee.outputDeliveries(views);
            return senders;
        }
        Cohorts<S> next = cached == null ? null : cached.next();
        if (next == null) {
            next = react(round, views, round.elects() ? elect(turn) : null);
        }
        // Chains are delivered as they run, and the reactions to an election depend on its leaders.
        if (history != null && cached == null && !turn.delivery().relaysChains()) {
            history.remember(round, first.turn(), last, views, round.elects() ? null : next);
        }
        return next;
    }

    private Cohorts<S> tossed(Cohorts<S> before, Round<S> round, ProcessorSet ones) {
        Cohorts<S> after = new Cohorts<>();
        for (int place = 0; place < before.size(); place++) {
            for (int coin = 0; coin <= 1; coin++) {
                ProcessorSet members = coin == 0
                        ? before.members(place).minus(ones)
                        : before.members(place).intersect(ones);
                if (!members.isEmpty()) {
                    after.join(members, guard.toss(round, before.get(place), coin));
                }
            }
        }
        return after;
    }

    private Heard broadcasts(Round<S> round, ProcessorSet wellBehaved) {
        Heard.Builder broadcasts = new Heard.Builder(Math.min(2, senders.size()));
        for (int place = 0; place < senders.size(); place++) {
            broadcasts.add(senders.members(place).intersect(wellBehaved), guard.send(round, senders.get(place)));
        }
        return broadcasts.build();
    }

    private Leaders elect(Turn turn) {
        Leaders leaders = elections.settle(turn);
        boolean good = leaders.areGood(turn.wellBehaved());
        referee.elected(good);
        if (observer != null) {
            observer.elected(leaders, good);
        }
        return leaders;
    }

    private Cohorts<S> react(Round<S> round, List<View> views, @Nullable Leaders leaders) {
        Cohorts<S> next = new Cohorts<>();
        for (int index = 0; index < views.size(); index++) {
            View view = views.get(index);
            if (leaders == null) {
                react(round, view.receivers(), view.heard(), 0, next);
            } else {
                for (Following following : leaders.among(view.receivers(), view.heard())) {
                    react(round, following.followers(), view.heard(), following.leader(), next);
                }
            }
        }
        return next;
    }

    private void react(Round<S> round, ProcessorSet receivers, Heard heard, int leader, Cohorts<S> next) {
        network.stopIfCancelled();
        Inbox inbox = new Inbox(heard, leader);
        for (int place = 0; place < senders.size(); place++) {
            if (senders.members(place).intersects(receivers)) {
                Reaction<S> reaction = guard.react(round, senders.get(place), inbox);
                S state = reaction.state();
                ProcessorSet members = senders.members(place).intersect(receivers);
                next.join(members, state);
                if (observer != null) {
                    observer.heard(members, state.value(), heard, Inference.of(round, reaction));
                    observer.reacted(place, members, heard, reaction);
                }
            }
        }
    }

    /** Tells an observer of views that no rule reads. */
    private void show(List<View> views) {
        for (int place = 0; observer != null && place < senders.size(); place++) {
            for (View view : views) {
                if (senders.members(place).intersects(view.receivers())) {
                    observer.heard(
                            senders.members(place).intersect(view.receivers()),
                            senders.get(place).value(),
                            view.heard(),
                            null);
                }
            }
        }
    }

    @Override
    public void entered(int round, Attendance attendance) {
        guard.enterRound(round);
        referee.enter(round, attendance);
    }

    @Override
    public void sent(Traffic traffic) {
        if (observer != null) {
            observer.sent(traffic);
        }
    }

    @Override
    public void extracted(Supplier<List<View>> pairs) {
        if (observer != null) {
            show(pairs.get());
        }
    }
}
