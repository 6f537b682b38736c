package dev.rollcall.core.engine;

/** A trial or its script outgrew a bound that could not be checked up front. The message says which. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String message) {
        super(message);
    }
}
