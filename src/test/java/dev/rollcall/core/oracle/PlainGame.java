package dev.rollcall.core.oracle;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.oracle.PlainRules.Local;
import dev.rollcall.core.oracle.PlainRules.Stage;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Protocol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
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

    /** One outcome of chance, and the numbers of the positions among which the adversary then chooses. */
    private record Outcome(double chance, BitSet next) {}

    /** On a link, this marks a message as likely. */
    static final String LIKELY = "likely ";

    private static final Comparator<Local> ORDER = Comparator.comparing(Local::value)
            .thenComparing(Local::next)
            .thenComparing(local -> local.decided() ? local.decision() : -1);

    private final List<Stage> stages;
    private final int leadIn;
    private final int n;
    private final Double coin;
    private final Integer impersonated;
    private final int below;
    private final List<Integer> starts = new ArrayList<>();
    private final List<Position> positions = new ArrayList<>();
    private final Map<Position, Integer> numbers = new HashMap<>();

    /** By the number of a position, what each choice of the sets leads to. There is none once all have decided. */
    private final List<Set<List<Outcome>>> choices = new ArrayList<>();

    // These only save time.
    private final Map<List<?>, int[]> reachable = new HashMap<>();
    private final Map<List<Integer>, int[]> resultsByMove = new HashMap<>();
    private final Map<List<?>, BitSet> afterMoves = new HashMap<>();
    private final List<Set<Local>> resultSets = new ArrayList<>();
    private final Map<List<Integer>, BitSet> combined = new HashMap<>();
    private final Map<List<?>, Map<Set<Integer>, Double>> knownElections = new HashMap<>();

    /** A null {@code coin} stands for tickets and a null {@code impersonated} for free sets. F stays under O / below. */
    public PlainGame(String protocol, int n, Double coin, Integer impersonated, int below) {
        this(
                PlainRules.of(protocol),
                0,
                List.of(PlainRules.holding(0, null), PlainRules.holding(1, null)),
                n,
                coin,
                impersonated,
                below);
    }

    /** The game of any binary protocol, in each round of which the adversary has these messages. */
    public static PlainGame of(
            Protocol<?> protocol, List<Message> messages, int n, Double coin, Integer impersonated, int below) {
        PlainProtocol<?> plain = new PlainProtocol<>(protocol, messages);
        return new PlainGame(
                plain.stages(), Outline.of(protocol).leadInRounds(), plain.starts(), n, coin, impersonated, below);
    }

    private PlainGame(
            List<Stage> stages, int leadIn, List<Local> byInput, int n, Double coin, Integer impersonated, int below) {
        this.stages = stages;
        this.leadIn = leadIn;
        this.n = n;
        this.coin = coin;
        this.impersonated = impersonated;
        this.below = below;
        product(Collections.nCopies(n, byInput)).forEach(locals -> starts.add(position(0, locals)));
        while (choices.size() < positions.size()) {
            Position position = positions.get(choices.size());
            choices.add(position.locals.stream().allMatch(Local::decided) ? Set.of() : choicesAt(position));
        }
    }

    public boolean keepsAgreement() {
        return decisionsFrom(starts).allMatch(decisions -> decisions.size() < 2);
    }

    /** The first start has only the input 0, and the last only 1. */
    public boolean keepsValidity() {
        return decisionsFrom(starts.subList(0, 1)).noneMatch(decisions -> decisions.contains(1))
                && decisionsFrom(starts.subList(starts.size() - 1, starts.size()))
                        .noneMatch(decisions -> decisions.contains(0));
    }

    /** The values that are decided in each position that can be reached. */
    private Stream<Set<Integer>> decisionsFrom(List<Integer> origins) {
        BitSet reached = new BitSet();
        origins.forEach(reached::set);
        for (int before = 0; before < reached.cardinality(); ) {
            before = reached.cardinality();
            for (int position : reached.stream().toArray()) {
                choices.get(position).forEach(sets -> sets.forEach(outcome -> reached.or(outcome.next)));
            }
        }
        return reached.stream()
                .mapToObj(position -> positions.get(position).locals.stream()
                        .filter(Local::decided)
                        .map(Local::decision)
                        .collect(Collectors.toSet()));
    }

    /** The largest expected latency of the game that is cut off after so many periods. */
    public double mean(int periods) {
        return worth(periods, true);
    }

    /** The largest chance that someone is undecided after so many periods. */
    public double undecided(int periods) {
        return worth(periods, false);
    }

    /** Works backwards from the last round. */
    private double worth(int periods, boolean countsRounds) {
        double[] worth = new double[positions.size()];
        Arrays.setAll(worth, position -> countsRounds || choices.get(position).isEmpty() ? 0 : 1);
        int loop = stages.size() - leadIn;
        for (int left = leadIn + periods * loop; left > 0; left--) {
            int stage = left <= leadIn ? left - 1 : leadIn + (left - leadIn - 1) % loop;
            double length = !countsRounds ? 0 : stages.get(stage).length();
            double[] later = worth.clone();
            IdentityHashMap<BitSet, Double> best = new IdentityHashMap<>();
            for (int position = 0; position < worth.length; position++) {
                if (positions.get(position).stage == stage) {
                    worth[position] = 0;
                    for (List<Outcome> sets : choices.get(position)) {
                        double expected = length;
                        for (Outcome outcome : sets) {
                            expected += outcome.chance
                                    * best.computeIfAbsent(outcome.next, next -> largest(later, next.stream()));
                        }
                        worth[position] = Math.max(worth[position], expected);
                    }
                }
            }
        }
        return largest(worth, starts.stream().mapToInt(Integer::intValue));
    }

    private static double largest(double[] worth, IntStream positions) {
        return positions.mapToDouble(position -> worth[position]).max().orElseThrow();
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
        List<List<Local>> tosses = product(position.locals.stream()
                .map(self -> stage.toss() == null
                        ? List.of(self)
                        : List.of(stage.toss().apply(self, 0), stage.toss().apply(self, 1)))
                .toList());
        Map<Set<Integer>, Double> elections = knownElections.computeIfAbsent(
                List.of(stage.elects(), good, bad), unseen -> elections(stage, good, bad));
        Map<BitSet, Double> chances = new HashMap<>();
        for (List<Local> tossed : tosses) {
            Map<Integer, List<String>> sent = new TreeMap<>();
            good.forEach(p -> sent.put(
                    p,
                    stage.length() == 3
                            ? List.of(
                                    tossed.get(p).next(), LIKELY + tossed.get(p).next())
                            : List.of(tossed.get(p).next())));
            elections.forEach((leaders, chance) -> chances.merge(
                    next(new Position(position.stage, tossed), sent, bad, leaders),
                    chance / tosses.size(),
                    Double::sum));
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

    private BitSet next(Position position, Map<Integer, List<String>> sent, List<Integer> bad, Set<Integer> leaders) {
        Stage stage = stages.get(position.stage);
        List<?> round = List.of(position.stage, sent.toString(), bad, leaders);
        List<int[]> open = position.locals.stream()
                .map(self -> reachable.computeIfAbsent(
                        List.of(round, self),
                        unseen -> shared(product(Collections.nCopies(bad.size(), linkOptions(stage))).stream()
                                .map(links -> numberOf(results(stage, self, sent, bad, links, leaders)))
                                .toList())))
                .toList();
        int following = position.stage + 1 < stages.size() ? position.stage + 1 : leadIn;
        return afterMoves.computeIfAbsent(List.of(following, open), unseen -> next(following, open));
    }

    /** For each processor and each move, {@code open} has the number of the set of its results. */
    private BitSet next(int following, List<int[]> open) {
        BitSet next = new BitSet();
        for (int move = 0; move < open.get(0).length; move++) {
            List<Integer> key = new ArrayList<>(List.of(following));
            for (int[] results : open) {
                key.add(results[move]);
            }
            sortWithinSides(key.subList(1, n + 1), Comparator.naturalOrder());
            next.or(combined.computeIfAbsent(key, unseen -> {
                BitSet all = new BitSet();
                product(key.stream().skip(1).map(resultSets::get).toList())
                        .forEach(locals -> all.set(position(following, locals)));
                return all;
            }));
        }
        return next;
    }

    /** Equal lists become the same array, so that arrays can be keys. */
    private int[] shared(List<Integer> numbers) {
        return resultsByMove.computeIfAbsent(
                numbers, unseen -> numbers.stream().mapToInt(Integer::intValue).toArray());
    }

    private int numberOf(Set<Local> results) {
        if (!resultSets.contains(results)) {
            resultSets.add(results);
        }
        return resultSets.indexOf(results);
    }

    /** What an impersonated processor can commit itself to, each as the things that it may then put on any one link. */
    private static List<List<List<String>>> linkOptions(Stage stage) {
        if (stage.length() == 3) {
            List<List<List<String>>> stances = new ArrayList<>(List.of(List.of(List.of(), List.of("lambda"))));
            stage.alphabet()
                    .forEach(backed ->
                            stances.add(List.of(List.of(backed, LIKELY + backed), List.of("lambda", LIKELY + backed))));
            stances.add(subsets(stage.alphabet()).stream()
                    .map(some -> Stream.concat(
                                    Stream.of("lambda"), some.stream().map(LIKELY::concat))
                            .toList())
                    .toList());
            return stances;
        }
        if (stage.length() == 2) {
            return Stream.concat(
                            Stream.of(List.<String>of()),
                            stage.alphabet().stream().map(List::of))
                    .map(backed -> List.of(backed, List.of("lambda")))
                    .toList();
        }
        return List.of(subsets(stage.alphabet()));
    }

    private static List<List<String>> subsets(List<String> messages) {
        return product(messages.stream().map(message -> List.of(message, "")).toList()).stream()
                .map(some -> some.stream().filter(message -> !message.isEmpty()).toList())
                .toList();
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

    private int position(int stage, List<Local> locals) {
        List<Local> sorted = new ArrayList<>(locals);
        sortWithinSides(sorted, ORDER);
        return numbers.computeIfAbsent(new Position(stage, sorted), position -> {
            positions.add(position);
            return positions.size() - 1;
        });
    }

    /** A fixed F does not trade places with the others. */
    private <T> void sortWithinSides(List<T> ofEachProcessor, Comparator<T> order) {
        int fixed = impersonated == null ? 0 : impersonated;
        ofEachProcessor.subList(0, fixed).sort(order);
        ofEachProcessor.subList(fixed, n).sort(order);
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
