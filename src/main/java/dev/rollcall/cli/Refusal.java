package dev.rollcall.cli;

import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;

/** Ends a command that cannot do what was asked, with one line. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
        super(reason, null, false, false);
    }

    /** For the fault of a query parameter that is an option here. */
    static Refusal ofOption(InvalidInputException invalid) {
        InputFault fault = invalid.faults().get(0);
        return new Refusal("--" + fault.field() + ": " + fault.message());
    }
}
