package dev.rollcall.core.catalog;

import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.delivery.Pairs;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.schedule.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The attack on the deterministic conciliator. It first adds pairs in the open until one more would change the
 * candidate. It then grows a chain for that one more within F, and shows it to half of the senders of round N + 1 when
 * they cannot pass it on: in round N, or earlier to those who are about to be offline or impersonated.
 */
final class LateChain {
    private final Arena arena;
    private final Timeline farAhead;

    /** The chain as it was on a link in the round before; null once the attack has stalled or is complete. */
    private @Nullable Message chain;

    private ProcessorSet signers = ProcessorSet.EMPTY;
    private ProcessorSet voters = ProcessorSet.EMPTY;
    private ProcessorSet shown = ProcessorSet.EMPTY;
    private ProcessorSet origin = ProcessorSet.EMPTY;

    LateChain(Arena arena) {
        this.arena = arena;
        this.farAhead = arena.timeline().again();
    }

    List<Send> send(Turn turn) {
        List<Send> sends = new ArrayList<>();
        if (!turn.relays()) {
            start(turn, sends);
        } else if (chain != null) {
            extend(turn, chain, turn.impersonated().minus(signers).first(), sends);
        }
        return sends;
    }

    private void start(Turn turn, List<Send> sends) {
        chain = null;
        Pairs known = new Pairs(turn.broadcasts());
        for (int index = 0; index <= known.size(); index++) {
            // 0 is worth a try even if nobody holds it, since the smallest value wins where there is no majority.
            int value = index < known.size() ? known.value(index) : 0;
            int open = tippingPoint(known, turn.impersonated(), value);
            if (open >= 0) {
                sends.add(Send.signed(turn.impersonated().lowest(open), arena.all(), Message.value(value)));
                origin = ProcessorSet.of(turn.impersonated().get(open));
                signers = ProcessorSet.EMPTY;
                voters = farAhead.at(turn.lastRound() + 1).wellBehaved();
                shown = origin.intersect(voters);
                extend(turn, Message.value(value), origin.first(), sends);
                return;
            }
        }
    }

    /** A number of {@code origins} for {@code value} at which one more changes the candidate; -1 if all do not. */
    private static int tippingPoint(Pairs known, ProcessorSet origins, int value) {
        IntFunction<Message> candidate = count -> DeterministicConciliator.candidate(
                        new Inbox(known.with(origins.lowest(count), value).byValue(), 0))
                .state()
                .message();
        Message before = candidate.apply(0);
        int same = 0;
        int changed = origins.size();
        if (candidate.apply(changed).equals(before)) {
            return -1;
        }
        while (changed - same > 1) {
            int middle = (same + changed) >>> 1;
            if (candidate.apply(middle).equals(before)) {
                same = middle;
            } else {
                changed = middle;
            }
        }
        return same;
    }

    private void extend(Turn turn, Message inner, int signer, List<Send> sends) {
        if (signer == 0) {
            chain = null;
            return;
        }
        signers = signers.union(ProcessorSet.of(signer));
        ProcessorSet relayers = turn.round() == turn.lastRound()
                ? ProcessorSet.EMPTY
                : arena.wellBehavedIn(turn.round() + 1).minus(signers);
        int wanted = voters.size() / 2;
        ProcessorSet audience = voters.minus(shown).minus(relayers).lowest(wanted - shown.size());
        shown = shown.union(audience);
        // The origin keeps the chain on a link. It cannot leak it, since its second signature would end the chain.
        sends.add(Send.signed(ProcessorSet.of(signer), audience.union(origin), inner));
        chain = shown.size() < wanted ? new Signed(signer, turn.round(), inner) : null;
    }
}
