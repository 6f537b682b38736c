package dev.rollcall.service.platform.startup;

import org.jspecify.annotations.Nullable;

/** Stops the start. The operator sees its cause and its remedy, each a sentence or two, and no stack trace. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartupException(String cause, String remedy) {
        this(cause, remedy, null);
    }

    public StartupException(String cause, String remedy, @Nullable Throwable failure) {
        super(cause + System.lineSeparator() + remedy, failure);
    }
}
