package dev.rollcall.lab.run;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.rollcall.lab.statistics.Estimates;
import dev.rollcall.lab.statistics.PartialResult;
import dev.rollcall.lab.statistics.Result;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the trials of an experiment have given. What is JSON in the archive is passed on as stored. */
public record Sampled(
        @Schema(
                implementation = Result.class,
                description = "The statistics of all trials. Null until it has completed.")
        @JsonRawValue
        @Nullable
        String result,

        @Schema(
                implementation = PartialResult.class,
                description = "The figures of the trials so far, while it runs or once it is cancelled. Else null.")
        @JsonRawValue
        @Nullable
        String partial,

        @Schema(description = "What `result` gives, or else `partial`. Null if there is neither.") @Nullable
        Estimates estimates,

        @Schema(description = "What is legal in its spec, but probably not what was meant.")
        List<String> warnings) {

    public Sampled(@Nullable String result, @Nullable String partial, List<String> warnings) {
        this(result, partial, Estimates.of(result, partial), warnings);
    }
}
