package dev.rollcall.service.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.sweep.Sweep;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;

/** The query parameters that choose which rows of a batch an answer has, and what they are compared with. */
public record RowQuery(
        @Parameter(
                description = "With `false`, JSON leaves out `rows`, `skipped` and `request`, for cheap polling.",
                schema = @Schema(type = "boolean", defaultValue = "true"))
        @Nullable
        Boolean rows,

        @Parameter(description = LIMIT) @Min(1) @Max(Sweep.MAX_ROWS) @Nullable
        Integer limit,

        @Parameter(description = "How many rows to skip.") @Min(0) @Nullable
        Integer offset,

        @Parameter(
                description =
                        "A varied path and one of its values, such as `adversary:split`. Each row gains its `difference`"
                                + " from the row that differs from it only in having that value.")
        @Nullable
        String baseline) {

    static final String LIMIT = "The most rows on a page. Without it, all of them.";

    /** A field left empty in a form is no baseline. */
    public RowQuery {
        baseline = baseline == null || baseline.isBlank() ? null : baseline;
    }

    /** The URL of a page but for its offset. It is not the request's own, which may be a POST's. */
    UriComponentsBuilder pages(String path, Format format) {
        UriComponentsBuilder url = ServletUriComponentsBuilder.fromCurrentServletMapping()
                .path(path)
                .queryParam("limit", limit);
        if (format != Format.JSON) {
            url.queryParam("format", format);
        }
        return baseline == null ? url : url.queryParam(Baseline.PARAMETER, URLEncoder.encode(baseline, UTF_8));
    }

    /** The index of the first row on the page, of a batch with this many. */
    int from(int size) {
        return offset == null ? 0 : Math.min(offset, size);
    }

    /** The index of the first row after the page. */
    int to(int size) {
        return limit == null ? size : Math.min(size, from(size) + limit);
    }
}
