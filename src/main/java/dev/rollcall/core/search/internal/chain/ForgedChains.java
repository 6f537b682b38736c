package dev.rollcall.core.search.internal.chain;

import dev.rollcall.core.delivery.Chain;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.Script;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chains that the adversary can make with no well-behaved signature in them. */
final class ForgedChains {
    private final List<Attendance> rounds;
    private final boolean stolenKeys;

    ForgedChains(Scope scope, List<Attendance> rounds) {
        this.rounds = rounds;
        this.stolenKeys = scope.stolenKeys();
    }

    /** One chain for this pair that can be sent in this round, or null if there is none. */
    @Nullable
    Signed chain(int origin, int value, int round) {
        return signers(1, round).contains(origin) ? extend(new Signed(origin, 1, Message.value(value)), round) : null;
    }

    private @Nullable Signed extend(Signed start, int round) {
        if (Chain.read(start, 1, start.round()) == null) {
            return null;
        }
        if (start.round() == round) {
            return start;
        }
        for (int signer : signers(start.round() + 1, round).toArray()) {
            Signed chain = extend(new Signed(signer, start.round() + 1, start), round);
            if (chain != null) {
                return chain;
            }
        }
        return null;
    }

    /** Those whose signature for one round the adversary can have by another. */
    private ProcessorSet signers(int signedFor, int usedIn) {
        return rounds.get((stolenKeys ? usedIn : signedFor) - 1).impersonated();
    }

    /** Whether this processor, on getting the chain, passes its pair on to everyone in the next round. */
    boolean isRelayedBy(int processor, Signed chain) {
        int next = chain.round() + 1;
        return next <= rounds.size()
                && rounds.get(next - 1).wellBehaved().contains(processor)
                && Chain.read(new Signed(processor, next, chain), 1, next) != null;
    }

    /** Sends the chain. Each inner part first goes on a link in its own round, signed twice so that it is no chain. */
    void write(Script script, Signed chain, int receiver) {
        script.send(chain.round(), chain.signer(), receiver, chain);
        for (Message rest = chain.content(); !stolenKeys && rest instanceof Signed part; rest = part.content()) {
            script.send(part.round(), part.signer(), part.signer(), new Signed(part.signer(), part.round(), part));
        }
    }
}
