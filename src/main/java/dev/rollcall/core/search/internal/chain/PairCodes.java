package dev.rollcall.core.search.internal.chain;

import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.delivery.Pairs;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.messages.JunkProbe;
import dev.rollcall.core.moves.messages.ProbingInbox;
import dev.rollcall.core.moves.round.NumberedRule;
import java.util.BitSet;
import java.util.List;

/** Writes sets of pairs (origin, value) as bits, and applies the extraction and the protocol's rule to them. */
public record PairCodes(int n, List<Integer> values, Extraction extraction, NumberedRule rule, JunkProbe probe) {
    public PairCodes {
        if (n * values.size() > Long.SIZE) {
            throw new Budget.Exhausted("its chains have more than " + Long.SIZE + " pairs of an origin and a value");
        }
    }

    int bit(int origin, int value) {
        return (origin - 1) * values.size() + values.indexOf(value);
    }

    int size() {
        return n * values.size();
    }

    int origin(int bit) {
        return bit / values.size() + 1;
    }

    int value(int bit) {
        return values.get(bit % values.size());
    }

    long extract(long held, long received) {
        Pairs pairs = decode(held).extract(decode(received), extraction);
        long code = 0;
        for (int index = 0; index < pairs.size(); index++) {
            for (int origin : pairs.origins(index).toArray()) {
                code |= 1L << bit(origin, pairs.value(index));
            }
        }
        return code;
    }

    /** The state in which the chains leave a processor that holds these pairs. */
    int react(int local, long held) {
        return rule.react(local, new ProbingInbox(probe, decode(held).byValue(), 0));
    }

    private Pairs decode(long code) {
        Pairs pairs = Pairs.NONE;
        for (int bit : bits(code)) {
            pairs = pairs.with(ProcessorSet.of(origin(bit)), value(bit));
        }
        return pairs;
    }

    static int[] bits(long code) {
        return BitSet.valueOf(new long[] {code}).stream().toArray();
    }
}
