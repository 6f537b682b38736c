package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.delivery.Chain;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.delivery.Pairs;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.model.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rounds 1 to N of the deterministic conciliator, with the results of relaying every chain but not its n! cost. A
 * well-behaved processor that extends a chain gives its pair to everyone, after which further chains for that pair tell
 * nobody anything. So only the adversary's chains, and the first relay of each, have to be followed.
 */
final class ChainRounds {
    /**
     * Chains for one value that the adversary sent to the same receivers: one for each of the {@code outermost} signers.
     *
     * @param inner the chain that they all sign; null in the first round, where each is an origin
     */
    private record Arrival(ProcessorSet outermost, @Nullable Chain inner, int value, ProcessorSet to) {
        ProcessorSet origins() {
            return inner == null ? outermost : ProcessorSet.of(inner.origin());
        }

        /** The origins of those that are still chains after one of the well-behaved has signed them. */
        ProcessorSet originsRelayedBy(ProcessorSet wellBehaved) {
            ProcessorSet relayers =
                    to.intersect(wellBehaved).minus(inner == null ? ProcessorSet.EMPTY : inner.signers());
            ProcessorSet extended = relayers.size() > 1 ? outermost : outermost.minus(relayers);
            if (relayers.isEmpty() || extended.isEmpty()) {
                return ProcessorSet.EMPTY;
            }
            return inner == null ? extended : origins();
        }
    }

    private final Network network;
    private final Extraction extraction;

    /** The pairs that have reached everyone on a well-behaved link. */
    private Pairs spread = Pairs.NONE;

    private Map<Pairs, ProcessorSet> holders;

    ChainRounds(Network network, Extraction extraction) {
        this.network = network;
        this.extraction = extraction;
        this.holders = Map.of(Pairs.NONE, network.all());
    }

    /** Runs the rounds after the first. In each view, a value comes from the origins that it is paired with. */
    List<View> deliveries(Traffic first) {
        List<Arrival> arrivals = receive(first, new Pairs(first.turn().broadcasts()));
        while (network.round() < first.turn().lastRound()) {
            network.extracted(this::views);
            Traffic round = network.relay(Step.CHAIN, first.turn());
            Pairs relayed = Pairs.NONE;
            for (Arrival arrival : arrivals) {
                relayed = relayed.with(arrival.originsRelayedBy(round.turn().wellBehaved()), arrival.value());
            }
            arrivals = receive(round, relayed);
        }
        return views();
    }

    private List<View> views() {
        List<View> views = new ArrayList<>(holders.size());
        holders.forEach((pairs, members) -> views.add(new View(members, pairs.byValue())));
        return views;
    }

    /** Has everyone extract from the round's chains. Gives those of the adversary whose pairs have not yet spread. */
    private List<Arrival> receive(Traffic round, Pairs broadcast) {
        for (int index = 0; index < broadcast.size(); index++) {
            spread = spread.with(broadcast.origins(index), broadcast.value(index));
        }
        List<Arrival> arrivals = new ArrayList<>();
        for (Send send : round.sends()) {
            Arrival arrival = chainsIn(send, round.turn());
            if (arrival != null && !spread.originsOf(arrival.value()).containsAll(arrival.origins())) {
                arrivals.add(arrival);
            }
        }
        if (broadcast.size() > 0 || !arrivals.isEmpty()) {
            extractAll(broadcast, arrivals);
        }
        return arrivals;
    }

    private void extractAll(Pairs broadcast, List<Arrival> arrivals) {
        Map<Pairs, ProcessorSet> next = new LinkedHashMap<>();
        List<ProcessorSet> kinds = new ArrayList<>(holders.values());
        arrivals.forEach(arrival -> network.refine(kinds, arrival.to()));
        holders.forEach((held, members) -> {
            network.stopIfCancelled();
            for (ProcessorSet receivers : kinds) {
                if (members.contains(receivers.first())) {
                    next.merge(
                            held.extract(pairsReaching(receivers, broadcast, arrivals), extraction),
                            receivers,
                            ProcessorSet::union);
                }
            }
        });
        holders = next;
    }

    private static Pairs pairsReaching(ProcessorSet receivers, Pairs broadcast, List<Arrival> arrivals) {
        Heard.Builder received = new Heard.Builder(broadcast.byValue());
        for (Arrival arrival : arrivals) {
            if (arrival.to().contains(receivers.first())) {
                received.add(arrival.origins(), Message.value(arrival.value()));
            }
        }
        return new Pairs(received.build());
    }

    /** A chain counts on whichever link it arrives. */
    private static @Nullable Arrival chainsIn(Send send, Turn turn) {
        ProcessorSet outermost = send.from();
        Message content = send.message();
        if (send.form() == Send.Form.AS_IS) {
            if (!(content instanceof Signed signed) || signed.round() != turn.round()) {
                return null;
            }
            outermost = ProcessorSet.of(signed.signer());
            content = signed.content();
        }
        if (!turn.relays()) {
            return content.kind() == Message.Kind.VALUE
                    ? new Arrival(outermost, null, content.value(), send.to())
                    : null;
        }
        Chain inner = Chain.read(content, turn.firstRound(), turn.round() - 1);
        if (inner == null || inner.signers().containsAll(outermost)) {
            return null;
        }
        return new Arrival(outermost.minus(inner.signers()), inner, inner.value(), send.to());
    }
}
