package dev.rollcall.lab.run;

import java.util.Objects;

/** A trial threw. The message is the {@code error} of its experiment. */
public final class TrialFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TrialFailure(int trial, Throwable fault) {
        super(
                "trial " + trial + ": "
                        + Objects.requireNonNullElse(
                                fault.getMessage(), fault.getClass().getSimpleName()),
                fault);
    }
}
