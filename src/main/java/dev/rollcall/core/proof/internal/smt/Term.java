package dev.rollcall.core.proof.internal.smt;

import static dev.rollcall.core.proof.internal.smt.Terms.FALSE;
import static dev.rollcall.core.proof.internal.smt.Terms.TRUE;
import static dev.rollcall.core.proof.internal.smt.Terms.ZERO;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A term of SMT-LIB. The solver is given the same terms as an exported proof prints. */
public sealed interface Term {
    /** A whole number that is not negative. */
    record Numeral(long value) implements Term {}

    /** A count, which is never negative, or else a truth value. It needs no declaration before it is used. */
    record Unknown(String name, boolean isCount) implements Term {}

    /** A function of the logic, or one that the script defines, with its arguments. */
    record Application(String function, List<Term> arguments) implements Term {}

    static Term count(String name) {
        return new Unknown(name, true);
    }

    static Term flag(String name) {
        return new Unknown(name, false);
    }

    static Term sum(Collection<Term> terms) {
        List<Term> summands = terms.stream().filter(term -> !term.equals(ZERO)).toList();
        return summands.isEmpty() ? ZERO : summands.size() == 1 ? summands.get(0) : new Application("+", summands);
    }

    static Term and(Collection<Term> terms) {
        return junction("and", terms, TRUE, FALSE);
    }

    static Term or(Collection<Term> terms) {
        return junction("or", terms, FALSE, TRUE);
    }

    private static Term junction(String function, Collection<Term> terms, Term neutral, Term decisive) {
        Set<Term> parts = new LinkedHashSet<>(terms);
        parts.remove(neutral);
        if (parts.contains(decisive)) {
            return decisive;
        }
        return parts.isEmpty()
                ? neutral
                : parts.size() == 1 ? parts.iterator().next() : new Application(function, List.copyOf(parts));
    }

    default Term and(Term other) {
        return and(List.of(this, other));
    }

    default Term or(Term other) {
        return or(List.of(this, other));
    }

    default Term not() {
        return equals(TRUE) ? FALSE : equals(FALSE) ? TRUE : new Application("not", List.of(this));
    }

    default Term implies(Term conclusion) {
        return conclusion.equals(TRUE) ? TRUE : new Application("=>", List.of(this, conclusion));
    }

    default Term plus(Term other) {
        return sum(List.of(this, other));
    }

    default Term times(long factor) {
        if (factor == 0 || equals(ZERO)) {
            return ZERO;
        }
        return factor == 1 ? this : new Application("*", List.of(new Numeral(factor), this));
    }

    default Term exceeds(Term other) {
        return equals(ZERO) ? FALSE : new Application(">", List.of(this, other));
    }

    default Term isPositive() {
        return exceeds(ZERO);
    }

    default Term isAtMost(Term other) {
        return new Application("<=", List.of(this, other));
    }

    default Term isEqualTo(Term other) {
        return new Application("=", List.of(this, other));
    }
}
