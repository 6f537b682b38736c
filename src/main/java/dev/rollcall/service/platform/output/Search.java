package dev.rollcall.service.platform.output;

import dev.rollcall.service.platform.web.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** Text search over an entity's {@code searchText}. Letter case is folded here, so both databases agree. */
public final class Search {
    private static final int MAX_LENGTH = 200;

    /** A setting with its value, as in {@code n = 50}, or else one word. A comma may follow either. */
    private static final Pattern WORD = Pattern.compile("([^\\s=]+)\\s*=\\s*([^\\s=]*[^\\s=,])|\\S*[^\\s,]");

    private Search() {}

    /** What to store for an entity that these texts describe. */
    public static String index(Stream<@Nullable String> texts) {
        return texts.filter(Objects::nonNull).collect(Collectors.joining(" ")).toLowerCase(Locale.ROOT);
    }

    /** The words of a query. A setting with its value counts as one. */
    public static List<String> words(String query) {
        return WORD.matcher(checked("q", query))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Matches the entities that contain every word. No character is a wildcard. */
    public static <T> Specification<T> containing(String query) {
        return Specification.allOf(WORD.matcher(checked("q", query).toLowerCase(Locale.ROOT))
                .results()
                .map(word -> word.group(1) == null
                        ? Search.<T>like(word.group())
                        : Search.<T>like(word.group(2)).and(setting(word.group(1), word.group(2))))
                .toList());
    }

    private static <T> Specification<T> like(String word) {
        String literal = word.replaceAll("[!%_]", "!$0");
        return (root, query, builder) -> builder.like(root.get("searchText"), "%" + literal + "%", '!');
    }

    /** So that {@code n = 50} finds neither n = 500 nor min = 50. Both databases read this pattern alike. */
    private static <T> Specification<T> setting(String name, String value) {
        String pattern = "(^|[^a-z0-9])" + quoted(name) + " *= *" + quoted(value) + "($|[^0-9])";
        return (root, query, builder) ->
                ((HibernateCriteriaBuilder) builder).likeRegexp(root.get("searchText"), pattern);
    }

    private static String quoted(String text) {
        return text.replaceAll("\\p{Punct}", "\\\\$0");
    }

    /** The text of a filter, unless it is one that no database should be asked for. */
    public static String checked(String parameter, String text) {
        if (text.length() > MAX_LENGTH || text.indexOf(0) >= 0) {
            throw Problem.badRequest(parameter, "must have at most " + MAX_LENGTH + " characters, none of them NUL");
        }
        return text;
    }
}
