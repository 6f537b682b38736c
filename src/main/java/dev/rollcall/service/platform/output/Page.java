package dev.rollcall.service.platform.output;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of a list. */
@Schema(description = "One page of a list.")
public record Page<T>(
        @Schema(description = ITEMS) List<T> items,
        @Schema(description = TOTAL) long total,
        @Schema(description = NEXT) @Nullable String next) {
    public static final String ITEMS = "The items on this page.";
    public static final String TOTAL = "How many items match the filters, on all pages.";
    public static final String NEXT = "The URL of the next page, or null on the last one.";
}
