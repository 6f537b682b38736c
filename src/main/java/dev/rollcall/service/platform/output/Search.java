package dev.rollcall.service.platform.output;

import dev.rollcall.service.platform.web.Problem;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** Text search over an entity's {@code searchText}. Letter case is folded here, so both databases agree. */
public final class Search {
    private static final int MAX_LENGTH = 200;

    private Search() {}

    /** What to store for an entity that these texts describe. */
    public static String index(Stream<@Nullable String> texts) {
        return texts.filter(Objects::nonNull).collect(Collectors.joining(" ")).toLowerCase(Locale.ROOT);
    }

    /** Matches the entities that contain every word. No character is a wildcard. */
    public static <T> Specification<T> containing(String words) {
        String text = checked("q", words).toLowerCase(Locale.ROOT).replaceAll("[!%_]", "!$0");
        return Specification.allOf(Arrays.stream(text.strip().split("\\s+"))
                .<Specification<T>>map(
                        word -> (root, query, builder) -> builder.like(root.get("searchText"), "%" + word + "%", '!'))
                .toList());
    }

    /** The text of a filter, unless it is one that no database should be asked for. */
    public static String checked(String parameter, String text) {
        if (text.length() > MAX_LENGTH || text.indexOf(0) >= 0) {
            throw Problem.badRequest(parameter, "must have at most " + MAX_LENGTH + " characters, none of them NUL");
        }
        return text;
    }
}
