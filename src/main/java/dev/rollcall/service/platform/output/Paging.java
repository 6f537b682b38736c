package dev.rollcall.service.platform.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Parameter;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** The query parameters that choose a page. */
public record Paging(
        @Parameter(description = "The most items on a page: 50 by default, and all of them in CSV.")
        @Min(1)
        @Max(1000)
        @Nullable
        Integer limit,

        @Parameter(description = "How many items to skip.") @Min(0) @Nullable
        Integer offset,

        @Parameter(description = "Where the last page ended. `next` sets it, so that no item is missed or repeated.")
        @Nullable
        String after) {

    public int size() {
        return limit == null ? 50 : limit;
    }

    /** An export has everything, unless a limit was asked for. */
    public int exported() {
        return limit == null ? Integer.MAX_VALUE : limit;
    }

    public int skipped() {
        return offset == null ? 0 : offset;
    }

    /** The URL of the current request, moved on to what follows the cursor. */
    public static String next(String cursor) {
        return ServletUriComponentsBuilder.fromCurrentRequest()
                .replaceQueryParam("offset")
                .replaceQueryParam("after", URLEncoder.encode(cursor, UTF_8))
                .build()
                .toUriString();
    }
}
