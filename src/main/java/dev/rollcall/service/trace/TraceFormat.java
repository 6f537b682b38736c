package dev.rollcall.service.trace;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The forms in which a trace can be asked for. */
enum TraceFormat {
    @JsonProperty("json")
    JSON,
    @JsonProperty("text")
    TEXT;

    static final String DESCRIPTION =
            "`json`, or `text` for the rounds in words. Without it, the answer is JSON if `Accept` allows that.";

    static TraceFormat choose(@Nullable TraceFormat named, List<MediaType> accepted) {
        if (named != null) {
            return named;
        }
        return accepted.isEmpty() || accepted.stream().anyMatch(MediaType.APPLICATION_JSON::isCompatibleWith)
                ? JSON
                : TEXT;
    }
}
