package dev.rollcall.lab.batch;

import static java.util.stream.Collectors.joining;

import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.Share;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.terms.SpecTerms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Notices rows that faced adversaries of different strength by default. At n = 22 the one-third protocol faces 7
 * impersonated and the others 10, since each is held to its own resilience. Where the shares differ but limit nothing,
 * as when all rows have 5 of 22 always online, the terms are equal.
 */
final class UnequalShares {
    private static final int MOST_LISTED = 5;

    /**
     * A row in which the share has an effect.
     *
     * @param count how many are impersonated, if that is simply the most that the share allows
     */
    private record Limited(Share below, int n, @Nullable Integer count) {}

    /** The first such row for each share that somebody chose, or for none. */
    private final Map<JsonNode, Limited> first = new HashMap<>();

    private final Map<Share, Set<String>> algorithms = new LinkedHashMap<>();
    private final Set<Integer> counts = new HashSet<>();
    private String path = "";
    private boolean differInSomeRounds;
    private @Nullable String differentCounts;

    void add(SpecTerms row, JsonNode parameters) {
        Share below = row.below();
        if (below == null) {
            return;
        }
        int n = Objects.requireNonNullElse(row.n(), 1);
        JsonNode count = row.at(SpecTerms.COUNT);
        boolean atLimit = count.isInt()
                && count.intValue() == below.mostUnder(n)
                && !chosen(parameters, SpecTerms.COUNT).isNumber();
        if (!atLimit && !row.shareLimitsSomeRounds()) {
            return;
        }
        path = row.belowPath();
        algorithms.computeIfAbsent(below, unused -> new LinkedHashSet<>()).add(row.algorithm());
        Limited own = new Limited(below, n, atLimit ? count.intValue() : null);
        if (atLimit) {
            counts.add(count.intValue());
        }
        Limited other = first.computeIfAbsent(chosen(parameters, path), unused -> own);
        if (!other.below().equals(below)) {
            differInSomeRounds |= row.shareLimitsSomeRounds();
            if (differentCounts == null && atLimit && other.count() != null) {
                differentCounts = Stream.of(n, other.n())
                        .filter(size -> other.below().mostUnder(size) != below.mostUnder(size))
                        .map(size -> "at n = " + size + " it is " + countUnder(other.below(), size) + " and "
                                + countUnder(below, size))
                        .findFirst()
                        .orElse(null);
            }
        }
    }

    /** By the path that each is about. */
    Map<String, String> warnings() {
        Map<String, String> warnings = new LinkedHashMap<>();
        // A count that was set for all rows is at the limit of some of them by chance.
        String countsInWords = counts.size() > 1 ? differentCounts : null;
        if (differInSomeRounds || countsInWords != null) {
            Share least = algorithms.keySet().stream()
                    .reduce((one, other) -> one.isAbove(other) ? other : one)
                    .orElseThrow();
            String remedy = "the same " + path + ", such as " + least;
            warnings.put(path, TermsFinder.warning(path, "it is " + sharesInWords(), remedy));
            if (countsInWords != null) {
                warnings.put(SpecTerms.COUNT, TermsFinder.warning(SpecTerms.COUNT, countsInWords, remedy));
            }
        }
        return warnings;
    }

    private String sharesInWords() {
        boolean byAlgorithm = Set.copyOf(algorithms.values()).size() > 1;
        String listed = algorithms.entrySet().stream()
                .limit(MOST_LISTED)
                .map(share ->
                        share.getKey() + (byAlgorithm ? " for " + Phrases.list(List.copyOf(share.getValue())) : ""))
                .collect(joining(byAlgorithm ? "; " : ", "));
        return algorithms.size() > MOST_LISTED ? listed + " and more" : listed;
    }

    private static String countUnder(Share below, int n) {
        return below.mostUnder(n) + " under " + below;
    }

    /** What a row was given at a path, by itself or as a part of its whole field. Missing if nobody varied it. */
    private static JsonNode chosen(JsonNode parameters, String path) {
        return parameters.has(path) ? parameters.path(path) : Field.valueAt(path, parameters);
    }
}
