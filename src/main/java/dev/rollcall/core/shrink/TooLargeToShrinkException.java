package dev.rollcall.core.shrink;

/** A trial's script is too large to be shrunk in the memory allowed. The message says how large. */
public final class TooLargeToShrinkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLargeToShrinkException(String message) {
        super(message);
    }
}
