package dev.rollcall.lab.input;

import io.swagger.v3.oas.annotations.media.Schema;

/** One thing wrong with a request, and where it is. */
@Schema(name = "Fault", description = "One thing wrong with a request.")
public record InputFault(
        @Schema(
                description = "A query parameter, a header, a path into the body, or `body` for all of it.",
                example = "adversary.sends[0].to")
        String field,

        @Schema(description = "What is wrong with it.") String message) {

    /** The field of a fault that concerns the whole document. */
    public static final String BODY = "body";

    @Override
    public String toString() {
        return field + ": " + message;
    }
}
