package dev.rollcall.core.oracle;

import dev.rollcall.core.oracle.PlainRules.Local;
import dev.rollcall.core.oracle.PlainRules.Stage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The game of the worst case as it is defined: every set, every order of tickets, every coin and every link is listed,
 * and the values come from iterating in floating point. It shares nothing with the solver, and uses symmetry only to
 * sort the processors of a state.
 */
public final class PlainGame {
    private record Position(int stage, List<Local> locals) {}

    /** One outcome of chance, and the positions among which the adversary then chooses. */
    private record Outcome(double chance, Set<Position> next) {}

    private static final Comparator<Local> ORDER =
            Comparator.comparing(Local::value).thenComparing(Local::next).thenComparing(Local::decided);

    private final List<Stage> stages;
    private final int n;
    private final Double coin;
    private final Integer impersonated;
    private final int below;
    private final List<Position> starts = new ArrayList<>();
    private final Map<Position, Set<List<Outcome>>> choices = new HashMap<>();
    private final Map<List<?>, Set<Local>> reachable = new HashMap<>();

    /** A null {@code coin} stands for tickets and a null {@code impersonated} for free sets. F stays under O / below. */
    public PlainGame(String protocol, int n, Double coin, Integer impersonated, int below) {
        this.stages = PlainRules.of(protocol);
        this.n = n;
        this.coin = coin;
        this.impersonated = impersonated;
        this.below = below;
        product(Collections.nCopies(n, List.of(PlainRules.holding(0, false), PlainRules.holding(1, false))))
                .forEach(locals -> starts.add(position(0, locals)));
    }

    /** The largest expected latency of the game that is cut off after so many periods. */
    public double mean(int periods) {
        return worth(periods, true);
    }

    /** The largest chance that someone is undecided after so many periods. */
    public double undecided(int periods) {
        return worth(periods, false);
    }

    private double worth(int periods, boolean countsRounds) {
        Map<List<?>, Double> known = new HashMap<>();
        return starts.stream()
                .mapToDouble(start -> worth(start, periods * stages.size(), countsRounds, known))
                .max()
                .orElseThrow();
    }

    private double worth(Position position, int left, boolean countsRounds, Map<List<?>, Double> known) {
        if (position.locals.stream().allMatch(Local::decided) || left == 0) {
            return countsRounds || position.locals.stream().allMatch(Local::decided) ? 0 : 1;
        }
        Double worth = known.get(List.of(position, left));
        if (worth == null) {
            worth = 0.0;
            for (List<Outcome> sets : choices.computeIfAbsent(position, this::choicesAt)) {
                double expected = !countsRounds ? 0 : stages.get(position.stage).simulated() ? 2 : 1;
                for (Outcome outcome : sets) {
                    double best = 0;
                    for (Position next : outcome.next) {
                        best = Math.max(best, worth(next, left - 1, countsRounds, known));
                    }
                    expected += outcome.chance * best;
                }
                worth = Math.max(worth, expected);
            }
            known.put(List.of(position, left), worth);
        }
        return worth;
    }

    private Set<List<Outcome>> choicesAt(Position position) {
        Set<List<Outcome>> all = new HashSet<>();
        for (List<Character> roles : product(Collections.nCopies(n, List.of('W', 'F', 'O')))) {
            List<Integer> good = IntStream.range(0, n)
                    .filter(p -> roles.get(p) == 'W')
                    .boxed()
                    .toList();
            List<Integer> bad = IntStream.range(0, n)
                    .filter(p -> roles.get(p) == 'F')
                    .boxed()
                    .toList();
            boolean allowed = impersonated == null
                    ? below * bad.size() < good.size() + bad.size()
                    : bad.equals(IntStream.range(0, impersonated).boxed().toList()) && !roles.contains('O');
            if (allowed) {
                all.add(outcomes(position, good, bad));
            }
        }
        return all;
    }

    private List<Outcome> outcomes(Position position, List<Integer> good, List<Integer> bad) {
        Stage stage = stages.get(position.stage);
        List<List<String>> tosses =
                product(Collections.nCopies(good.size(), stage.tosses() ? List.of("0", "1") : List.of("")));
        Map<Set<Position>, Double> chances = new HashMap<>();
        for (List<String> coins : tosses) {
            Map<Integer, List<String>> sent = new TreeMap<>();
            good.forEach(p -> sent.put(p, List.of(position.locals.get(p).next() + coins.get(good.indexOf(p)))));
            elections(stage, good, bad)
                    .forEach((leaders, chance) ->
                            chances.merge(next(position, sent, bad, leaders), chance / tosses.size(), Double::sum));
        }
        return chances.entrySet().stream()
                .map(entry -> new Outcome(entry.getValue(), entry.getKey()))
                .toList();
    }

    /** The chance of each set of leaders from which the adversary gives one to each processor. */
    private Map<Set<Integer>, Double> elections(Stage stage, List<Integer> good, List<Integer> bad) {
        Map<Set<Integer>, Double> chances = new HashMap<>();
        if (!stage.elects()) {
            chances.put(Set.of(-1), 1.0);
        } else if (coin != null) {
            good.forEach(leader -> chances.put(Set.of(leader), coin / good.size()));
            chances.merge(IntStream.range(0, n).boxed().collect(Collectors.toSet()), 1 - coin, Double::sum);
        } else {
            List<Integer> online = Stream.concat(good.stream(), bad.stream()).toList();
            List<List<Integer>> orders = product(Collections.nCopies(online.size(), online)).stream()
                    .filter(order -> order.containsAll(online))
                    .toList();
            orders.forEach(order -> chances.merge(
                    Set.copyOf(order.subList(
                            0, (int) order.stream().takeWhile(bad::contains).count() + 1)),
                    1.0 / orders.size(),
                    Double::sum));
        }
        return chances;
    }

    private Set<Position> next(
            Position position, Map<Integer, List<String>> sent, List<Integer> bad, Set<Integer> leaders) {
        Stage stage = stages.get(position.stage);
        Set<Position> next = new HashSet<>();
        for (List<List<List<String>>> links : product(Collections.nCopies(bad.size(), linkOptions(stage)))) {
            List<Set<Local>> each = position.locals.stream()
                    .map(self -> reachable.computeIfAbsent(
                            List.of(position.stage, self, sent, bad, links, leaders),
                            unseen -> results(stage, self, sent, bad, links, leaders)))
                    .toList();
            product(each).forEach(locals -> next.add(position((position.stage + 1) % stages.size(), locals)));
        }
        return next;
    }

    /** What an impersonated processor can commit itself to, each as the things that it may then put on any one link. */
    private static List<List<List<String>>> linkOptions(Stage stage) {
        if (stage.simulated()) {
            return Stream.concat(
                            Stream.of(List.<String>of()),
                            stage.alphabet().stream().map(List::of))
                    .map(backed -> List.of(backed, List.of("lambda")))
                    .toList();
        }
        return List.of(product(stage.alphabet().stream()
                        .map(message -> List.of(message, ""))
                        .toList())
                .stream()
                .map(some -> some.stream().filter(message -> !message.isEmpty()).toList())
                .toList());
    }

    private static Set<Local> results(
            Stage stage,
            Local self,
            Map<Integer, List<String>> sent,
            List<Integer> bad,
            List<List<List<String>>> links,
            Set<Integer> leaders) {
        Set<Local> results = new HashSet<>();
        for (List<List<String>> forged : product(links)) {
            Map<Integer, List<String>> heard = new TreeMap<>(sent);
            bad.forEach(p -> heard.put(p, forged.get(bad.indexOf(p))));
            heard.values().removeIf(List::isEmpty);
            leaders.forEach(leader ->
                    results.add(stage.rule().apply(self, heard.values(), heard.getOrDefault(leader, List.of()))));
        }
        return results;
    }

    private Position position(int stage, List<Local> locals) {
        List<Local> sorted = new ArrayList<>(locals);
        int fixed = impersonated == null ? 0 : impersonated;
        sorted.subList(0, fixed).sort(ORDER);
        sorted.subList(fixed, n).sort(ORDER);
        return new Position(stage, sorted);
    }

    private static <T> List<List<T>> product(List<? extends Collection<T>> options) {
        List<List<T>> all = List.of(List.of());
        for (Collection<T> choices : options) {
            all = all.stream()
                    .flatMap(start -> choices.stream()
                            .map(choice -> Stream.concat(start.stream(), Stream.of(choice))
                                    .toList()))
                    .toList();
        }
        return all;
    }
}
