package dev.rollcall.lab.statistics;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.lab.spec.SpecReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/**
 * Measures on the real engine how often ci95 covers the true mean when a precision decides the number of trials. The
 * argument is the number of seeds. Each law's first two precisions are about the half-width to expect at the first two
 * looks, where the rule's choice depends most on chance.
 */
public final class PrecisionCoverage {
    private record Law(String name, String fields, double mean, List<Double> precisions) {}

    /** How one run ended. */
    private record Run(long trials, boolean covered) {}

    private static final List<Law> LAWS = List.of(
            new Law("coin 0.5", "'leaders': 'coin'", 20, List.of(0.88, 0.62, 0.5)),
            new Law("coin 0.25", "'leaders': {'probability': 0.25}", 40, List.of(2.15, 1.52, 1.2)),
            new Law("coin 0.9", "'leaders': {'probability': 0.9}", 100.0 / 9, List.of(0.22, 0.155, 0.125)),
            new Law("coin 0.99", "'leaders': {'probability': 0.99}", 1000.0 / 99, List.of(0.07, 0.045, 0.037)),
            new Law("vrf", "'leaders': 'vrf'", 15, List.of(0.54, 0.38, 0.3)),
            new Law("nine rounds", "'algorithm': 'nine-round-consensus'", 18, List.of(0.79, 0.56, 0.45)));

    private PrecisionCoverage() {}

    public static void main(String[] arguments) {
        int seeds = arguments.length == 0 ? 2_000 : Integer.parseInt(arguments[0]);
        long allCovered = 0;
        int allRuns = 0;
        for (Law law : LAWS) {
            List<List<Run>> runs = LongStream.rangeClosed(1, seeds)
                    .parallel()
                    .mapToObj(seed -> runs(law, seed + (long) seeds * LAWS.indexOf(law)))
                    .toList();
            for (int index = 0; index < law.precisions().size(); index++) {
                int at = index;
                long covered =
                        runs.stream().filter(each -> each.get(at).covered()).count();
                System.out.printf(
                        Locale.ROOT,
                        "%-12s precision %-6s mean trials %5.0f  covered %.1f%%%n",
                        law.name(),
                        law.precisions().get(at),
                        runs.stream()
                                .mapToLong(each -> each.get(at).trials())
                                .average()
                                .orElseThrow(),
                        100.0 * covered / seeds);
                allCovered += covered;
                allRuns += seeds;
            }
        }
        System.out.printf(Locale.ROOT, "all %d runs: covered %.1f%%%n", allRuns, 100.0 * allCovered / allRuns);
    }

    /** One run for each of the law's precisions. They descend, so each run goes on from where the last one stopped. */
    private static List<Run> runs(Law law, long seed) {
        Spec spec = SpecReader.fromJson("{'n': 3, 'seed': " + seed + ", " + law.fields() + "}")
                .spec();
        Simulation simulation = new Simulation(spec);
        Summary summary = new Summary();
        List<Run> runs = new ArrayList<>();
        for (double precision : law.precisions()) {
            StoppingRule rule = new StoppingRule(spec, 10_000_000, precision);
            while (!rule.stopsAfter(summary)) {
                for (long trial = summary.trials() + 1, look = rule.nextLook(trial - 1); trial <= look; trial++) {
                    summary.add(trial, simulation.run(trial));
                }
            }
            List<Double> ends = rule.result(summary).latency().ci95();
            runs.add(new Run(summary.trials(), ends.get(0) <= law.mean() && law.mean() <= ends.get(1)));
        }
        return runs;
    }
}
