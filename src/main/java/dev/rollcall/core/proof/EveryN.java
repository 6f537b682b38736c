package dev.rollcall.core.proof;

import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.proof.internal.export.ProofScript;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.sets.SetSearch;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.search.Check;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A check of one protocol for every number of processors at once, with any sets in each round.
 *
 * <p>The adversary may wake any processors it likes, so what matters is which states occur, and not how many processors
 * are in each. The check unfolds each rule into conditions on counts, asks an SMT solver which reactions can happen
 * together, and searches the sets of states that follow. The manual's page every-n.md shows why that is exact.
 *
 * @param values how many values there are, from 0 up, for the inputs and for the adversary's messages
 * @param leaders {@code coin} or {@code vrf}, for a protocol that repeats. Any other is checked under every election
 * @param below the share of those online that the impersonated stay under; null for the default. One above a half
 *     brings the weakening {@code no-majority} with it
 */
public record EveryN(
        Protocol<?> protocol,
        int values,
        Set<Weakening> weaken,
        LeaderOracle leaders,
        @Nullable Share below) {
    public EveryN {
        Set<Weakening> all = new HashSet<>(weaken);
        if (below != null && below.isAbove(Share.HALF)) {
            all.add(Weakening.NO_MAJORITY);
        }
        weaken = Set.copyOf(all);
    }

    /** The same settings as a check of one n has. */
    public static EveryN like(Check check) {
        return new EveryN(check.protocol(), check.values(), check.weaken(), check.leaders(), check.below());
    }

    /** The same under another share. */
    public EveryN under(@Nullable Share share) {
        return new EveryN(protocol, values, weaken, leaders, share);
    }

    /** The check of one n that this one covers. */
    public Check at(int n) {
        Model model = Check.defaultModel(protocol, weaken);
        return new Check(protocol, n, values, weaken, model, Extraction.ALL_VALUES, null, leaders, null, below);
    }

    /** Why a protocol has no such check, as a clause, or null if it has one. */
    public static @Nullable String refusal(Protocol<?> protocol) {
        Outline<?> outline = Outline.of(protocol);
        if (outline.relaysChains()) {
            return "its chains of signatures name processors, and this check only counts them";
        }
        if (outline.repetition() == Program.Repetition.ANOTHER) {
            return "its periods differ without end";
        }
        return outline.rounds().stream().anyMatch(round -> round.rule() == null)
                ? "it outputs what it delivers from each processor, and this check only counts processors"
                : null;
    }

    /** Everything that keeps this check from running. */
    public List<Fault> faults() {
        Faults faults = new Faults();
        String refusal = refusal(protocol);
        if (refusal != null) {
            faults.add("algorithm", protocol.name() + " has no check for every n: " + refusal);
        }
        if (weaken.contains(Weakening.STOLEN_KEYS)) {
            faults.add(
                    "weaken",
                    "stolen-keys attacks the signatures of a simulated round, and a check for every n takes such a round"
                            + " in the no-equivocation model; check one n instead");
        }
        return faults.list().isEmpty() ? at(1).faults() : faults.list();
    }

    /**
     * Checks the properties, and bounds the latency of a protocol that repeats. Its limits are counted, not timed, so
     * the answer is the same on every machine.
     *
     * @param progress is told an estimate of the work done, in parts of {@link Budget#WHOLE}, whenever that rises
     * @throws IllegalArgumentException if it has {@linkplain #faults faults}
     * @throws CancellationException soon after {@code cancelled} turns true
     */
    public EveryNAnswer run(BooleanSupplier cancelled, IntConsumer progress) {
        return run(new Budget(cancelled, progress));
    }

    EveryNAnswer run(Budget budget) {
        if (!faults().isEmpty()) {
            throw new IllegalArgumentException("the check cannot run: " + faults());
        }
        return blaming(() -> new Prover(this, budget).run());
    }

    /** The comments with which the script of a proof opens. They start with the lines of this claim. */
    public static String openingOfProof(List<String> claim) {
        StringJoiner opening = new StringJoiner("\n", "", "\n");
        ProofScript.open(claim, opening::add);
        return opening.toString();
    }

    /**
     * Decides the properties, and hands over the rest of an SMT-LIB 2 script that proves them, line by line.
     *
     * @return false, before any line, if a property breaks or a search is given up
     */
    public boolean prove(BooleanSupplier cancelled, Consumer<String> lines) {
        return blaming(() -> prove(new Budget(cancelled, done -> {}), lines));
    }

    private boolean prove(Budget budget, Consumer<String> lines) {
        Verdict verdict = Verdict.of(this, budget);
        SetSearch closed = verdict.widest().closed();
        if (closed == null || !verdict.broken().isEmpty() || verdict.stoppedBecause() != null) {
            return false;
        }
        budget.lift();
        ProofScript.write(closed, RoundNames.of(Outline.of(protocol)), line -> {
            budget.stopIfCancelled();
            lines.accept(line);
        });
        return true;
    }

    <T> T blaming(Supplier<T> work) {
        return at(1).scope().blaming(work);
    }

    UnfoldedProtocol unfolded(boolean offersFurther, Budget budget) {
        Scope scope = at(1).scope();
        return new UnfoldedProtocol(scope.settings(), scope.values(), offersFurther, budget);
    }
}
