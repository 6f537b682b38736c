package dev.rollcall.output;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of a list. */
@Schema(description = "One page of a list.")
public record Page<T>(
        @Schema(description = "The items on this page.") List<T> items,

        @Schema(description = "How many items match the filters, on all pages.")
        long total,

        @Schema(description = "The URL of the next page, or null on the last one.") @Nullable
        String next) {}
