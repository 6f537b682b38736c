package dev.rollcall.core.explore;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.Extraction;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Weakening;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways for tests to name a check and to look into its search. */
final class Checks {
    private Checks() {}

    /** Reads, for instance, "deterministic-conciliator 3 2 first-value stolen-keys N=3". */
    static Check parse(String text) {
        List<String> words = List.of(text.split(" "));
        Algorithm algorithm = Stream.of(Algorithm.values())
                .filter(candidate -> candidate.toString().equals(words.get(0)))
                .findFirst()
                .orElseThrow();
        Set<Weakening> weaken = Stream.of(Weakening.values())
                .filter(weakening -> words.contains(weakening.toString()))
                .collect(Collectors.toSet());
        return new Check(
                algorithm,
                Integer.parseInt(words.get(1)),
                Integer.parseInt(words.get(2)),
                weaken,
                words.contains("iiab") ? Model.IIAB : Check.defaultModel(algorithm, weaken),
                words.contains("first-value") ? Extraction.FIRST_VALUE : Extraction.ALL_VALUES,
                words.stream()
                        .filter(word -> word.startsWith("N="))
                        .map(word -> Integer.valueOf(word.substring(2)))
                        .findFirst()
                        .orElse(null));
    }

    static Budget budget() {
        return new Budget(Budget.MOST_STEPS, Budget.MOST_BYTES, () -> false);
    }

    static Outcomes outcomes(Check check) {
        Budget budget = budget();
        return check.algorithm() == Algorithm.DETERMINISTIC_CONCILIATOR
                ? new ChainSearch(check, new Judge(budget), budget).run()
                : new VotingSearch(check, new Judge(budget), budget).run();
    }

    /** Every list of this length over the items. Written apart from {@link Choices}, which is under test. */
    static <T> List<List<T>> tuples(List<T> items, int length) {
        return product(Collections.nCopies(length, items));
    }

    static <T> List<List<T>> product(List<? extends Collection<T>> options) {
        List<List<T>> lists = List.of(List.of());
        for (Collection<T> place : options) {
            List<List<T>> longer = new ArrayList<>();
            for (List<T> list : lists) {
                for (T item : place) {
                    List<T> extended = new ArrayList<>(list);
                    extended.add(item);
                    longer.add(extended);
                }
            }
            lists = longer;
        }
        return lists;
    }

    static <T> List<List<T>> subsets(List<T> items) {
        return IntStream.range(0, 1 << items.size())
                .mapToObj(bits -> IntStream.range(0, items.size())
                        .filter(index -> (bits >> index & 1) != 0)
                        .mapToObj(items::get)
                        .toList())
                .toList();
    }

    /** Every choice of the sets among three processors that the check's model allows. */
    static List<Attendance> setsOfThree(Check check) {
        List<Attendance> all = new ArrayList<>();
        for (long online = 1; online < 8; online++) {
            for (long impersonated = 0; impersonated < 8; impersonated++) {
                Attendance sets = Attendance.of(
                        ProcessorSet.ofWords(new long[] {online}), ProcessorSet.ofWords(new long[] {impersonated}));
                boolean allowed = check.weaken().contains(Weakening.NO_MAJORITY)
                        ? !sets.wellBehaved().isEmpty()
                        : sets.impersonatedAreMinority();
                if ((impersonated & ~online) == 0 && allowed) {
                    all.add(sets);
                }
            }
        }
        return all;
    }

    static List<List<Integer>> inputsOfThree(Check check) {
        return tuples(IntStream.range(0, check.values()).boxed().toList(), 3);
    }
}
