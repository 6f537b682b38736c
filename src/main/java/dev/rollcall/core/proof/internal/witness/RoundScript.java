package dev.rollcall.core.proof.internal.witness;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import dev.rollcall.core.moves.Script;
import dev.rollcall.core.moves.round.SendsForViews;
import dev.rollcall.core.proof.internal.round.Leadership;
import dev.rollcall.core.proof.internal.round.Receiver;
import dev.rollcall.core.proof.internal.round.RoundAlphabet;
import dev.rollcall.core.proof.internal.round.RulePath;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.smt.WholeNumberSolver;
import dev.rollcall.core.protocol.Round;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives names to the numbers of one solved round, and writes it into a script. */
final class RoundScript {
    private final UnfoldedProtocol protocol;
    private final RoundFlows flows;
    private final WholeNumberSolver solution;
    private final RoundAlphabet alphabet;
    private final Leadership leadership;
    private final ProcessorSet all;
    private Heard broadcasts = Heard.NOTHING;
    private ProcessorSet impersonated = ProcessorSet.EMPTY;

    RoundScript(UnfoldedProtocol protocol, RoundFlows flows, WholeNumberSolver solution, int n) {
        this.protocol = protocol;
        this.flows = flows;
        this.solution = solution;
        this.alphabet = flows.counts.alphabet();
        this.leadership = flows.step.leadership();
        this.all = ProcessorSet.range(1, n);
    }

    /** From the processors of each state before the round, to those before the next. */
    Groups write(Groups before, Script script) {
        int place = flows.step.from().place();
        Round<?> round = protocol.locals().round(place);
        Groups tossed = new Groups();
        Groups byCoin = new Groups();
        for (RoundFlows.Toss toss : flows.tosses) {
            ProcessorSet some = before.take(toss.state(), solution.valueOf(toss.count()));
            tossed.add(toss.tossed(), some);
            byCoin.add(toss.coin(), some);
        }
        Attendance sets = chooseSenders(tossed);
        Groups after = new Groups();
        List<View> views = new ArrayList<>();
        int[] leaders = new int[all.size()];
        for (RoundFlows.Flow flow : flows.flows) {
            ProcessorSet receivers = tossed.take(flow.from(), solution.valueOf(flow.count()));
            if (!receivers.isEmpty()) {
                long leaderLink = pathOf(flow).leaderLink();
                Groups links = linksOf(flow.receiver());
                views.add(new View(receivers, heard(flow.receiver(), links, leaderLink)));
                int leader = leader(flow.receiver(), links, leaderLink, sets);
                Arrays.stream(receivers.toArray()).forEach(receiver -> leaders[receiver - 1] = leader);
                after.add(protocol.between().carry(place, flow.to()), receivers);
            }
        }
        if (round.toss() != null) {
            script.toss(byCoin.get(1));
        }
        if (round.elects()) {
            script.elect(Arrays.stream(leaders).boxed().toList());
        }
        SendsForViews.sendsOfGroups(protocol.settings().firstStep(round.delivery()), sets, views)
                .forEach(sends -> script.enter(sets, sends));
        return after;
    }

    private Attendance chooseSenders(Groups tossed) {
        for (Message message : alphabet.sayable()) {
            ProcessorSet able =
                    tossed.inAny(state -> flows.messageOf((int) state).equals(message));
            broadcasts = broadcasts.with(able.lowest(solution.valueOf(flows.counts.wellBehaved(message))), message);
        }
        impersonated = all.minus(broadcasts.heardOf()).lowest(solution.valueOf(flows.counts.impersonated()));
        return Attendance.of(broadcasts.heardOf().union(impersonated), impersonated);
    }

    private RulePath pathOf(RoundFlows.Flow flow) {
        return flow.paths().stream()
                .filter(path -> solution.isTrue(flow.receiver().takes(List.of(path), leadership)))
                .findFirst()
                .orElseThrow();
    }

    /** The impersonated, by what their links to this receiver carry. Each backs the same message for all receivers. */
    private Groups linksOf(Receiver receiver) {
        long lambda = alphabet.simulated() ? alphabet.only(Message.lambda()) : -1;
        Groups links = new Groups();
        ProcessorSet left = impersonated;
        for (var link : receiver.links().entrySet()) {
            if (link.getKey() != lambda) {
                int count = solution.valueOf(link.getValue());
                ProcessorSet able = left.lowest(
                        alphabet.simulated() ? solution.valueOf(flows.counts.backers(link.getKey())) : count);
                links.add(link.getKey(), able.lowest(count));
                links.add(lambda, able.minus(able.lowest(count)));
                left = left.minus(able);
            }
        }
        return links;
    }

    /** The links that are counted as the leader's is all carry what the leader's does. */
    private Heard heard(Receiver receiver, Groups links, long leaderLink) {
        Heard.Builder heard = new Heard.Builder(broadcasts);
        for (long link : receiver.links().keySet()) {
            boolean likeLeader = leaderLink != RulePath.NOT_ASKED && receiver.representativeOf(leaderLink) == link;
            alphabet.in(likeLeader ? leaderLink : link).forEach(message -> heard.add(links.get(link), message));
        }
        return heard.build();
    }

    private int leader(Receiver receiver, Groups links, long link, Attendance sets) {
        if (link == RulePath.NOT_ASKED) {
            Message winner = leadership.winner();
            return (winner == null ? sets.wellBehaved() : broadcasts.sendersOf(winner)).first();
        }
        if (solution.isTrue(receiver.byWellBehaved(link, leadership))) {
            return broadcasts.sendersOf(alphabet.in(link).get(0)).first();
        }
        return solution.isTrue(receiver.byImpersonated(link, leadership))
                ? links.get(receiver.representativeOf(link)).first()
                : all.minus(sets.online()).first();
    }
}
