package dev.rollcall.core.protocol;

import dev.rollcall.core.model.Share;

/**
 * A protocol, whole. Trials, traces, checks, the worst case and the shrinker all read this one value.
 *
 * <p>Protocols are found by {@link java.util.ServiceLoader}, so each needs a public constructor without arguments and a
 * line in {@code META-INF/services/dev.rollcall.core.protocol.Protocol}.
 *
 * <p>If it is a record, its components of the types {@link Share}, {@code int}, {@code boolean} or an enum are its
 * constants, which a spec can set. The constructor without arguments gives their defaults.
 *
 * <p>Every function in it must be pure: it gives the same result for the same arguments, and changes nothing. Trials and
 * checks call functions again to see that, and otherwise throw a {@link FaultyProtocolException}.
 *
 * @param <S> the state of one processor
 */
public interface Protocol<S extends State> {
    /** What a spec gives as its {@code algorithm}: lower-case words and digits, joined by hyphens. */
    String name();

    /** What it does, in a sentence. */
    String description();

    /** Where it comes from, such as the title of a paper. */
    String source();

    /** The share of each round's online processors that the impersonated must stay under. */
    default Share resilience() {
        return Share.HALF;
    }

    /** The largest input that it takes. The smallest is 0. */
    default int largestInput() {
        return Integer.MAX_VALUE;
    }

    /** The state of a processor with this input, before round 1. */
    S start(int input);

    /** Its rounds, in order. */
    Program<S> program();

    /**
     * What it promises about latency. This is asked only inside its resilience and with no assumption weakened, and
     * not where the program's length alone gives the answer.
     */
    default Bound bound(Conditions conditions) {
        return Bound.none(name() + " states no bound");
    }
}
