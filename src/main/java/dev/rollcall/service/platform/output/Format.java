package dev.rollcall.service.platform.output;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.rollcall.service.platform.web.Problem;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** The forms in which a table can be asked for. */
public enum Format {
    JSON("application/json"),
    CSV("text/csv"),
    TEXT("text/plain"),
    LATEX("text/x-tex");

    /** Documents the {@code format} parameter. */
    public static final String DESCRIPTION =
            "`json`, `csv`, `text` for a terminal, or `latex` for a booktabs table. Without it, `Accept` decides: "
                    + "`application/json`, `text/csv`, `text/plain` or `text/x-tex`.";

    private final String type;

    Format(String type) {
        this.type = type;
    }

    /** The format that was named, or else the one that the current request's Accept header prefers. */
    public static Format choose(@Nullable Format named) {
        if (named != null) {
            return named;
        }
        var request = ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
        List<MediaType> accepted;
        try {
            accepted = MediaType.parseMediaTypes(request.getHeader(HttpHeaders.ACCEPT));
        } catch (InvalidMediaTypeException e) {
            throw Problem.badRequest(HttpHeaders.ACCEPT, "is not a list of media types");
        }
        Format best = JSON;
        for (Format format : values()) {
            if (format.quality(accepted) > best.quality(accepted)) {
                best = format;
            }
        }
        if (!accepted.isEmpty() && best.quality(accepted) == 0) {
            throw new Problem(
                    HttpStatus.NOT_ACCEPTABLE,
                    "Accept must allow application/json, text/csv, text/plain or text/x-tex.");
        }
        return best;
    }

    MediaType mediaType() {
        MediaType plain = MediaType.parseMediaType(type);
        return this == JSON ? plain : new MediaType(plain, StandardCharsets.UTF_8);
    }

    /** The most specific entry counts, and at equal quality a type that is named beats one under a wildcard. */
    private double quality(List<MediaType> accepted) {
        return accepted.stream()
                .filter(range -> range.includes(mediaType()))
                .max(Comparator.comparing(MediaType::isConcrete).thenComparing(range -> !range.isWildcardType()))
                .map(range -> range.getQualityValue() * (range.isConcrete() ? 1 : 0.9999))
                .orElse(0.0);
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
