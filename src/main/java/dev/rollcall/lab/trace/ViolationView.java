package dev.rollcall.lab.trace;

import dev.rollcall.core.property.Violation;
import io.swagger.v3.oas.annotations.media.Schema;

/** A broken property, as the API shows it. */
@Schema(name = "Violation", description = "The first time that a trial broke a property.")
record ViolationView(
        @Schema(description = "The property.", example = "commit-adopt-agreement")
        String property,

        @Schema(description = "The round in which it broke.")
        int round,

        @Schema(description = "What happened, with the processors that show it.")
        String detail) {

    static ViolationView of(Violation violation) {
        return new ViolationView(violation.broken().toString(), violation.round(), violation.detail());
    }
}
