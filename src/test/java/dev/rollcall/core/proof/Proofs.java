package dev.rollcall.core.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.search.Checks;
import dev.rollcall.core.shrink.Counterexample;

/** What the tests of the check for every n share. */
final class Proofs {
    private Proofs() {}

    /** With settings as {@link Checks#parse} takes them, less the n: "2 vrf below=1/3". */
    static EveryN parse(Protocol<?> protocol, String settings) {
        return EveryN.like(Checks.parse(protocol, "1 " + settings));
    }

    static EveryN of(Protocol<?> protocol, int values) {
        return parse(protocol, Integer.toString(values));
    }

    static EveryNAnswer run(EveryN check) {
        return check.run(() -> false, done -> {});
    }

    static Budget budget() {
        return new Budget(() -> false, done -> {});
    }

    /** For a search on its own, which the checks of small n cannot help out. */
    static UnfoldedProtocol unfold(EveryN check, Budget budget) {
        return check.unfolded(false, budget);
    }

    static void assertReplays(Counterexample counterexample) {
        assertThat(counterexample.script().faults()).isEmpty();
        assertThat(new Simulation(counterexample.script()).run(1).violations()).contains(counterexample.violation());
    }
}
