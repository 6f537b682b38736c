package dev.rollcall.lab.terms;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers what a list must say of a sweep: what was chosen for all its rows, and what voids a promise in any. */
public final class SweepTerms {
    private final Map<String, Term> firstAtPath = new LinkedHashMap<>();
    private final Set<String> differing = new HashSet<>();
    private final Map<String, Integer> rowsWithPath = new HashMap<>();
    private final Map<Term, Integer> rowsVoided = new LinkedHashMap<>();
    private int rows;

    public void add(SpecTerms row) {
        rows++;
        for (Term term : row.all()) {
            if (term.standing() == Term.Standing.VOIDING) {
                rowsVoided.merge(term, 1, Integer::sum);
                differing.add(term.path());
                continue;
            }
            rowsWithPath.merge(term.path(), 1, Integer::sum);
            // A value that is one row's default may have been chosen for another.
            firstAtPath.merge(term.path(), term, (first, next) -> {
                if (!first.value().equals(next.value())) {
                    differing.add(next.path());
                }
                return first.standsOut() ? first : next;
            });
        }
    }

    public List<Term> all() {
        Stream<Term> voiding = rowsVoided.entrySet().stream()
                .map(each -> each.getValue() == rows
                        ? each.getKey()
                        : each.getKey().worded(each.getKey().words() + " in some rows"));
        return Stream.concat(firstAtPath.values().stream().filter(this::isShared), voiding)
                .toList();
    }

    /** A row may have no use for a field. But a setting that only some of a field's types have is not shared. */
    private boolean isShared(Term term) {
        String field = term.path().split("\\.", 2)[0];
        return !differing.contains(term.path())
                && rowsWithPath.getOrDefault(term.path(), 0) >= rowsWithPath.getOrDefault(field, 0);
    }
}
