package dev.rollcall.core.delivery;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;

/**
 * Algorithm 1: one round of the no-equivocation model, simulated in IIAB rounds r and r + 1.
 *
 * <ol>
 *   <li>In round r, q broadcasts {@code <q,r,m>}.
 *   <li>In round r + 1, p broadcasts the claim {@code <p,r+1,<q,r,m>>} for each such message that came on q's link.
 *   <li>Then p delivers something for each q about which it has a claim: see {@link #deliver}.
 * </ol>
 */
public final class NoEquivocation {
    private NoEquivocation() {}

    /**
     * The claims that one processor received about one sender.
     *
     * @param message what one of them says that the sender signed
     * @param unanimous whether all of them name that message
     * @param claimers those who made them
     */
    public record Claims(Message message, boolean unanimous, ProcessorSet claimers) {
        public static Claims of(ProcessorSet claimers, Message message) {
            return new Claims(message, true, claimers);
        }

        public Claims and(ProcessorSet moreClaimers, Message claimed) {
            return new Claims(message, unanimous && message.equals(claimed), claimers.union(moreClaimers));
        }
    }

    /** Step (c): the message, if all claims name it and come from a majority of those heard of; else lambda. */
    public static Message deliver(Claims claims, int heardOf) {
        return deliver(claims.message(), claims.unanimous(), claims.claimers().size(), heardOf);
    }

    /** The same, from the number of claimers. */
    public static Message deliver(Message message, boolean unanimous, int claimers, int heardOf) {
        return unanimous && Heard.isMajority(claimers, heardOf) ? message : Message.lambda();
    }
}
