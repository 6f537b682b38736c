package dev.rollcall.core.proof.internal.smt;

import java.util.List;

/** The constant terms. As fields of {@link Term}, two threads that loaded it and its records could deadlock. */
public final class Terms {
    public static final Term TRUE = new Term.Application("true", List.of());
    public static final Term FALSE = new Term.Application("false", List.of());
    public static final Term ZERO = new Term.Numeral(0);

    private Terms() {}
}
