package dev.rollcall.core.schedule;

import dev.rollcall.core.model.ProcessorSet;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jspecify.annotations.Nullable;

/**
 * One stream of random choices, from xoroshiro128++ seeded with (seed, trial, purpose). Each purpose has its own
 * stream, so that changing the adversary leaves the schedule and the coins alone.
 */
public final class Chance {
    /** What a stream is for. The numbers go into the seeds. */
    public enum Purpose {
        INPUTS(0),
        PARTICIPATION(1),
        CORRUPTION(2),
        LEADERS(3),
        ADVERSARY(4),
        COINS(5);

        private final int number;

        Purpose(int number) {
            this.number = number;
        }
    }

    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long stream;
    private final long trial;

    /** Made at the first draw, since most trials leave some of their streams unused. */
    private @Nullable UniformRandomProvider generator;

    private boolean mattered;

    public Chance(long seed, long trial, Purpose purpose) {
        this.stream = seed * 8 + purpose.number + GOLDEN_GAMMA;
        this.trial = trial;
    }

    /** The generator, for a draw that has more than one outcome if {@code open}. */
    private UniformRandomProvider generator(boolean open) {
        mattered |= open;
        if (generator == null) {
            long mixed = mix(stream);
            long first = mix(mixed + trial * GOLDEN_GAMMA);
            generator = new XoRoShiRo128PlusPlus(first, mix(first ^ mixed));
        }
        return generator;
    }

    /** Whether some draw so far could have come out otherwise. */
    public boolean hasMattered() {
        return mattered;
    }

    /** SplitMix64's finalizer: a bijection in which every input bit reaches every output bit. */
    public static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    /** Uniform from 0 up to, but not including, {@code bound}. */
    public int below(int bound) {
        return generator(bound > 1).nextInt(bound);
    }

    public boolean occurs(double probability) {
        return generator(probability > 0 && probability < 1).nextDouble() < probability;
    }

    public int memberOf(ProcessorSet set) {
        return set.get(below(set.size()));
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** Each member of {@code set}, independently with this probability. */
    public ProcessorSet eachWith(double probability, ProcessorSet set) {
        return probability >= 1 ? set : ProcessorSet.ofWords(sample(probability, set));
    }

    /** A uniform subset of {@code set} with {@code count} members. */
    public ProcessorSet exactly(int count, ProcessorSet set) {
        if (count >= set.size() || count <= 0) {
            return set.lowest(count);
        }
        // Independent draws land near the size. Adding or removing uniform members then treats all members alike,
        // which makes every subset of the right size equally likely.
        long[] words = sample((double) count / set.size(), set);
        ProcessorSet drawn = ProcessorSet.ofWords(words);
        int size = drawn.size();
        ProcessorSet pool = size > count ? drawn : set.minus(drawn);
        int[] before = new int[pool.wordCount()];
        for (int index = 1; index < before.length; index++) {
            before[index] = before[index - 1] + Long.bitCount(pool.word(index - 1));
        }
        for (int missing = Math.abs(size - count); missing > 0; ) {
            int rank = below(pool.size());
            int index = lastAtMost(before, rank);
            long bit = pool.bitOfWord(index, rank - before[index]);
            if (((words[index] ^ drawn.word(index)) & bit) == 0) {
                words[index] ^= bit;
                missing--;
            }
        }
        return ProcessorSet.ofWords(words);
    }

    /** A binary search without branches, since the processor would guess each of them wrong half of the time. */
    private static int lastAtMost(int[] ascending, int limit) {
        int found = 0;
        for (int length = ascending.length; length > 1; length -= length / 2) {
            int onesIfAtMost = (ascending[found + length / 2] - limit - 1) >> 31;
            found += onesIfAtMost & (length / 2);
        }
        return found;
    }

    /** Compares 64 uniform numbers with the probability at once, one binary digit at a time. This is exact. */
    private long[] sample(double probability, ProcessorSet set) {
        long[] words = new long[set.wordCount()];
        if (!(probability > 0) || set.isEmpty()) {
            return words;
        }
        UniformRandomProvider random = generator(true);
        for (int index = 0; index < words.length; index++) {
            long open = set.word(index);
            long below = 0;
            for (double rest = probability; open != 0 && rest > 0; ) {
                long digits = random.nextLong();
                rest *= 2;
                if (rest >= 1) {
                    rest -= 1;
                    below |= open & ~digits;
                    open &= digits;
                } else {
                    open &= ~digits;
                }
            }
            words[index] = below;
        }
        return words;
    }
}
