package dev.rollcall.lab.run;

import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.lab.terms.Term;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** What an experiment or a check ran on, in words, so that no client need work it out from the spec. */
public record Wording(
        @Schema(description = "Its settings, in the order of a caption.")
        List<Term> terms,

        @Schema(description = "Its `parameters`, worded as labels. Empty if it has none.")
        List<Term> variedTerms) {

    /** For a job that stands alone. Its spec is JSON. */
    public static Wording of(String spec) {
        return of(SpecTerms.of(spec), MissingNode.getInstance());
    }

    public static Wording of(SpecTerms spec, JsonNode parameters) {
        return new Wording(spec.all(), spec.variedIn(parameters));
    }
}
