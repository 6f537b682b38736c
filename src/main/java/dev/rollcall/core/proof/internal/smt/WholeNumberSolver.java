package dev.rollcall.core.proof.internal.smt;

import dev.rollcall.core.moves.Budget;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Solves a bounded system in whole numbers, by branch and bound: it solves in fractions, and rules out the gap in which
 * a count fell. SMTInterpol's own whole numbers take minutes for the hundreds of unknowns of an execution.
 */
public final class WholeNumberSolver {
    private static final Term ONE = new Term.Numeral(1);

    private final Solver fractions;
    private final Set<Term> counts = new LinkedHashSet<>();
    private final Set<Term> tightened = new HashSet<>();

    /** It branches first on these counts, which should be those that settle most of the others. */
    public WholeNumberSolver(List<Term> first, Budget budget) {
        this.counts.addAll(first);
        this.fractions = new Solver(budget);
    }

    public void require(Term condition) {
        fractions.require(condition);
        tighten(condition);
    }

    /** Among whole numbers, more is at least one more. */
    private void tighten(Term term) {
        if (term instanceof Term.Unknown unknown && unknown.isCount()) {
            counts.add(unknown);
        } else if (term instanceof Term.Application application) {
            List<Term> sides = application.arguments();
            if (application.function().equals(">") && tightened.add(term)) {
                fractions.require(term.implies(sides.get(1).plus(ONE).isAtMost(sides.get(0))));
            }
            sides.forEach(this::tighten);
        }
    }

    public boolean isSatisfiable() {
        while (fractions.isSatisfiable()) {
            Optional<Term> broken = counts.stream()
                    .filter(count -> !fractions.valueOf(count).getDenominator().equals(BigInteger.ONE))
                    .findFirst();
            if (broken.isEmpty()) {
                return true;
            }
            fractions.require(outsideItsGap(broken.get()));
        }
        return false;
    }

    private Term outsideItsGap(Term count) {
        long below = fractions.valueOf(count).longValue();
        return count.isAtMost(new Term.Numeral(below)).or(new Term.Numeral(below + 1).isAtMost(count));
    }

    /** In the latest solution. */
    public boolean isTrue(Term condition) {
        return fractions.isTrue(condition);
    }

    /** In the latest solution. */
    public int valueOf(Term count) {
        return fractions.valueOf(count).intValue();
    }
}
