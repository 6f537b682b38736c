package dev.rollcall.lab.run;

import dev.rollcall.lab.spec.Labels;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields with which the view of anything submitted begins. */
public record Heading(
        @Schema(
                requiredMode = Schema.RequiredMode.REQUIRED,
                description = "Names it in URLs. Null only on the command line, which archives nothing.")
        @Nullable
        String id,

        @Schema(description = "Its name, or null.") @Nullable
        String name,

        @Schema(description = "Its own tags.") List<String> tags,

        @Schema(description = "Free text, or null.") @Nullable
        String notes) {

    public Heading(@Nullable String id, Labels labels) {
        this(id, labels.name(), labels.tags(), labels.notes());
    }
}
