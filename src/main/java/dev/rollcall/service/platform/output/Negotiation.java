package dev.rollcall.service.platform.output;

import dev.rollcall.lab.output.Format;
import dev.rollcall.service.platform.web.Problem;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Formats as HTTP asks for them and names them. */
final class Negotiation {
    private Negotiation() {}

    /** The format that was named, or else the one that the current request's Accept header prefers. */
    static Format choose(@Nullable Format named) {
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
        Format best = Format.JSON;
        for (Format format : Format.values()) {
            if (quality(format, accepted) > quality(best, accepted)) {
                best = format;
            }
        }
        if (!accepted.isEmpty() && quality(best, accepted) == 0) {
            throw new Problem(
                    HttpStatus.NOT_ACCEPTABLE,
                    "Accept must allow application/json, text/csv, text/plain or text/x-tex.");
        }
        return best;
    }

    static MediaType mediaType(Format format) {
        MediaType plain = MediaType.parseMediaType(format.type());
        return format == Format.JSON ? plain : new MediaType(plain, StandardCharsets.UTF_8);
    }

    /** The most specific entry counts, and at equal quality a type that is named beats one under a wildcard. */
    private static double quality(Format format, List<MediaType> accepted) {
        return accepted.stream()
                .filter(range -> range.includes(mediaType(format)))
                .max(Comparator.comparing(MediaType::isConcrete).thenComparing(range -> !range.isWildcardType()))
                .map(range -> range.getQualityValue() * (range.isConcrete() ? 1 : 0.9999))
                .orElse(0.0);
    }
}
