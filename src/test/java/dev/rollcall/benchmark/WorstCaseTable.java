package dev.rollcall.benchmark;

import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.Optimal;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.Checks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Prints the figures of docs/worst-case.md. With {@code values} it prints the exact worst cases, and where {@code split}
 * falls short of them; names of protocols may follow. With {@code sizes} it times n = 7, and finds the largest n that ends in a minute.
 */
public final class WorstCaseTable {
    private static final List<String> PROTOCOLS =
            List.of("probabilistic-consensus", "nine-round-consensus", "one-third-consensus");
    private static final List<String> ORACLES = List.of("coin", "vrf");
    private static final int LEAST_N = 3;
    private static final int MOST_N = 10;
    private static final int TRIALS = 20_000;
    private static final double STANDARD_ERRORS = 4;
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private WorstCaseTable() {}

    public static void main(String[] arguments) {
        if (List.of(arguments).equals(List.of("sizes"))) {
            PROTOCOLS.forEach(WorstCaseTable::printSizes);
            return;
        }
        List<String> shortfalls = new ArrayList<>();
        for (String protocol : arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : PROTOCOLS) {
            for (String oracle : ORACLES) {
                printRow(protocol, oracle, "free", n -> "");
                printRow(
                        protocol,
                        oracle,
                        "the most",
                        n -> " f=" + Catalog.named(protocol).resilience().mostUnder(n));
                printRow(protocol, oracle, "0", n -> " f=0");
                addShortfalls(protocol, oracle, shortfalls);
            }
        }
        System.out.println(
                "\nWhere split falls short: algorithm, leaders, n, impersonated; split and optimal from the default inputs; split from the worst inputs; the worst case");
        shortfalls.forEach(System.out::println);
        System.out.println("\nSplit with each processor online half of the time, mobile corruption and coin leaders");
        PROTOCOLS.forEach(WorstCaseTable::printChangingSets);
    }

    private static WorstCase worstCase(String check) {
        return Game.solve(Checks.parse(check), () -> false, done -> {}).worstCase();
    }

    private static void printRow(String protocol, String oracle, String sets, IntFunction<String> setsAt) {
        String cells = IntStream.rangeClosed(LEAST_N, MOST_N)
                .mapToObj(n -> worstCase(protocol + " " + n + " 2 " + oracle + setsAt.apply(n))
                        .exact())
                .collect(Collectors.joining(" | "));
        System.out.printf("| `%s` | `%s` | %s | %s |%n", protocol, oracle, sets, cells);
    }

    private static void printChangingSets(String protocol) {
        String cells = IntStream.rangeClosed(LEAST_N, MOST_N)
                .mapToObj(n -> Spec.builder(n)
                        .protocol(Catalog.named(protocol))
                        .participation(new Participation.Random(0.5, null))
                        .corruption(Corruption.Mobile.defaults(n))
                        .build())
                .map(spec -> String.format(Locale.ROOT, "%.1f", mean(latencies(spec))))
                .collect(Collectors.joining(" | "));
        System.out.printf("| `%s` | %s |%n", protocol, cells);
    }

    /** The settings in which split, from the default inputs, is clearly under the worst case. */
    private static void addShortfalls(String protocol, String oracle, List<String> shortfalls) {
        for (int n = LEAST_N; n <= MOST_N; n++) {
            for (int f = 0; f <= Catalog.named(protocol).resilience().mostUnder(n); f++) {
                WorstCase worst = worstCase(protocol + " " + n + " 2 " + oracle + " f=" + f);
                Spec.Builder spec = worst.witness().toBuilder().inputs(new Inputs.Split());
                double[] split = latencies(spec.adversary(new Split()).build());
                double mean = mean(split);
                double error = Math.sqrt(Arrays.stream(split)
                                .map(latency -> Math.pow(latency - mean, 2))
                                .sum())
                        / TRIALS;
                if (mean + STANDARD_ERRORS * error < worst.mean().doubleValue()) {
                    shortfalls.add(String.format(
                            Locale.ROOT,
                            "%s | `%s` | %d | %d | %.1f | %.1f | %.1f | %s |",
                            protocol,
                            oracle,
                            n,
                            f,
                            mean,
                            mean(latencies(spec.adversary(new Optimal()).build())),
                            mean(latencies(worst.witness().toBuilder()
                                    .adversary(new Split())
                                    .build())),
                            worst.exact()));
                }
            }
        }
    }

    private static double[] latencies(Spec spec) {
        Simulation simulation = new Simulation(spec);
        return LongStream.rangeClosed(1, TRIALS)
                .mapToDouble(trial -> simulation.run(trial).latency().orElseThrow())
                .toArray();
    }

    private static double mean(double[] latencies) {
        return Arrays.stream(latencies).average().orElseThrow();
    }

    /** A larger n takes longer, so the largest is found by bisection. */
    private static void printSizes(String protocol) {
        int ends = 7;
        int fails = 41;
        endsInTime(protocol, ends);
        while (fails - ends > 1) {
            int n = (ends + fails + 1) / 2;
            if (endsInTime(protocol, n)) {
                ends = n;
            } else {
                fails = n;
            }
        }
        System.out.printf("%s: the largest n that ends in a minute is %d%n", protocol, ends);
    }

    private static boolean endsInTime(String protocol, int n) {
        long start = System.nanoTime();
        String stop;
        try {
            stop = Game.solve(
                            Check.of(Catalog.named(protocol), n, 2),
                            () -> System.nanoTime() - start > MINUTE.toNanos(),
                            done -> {})
                    .report()
                    .stoppedBecause();
        } catch (CancellationException late) {
            stop = "the minute is over";
        }
        System.out.printf(
                Locale.ROOT,
                "%s, n = %d: %.2f s%s%n",
                protocol,
                n,
                (System.nanoTime() - start) / 1e9,
                stop == null ? "" : ", incomplete since " + stop);
        return stop == null;
    }
}
