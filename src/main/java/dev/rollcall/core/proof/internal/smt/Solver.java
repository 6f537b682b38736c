package dev.rollcall.core.proof.internal.smt;

import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Rational;
import de.uni_freiburg.informatik.ultimate.logic.ReasonUnknown;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import dev.rollcall.core.moves.Budget;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * SMTInterpol under a budget, solving in fractions. That decides a system without constants, since its solutions scale to
 * whole numbers. Its work is counted by how often it asks whether to stop, and never timed.
 */
public final class Solver {
    private static final int STEPS_PER_QUERY = 2_000;
    private static final int STEPS_PER_POLL = 100;
    private static final int STEPS_PER_TERM = 20;

    private final Script script;
    private final Sort number;
    private final Budget budget;
    private final Set<String> declared = new HashSet<>();

    public Solver(Budget budget) {
        LogProxy silent = new DefaultLogger();
        silent.setLoglevel(LogProxy.LOGLEVEL_OFF);
        this.budget = budget;
        // A budget that runs out throws through the solver, which is not used again.
        this.script = new SMTInterpol(silent, () -> {
            budget.spend(STEPS_PER_POLL);
            return false;
        });
        script.setOption(":produce-models", true);
        script.setLogic(Logics.QF_LRA);
        this.number = script.sort("Real");
    }

    /** Runs {@code work}, and then forgets all that it has required and the unknowns that it has brought in. */
    public <T> T inScope(Supplier<T> work) {
        Set<String> before = Set.copyOf(declared);
        script.push(1);
        T result = work.get();
        script.pop(1);
        declared.retainAll(before);
        return result;
    }

    public void require(Term condition) {
        script.assertTerm(translate(condition));
    }

    /** Never guesses: where the solver gives no answer, the search ends. */
    public boolean isSatisfiable() {
        budget.spend(STEPS_PER_QUERY);
        Script.LBool answer = script.checkSat();
        if (answer == Script.LBool.UNKNOWN) {
            Object reason = script.getInfo(":reason-unknown");
            // SMTInterpol catches this error. It says nothing of the check, and so must not end up in a result.
            if (reason == ReasonUnknown.MEMOUT) {
                throw new OutOfMemoryError("Java heap space, in the SMT solver");
            }
            throw new Budget.Exhausted("the SMT solver gave no answer, for the reason " + reason);
        }
        return answer == Script.LBool.SAT;
    }

    /** In the latest solution. */
    public boolean isTrue(Term condition) {
        return evaluate(condition).equals(script.term("true"));
    }

    /** In the latest solution. */
    BigFraction valueOf(Term count) {
        Rational value = (Rational) ((ConstantTerm) evaluate(count)).getValue();
        return BigFraction.of(value.numerator(), value.denominator());
    }

    private de.uni_freiburg.informatik.ultimate.logic.Term evaluate(Term term) {
        return script.getModel().evaluate(translate(term));
    }

    private de.uni_freiburg.informatik.ultimate.logic.Term translate(Term term) {
        budget.spend(STEPS_PER_TERM);
        if (term instanceof Term.Numeral numeral) {
            return script.numeral(BigInteger.valueOf(numeral.value()));
        }
        if (term instanceof Term.Unknown unknown) {
            if (declared.add(unknown.name())) {
                script.declareFun(unknown.name(), new Sort[0], unknown.isCount() ? number : script.sort("Bool"));
                if (unknown.isCount()) {
                    require(Terms.ZERO.isAtMost(unknown));
                }
            }
            return script.term(unknown.name());
        }
        Term.Application application = (Term.Application) term;
        return script.term(
                application.function(),
                application.arguments().stream()
                        .map(this::translate)
                        .toArray(de.uni_freiburg.informatik.ultimate.logic.Term[]::new));
    }
}
