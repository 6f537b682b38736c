package dev.rollcall.core.protocol;

import org.jspecify.annotations.Nullable;

/**
 * A protocol's own code failed, or broke a rule on which results rest, such as that its functions are pure. The message
 * is a few lines for its author: what went wrong, in which round and state, and at which line. Running the same work
 * again does not help.
 */
public final class FaultyProtocolException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The cause is what the protocol's code threw, if it threw. */
    public FaultyProtocolException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
