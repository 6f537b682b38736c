package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.input.TypedText;
import dev.rollcall.service.platform.web.Problem;
import io.swagger.v3.oas.annotations.Parameter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose entries by when they were accepted. Both ends are included. */
public record CreatedBetween(
        @Parameter(description = "Only those accepted then or later. " + FORMS) @Nullable
        String createdFrom,

        @Parameter(description = "Only those accepted then or earlier. " + FORMS) @Nullable
        String createdTo) {
    private static final String FORMS =
            "A whole day in UTC, as `2026-03-31`, or an instant, as `2026-03-31T14:00:00Z`.";

    /** Adds one condition for each end that is given. */
    public <E extends ArchiveEntry> Conditions<E> addTo(Conditions<E> all) {
        Instant from = read("createdFrom", createdFrom, LocalTime.MIN);
        Instant to = read("createdTo", createdTo, LocalTime.MAX);
        if (from != null && to != null && to.isBefore(from)) {
            throw Problem.badRequest("createdTo", "is before createdFrom");
        }
        // Stored times are whole milliseconds, and PostgreSQL would round a finer bound to the nearest microsecond.
        if (from != null) {
            Instant before = from.minusNanos(1).truncatedTo(ChronoUnit.MILLIS);
            all.add((root, query, builder) -> builder.greaterThan(root.get("createdAt"), before));
        }
        if (to != null) {
            Instant last = to.truncatedTo(ChronoUnit.MILLIS);
            all.add((root, query, builder) -> builder.lessThanOrEqualTo(root.get("createdAt"), last));
        }
        return all;
    }

    private static @Nullable Instant read(String parameter, @Nullable String typed, LocalTime timeOfDay) {
        if (typed == null || typed.isBlank()) {
            return null;
        }
        // The + of an offset arrives as a space unless the client encoded it.
        String text = typed.strip().replace(' ', '+');
        try {
            if (Character.isDigit(text.charAt(0))) {
                return text.indexOf(':') < 0
                        ? LocalDate.parse(text).atTime(timeOfDay).toInstant(ZoneOffset.UTC)
                        : OffsetDateTime.parse(text).toInstant();
            }
        } catch (DateTimeParseException malformed) {
            throw notATime(parameter, typed);
        }
        // A signed year can lie beyond what the databases hold.
        throw notATime(parameter, typed);
    }

    private static Problem notATime(String parameter, String typed) {
        return Problem.badRequest(
                parameter,
                TypedText.quote(typed) + " is neither a date, as 2026-03-31, nor an instant with its offset, as "
                        + "2026-03-31T14:00:00Z");
    }
}
