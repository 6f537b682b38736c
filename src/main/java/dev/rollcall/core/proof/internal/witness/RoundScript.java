package dev.rollcall.core.proof.internal.witness;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import dev.rollcall.core.moves.Script;
import dev.rollcall.core.proof.internal.round.Leadership;
import dev.rollcall.core.proof.internal.round.Receiver;
import dev.rollcall.core.proof.internal.round.RoundTable;
import dev.rollcall.core.proof.internal.round.RulePath;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.smt.WholeNumberSolver;
import dev.rollcall.core.protocol.Round;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives names to the numbers of one solved round, and writes it into a script. */
final class RoundScript {
    private final UnfoldedProtocol protocol;
    private final RoundFlows flows;
    private final WholeNumberSolver solution;
    private final RoundTable table;
    private final Leadership leadership;
    private final ProcessorSet all;
    private Heard broadcasts = Heard.NOTHING;
    private ProcessorSet impersonated = ProcessorSet.EMPTY;

    RoundScript(UnfoldedProtocol protocol, RoundFlows flows, WholeNumberSolver solution, int n) {
        this.protocol = protocol;
        this.flows = flows;
        this.solution = solution;
        this.table = flows.counts.table();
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
                Map<Receiver.Links, ProcessorSet> links = linksOf(flow.receiver());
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
        table.alphabet().delivery().sends(sets, views).forEach(sends -> script.enter(sets, sends));
        return after;
    }

    private Attendance chooseSenders(Groups tossed) {
        for (Message message : flows.counts.sayable()) {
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

    /** The impersonated, by what this receiver gets from them. Each takes the same stance towards all receivers. */
    private Map<Receiver.Links, ProcessorSet> linksOf(Receiver receiver) {
        Map<Receiver.Links, ProcessorSet> links = new LinkedHashMap<>();
        ProcessorSet unbound = impersonated;
        ProcessorSet spare = ProcessorSet.EMPTY;
        for (int row = 0; row < table.rows().size(); row++) {
            ProcessorSet taking = unbound.lowest(
                    solution.valueOf(flows.counts.taking(table.rows().get(row))));
            unbound = unbound.minus(taking);
            spare = spare.union(deal(taking, receiver.ofRow(row), links));
        }
        deal(spare.union(unbound), receiver.common(), links);
        return links;
    }

    /** Gives each unknown as many of these senders as the solution says, and gives back the rest. */
    private ProcessorSet deal(
            ProcessorSet senders, List<Receiver.Links> unknowns, Map<Receiver.Links, ProcessorSet> links) {
        ProcessorSet rest = senders;
        for (Receiver.Links unknown : unknowns) {
            ProcessorSet some = rest.lowest(solution.valueOf(unknown.count()));
            links.put(unknown, some);
            rest = rest.minus(some);
        }
        return rest;
    }

    /** The links that are counted as the leader's is all carry what the leader's does. */
    private Heard heard(Receiver receiver, Map<Receiver.Links, ProcessorSet> links, long leaderLink) {
        Heard heard = table.alphabet().delivery().undisturbed(broadcasts);
        for (Map.Entry<Receiver.Links, ProcessorSet> senders : links.entrySet()) {
            Receiver.Links unknown = senders.getKey();
            long link = receiver.standingFor(leaderLink).contains(unknown) ? leaderLink : unknown.link();
            heard = table.alphabet().cellOn(link).addedTo(heard, senders.getValue());
        }
        return heard;
    }

    private int leader(Receiver receiver, Map<Receiver.Links, ProcessorSet> links, long link, Attendance sets) {
        if (link == RulePath.NOT_ASKED) {
            Message winner = leadership.winner();
            return (winner == null ? sets.wellBehaved() : broadcasts.sendersOf(winner)).first();
        }
        if (solution.isTrue(receiver.byWellBehaved(link, leadership))) {
            return broadcasts
                    .sendersOf(Objects.requireNonNull(table.sentByWellBehaved(link)))
                    .first();
        }
        return links.entrySet().stream()
                .filter(each -> receiver.standingFor(link).contains(each.getKey())
                        && !each.getValue().isEmpty())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> all.minus(sets.online()))
                .first();
    }
}
