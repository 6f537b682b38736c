package dev.rollcall.lab.terms;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What a list finds an entry by, beside its labels: the words that the entry shows. */
public final class Keywords {
    private Keywords() {}

    public static String ofJob(SpecTerms terms, JsonNode parameters) {
        return wordsOf(Stream.concat(terms.all().stream(), terms.variedIn(parameters).stream()));
    }

    public static String ofSweep(List<Term> terms, List<String> varied, boolean imported) {
        return wordsOf(terms.stream()) + " sweep of, varies " + String.join(", ", varied) + (imported ? " import" : "");
    }

    /** What a name is sorted by, so that neither capitals nor accents decide its place. */
    public static @Nullable String inOrder(@Nullable String name) {
        return name == null ? null : StringUtils.stripAccents(name).toLowerCase(Locale.ROOT);
    }

    private static String wordsOf(Stream<Term> terms) {
        return terms.filter(term -> term.standing() != Term.Standing.USUAL)
                .map(Term::words)
                .distinct()
                .collect(joining(" "));
    }
}
