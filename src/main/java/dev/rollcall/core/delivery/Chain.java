package dev.rollcall.core.delivery;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Signed;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Nested signatures around a value, by distinct signers for consecutive rounds. The innermost signer is the origin. */
public record Chain(int origin, int value, ProcessorSet signers) {
    /** Reads {@code message} as a chain signed for each of the rounds from first to last; null if it is none. */
    public static @Nullable Chain read(Message message, int firstRound, int lastRound) {
        BitSet signers = new BitSet();
        Message rest = message;
        int origin = 0;
        for (int round = lastRound; round >= firstRound; round--) {
            if (!(rest instanceof Signed signed) || signed.round() != round || signers.get(signed.signer() - 1)) {
                return null;
            }
            origin = signed.signer();
            signers.set(origin - 1);
            rest = signed.content();
        }
        if (origin == 0 || rest.kind() != Message.Kind.VALUE) {
            return null;
        }
        return new Chain(origin, rest.value(), ProcessorSet.ofWords(signers.toLongArray()));
    }
}
