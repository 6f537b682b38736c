package dev.rollcall.lab.batch;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.run.Heading;
import dev.rollcall.lab.terms.Term;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a list shows of a batch. */
public record BatchEntry(
        @JsonUnwrapped Heading heading,
        @JsonUnwrapped Standing standing,

        @Schema(description = "How many rows it was submitted with. It has `counts.deleted` fewer now.")
        int size,

        @Schema(description = "How many combinations `skipInvalid` left out.")
        int skippedCount,

        @Schema(description = "The paths of the fields that it varies.")
        List<String> varied,

        @Schema(description = "The settings that all its rows share, and any that voids a promise in some row.")
        List<Term> terms,

        @Schema(description = "Whether it runs a bundle again.")
        boolean imported,

        @Schema(description = "How many of its rows depart from the bundle. Only in an import, once it has ended.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Integer notReproduced,

        @Schema(description = "When it was accepted.") Instant createdAt) {}
