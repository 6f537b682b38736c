package dev.rollcall.lab.check;

/** A proof was asked of a check that has none. The message says why. */
public final class NoProofException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoProofException(String why) {
        super(why);
    }
}
