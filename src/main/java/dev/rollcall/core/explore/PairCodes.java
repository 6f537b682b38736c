package dev.rollcall.core.explore;

import dev.rollcall.core.algorithm.DeterministicConciliator;
import dev.rollcall.core.algorithm.Pairs;
import dev.rollcall.core.model.ProcessorSet;
import java.util.BitSet;

/** Writes sets of pairs (origin, value) as bits, and applies the conciliator's rules to them. */
record PairCodes(Check check) {
    int bit(int origin, int value) {
        return (origin - 1) * check.values() + value;
    }

    int size() {
        return check.n() * check.values();
    }

    int origin(int bit) {
        return bit / check.values() + 1;
    }

    int value(int bit) {
        return bit % check.values();
    }

    long extract(long held, long received) {
        Pairs pairs = DeterministicConciliator.extract(decode(held), decode(received), check.extraction());
        long code = 0;
        for (int index = 0; index < pairs.size(); index++) {
            for (int origin : pairs.origins(index).toArray()) {
                code |= 1L << bit(origin, pairs.value(index));
            }
        }
        return code;
    }

    int candidate(long held) {
        return DeterministicConciliator.candidate(decode(held)).message().value();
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
