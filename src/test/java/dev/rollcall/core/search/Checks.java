package dev.rollcall.core.search;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Judge;
import dev.rollcall.core.moves.messages.ForgeableMessages;
import dev.rollcall.core.moves.state.Outcomes;
import dev.rollcall.core.moves.walk.Walk;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.search.internal.chain.ChainSearch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways for tests to name a check and to look into its search. */
public final class Checks {
    private Checks() {}

    /** Reads, for instance, "deterministic-conciliator 3 2 first-value N=3" or "one-third-consensus 4 2 vrf f=1 below=1/2". */
    public static Check parse(String text) {
        return parse(Catalog.named(text.substring(0, text.indexOf(' '))), text.substring(text.indexOf(' ') + 1));
    }

    /** The same without the name. A probability is written as "p=0.3". */
    public static Check parse(Protocol<?> protocol, String text) {
        List<String> words = List.of(text.split(" "));
        Set<Weakening> weaken = Stream.of(Weakening.values())
                .filter(weakening -> words.contains(weakening.toString()))
                .collect(Collectors.toSet());
        return new Check(
                protocol,
                Integer.parseInt(words.get(0)),
                Integer.parseInt(words.get(1)),
                weaken,
                Stream.of(Model.values())
                        .filter(model -> words.contains(model.toString()))
                        .findFirst()
                        .orElse(Check.defaultModel(protocol, weaken)),
                words.contains("first-value") ? Extraction.FIRST_VALUE : Extraction.ALL_VALUES,
                after("N=", words).map(Integer::valueOf).orElse(null),
                words.contains("vrf")
                        ? new LeaderOracle.Vrf()
                        : new LeaderOracle.Coin(
                                after("p=", words).map(Double::valueOf).orElse(0.5)),
                after("f=", words).map(Integer::valueOf).orElse(null),
                after("below=", words)
                        .map(share -> share.split("/"))
                        .map(parts -> new Share(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])))
                        .orElse(null));
    }

    private static Optional<String> after(String key, List<String> words) {
        return words.stream()
                .filter(word -> word.startsWith(key))
                .map(word -> word.substring(key.length()))
                .findFirst();
    }

    public static CheckReport run(Check check) {
        return check.run(budget(), (scope, walk) -> {});
    }

    static CheckReport run(String text) {
        return run(parse(text));
    }

    static Budget budget() {
        return new Budget(() -> false, done -> {});
    }

    /** Each outcome that a check counts, sorted, with a script that ends in it. */
    static Map<List<Local>, Supplier<Spec>> outcomes(Check check) {
        Budget budget = budget();
        Judge judge = new Judge(!check.scope().repeats(), budget);
        ForgeableMessages forgeable = new ForgeableMessages(check.scope(), budget);
        Outcomes outcomes = check.settings().outline().relaysChains()
                ? ChainSearch.run(check.scope(), judge, forgeable, budget)
                : Walk.through(check.scope(), judge, forgeable, budget).outcomes();
        Map<List<Local>, Supplier<Spec>> scripts = new LinkedHashMap<>();
        outcomes.forEach((endings, script) -> scripts.put(
                sorted(endings.stream()
                        .map(ending -> new Local(ending.input(), ending.output()))
                        .toList()),
                script));
        return scripts;
    }

    static List<Local> sorted(List<Local> locals) {
        return locals.stream()
                .sorted(Comparator.comparingInt(Local::input).thenComparing(Local::message))
                .toList();
    }

    /** Applies the rule of one round of the paper's algorithms. */
    @SuppressWarnings("unchecked")
    static Voter react(Check check, int place, Voter self, Heard heard, int leader) {
        Outline<Voter> outline = Outline.of((Protocol<Voter>) check.protocol());
        return outline.rounds()
                .get(place)
                .rule()
                .react(self, new Inbox(heard, leader))
                .state();
    }

    static List<Message> messages(Check check, IntFunction<Message> ofValue) {
        return IntStream.range(0, check.values()).mapToObj(ofValue).toList();
    }

    /** Every list of this length over the items. Written apart from {@link Choices}, which is under test. */
    public static <T> List<List<T>> tuples(List<T> items, int length) {
        return product(Collections.nCopies(length, items));
    }

    public static <T> List<List<T>> product(List<? extends Collection<T>> options) {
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

    public static <T> List<List<T>> subsets(List<T> items) {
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
