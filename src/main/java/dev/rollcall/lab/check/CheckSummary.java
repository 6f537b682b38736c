package dev.rollcall.lab.check;

import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.shrink.Counterexample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Puts what a check found into words that claim no more than it covered. */
final class CheckSummary {
    private CheckSummary() {}

    static String of(Check check, Game.Answer answer) {
        CheckReport report = answer.report();
        Counterexample counterexample = report.counterexample();
        List<String> sentences = new ArrayList<>();
        if (counterexample != null) {
            sentences.add("An adversary can break "
                    + String.join(", ", properties(report, finding -> finding.counterexample() != null))
                    + ". In the counterexample, " + counterexample.violation().detail() + ".");
            sentences.add(
                    report.complete()
                            ? "The check covered the executions with " + check.coverage() + "."
                            : "The check is incomplete, since " + report.stoppedBecause() + ".");
        } else if (report.complete()) {
            sentences.addAll(holding(check, report));
        } else {
            sentences.add("Incomplete, since " + report.stoppedBecause()
                    + ". No violation was found, which proves nothing. Lower n or values.");
            if (check.settings().outline().repetition() != Program.Repetition.NOTHING) {
                sentences.add(
                        "If a processor's states never repeat, as with a count of rounds, no size is small enough.");
            }
        }
        WorstCase worst = answer.worstCase();
        if (worst != null) {
            sentences.add(
                    worst.unbounded()
                            ? "An adversary has some chance to keep a processor undecided for ever."
                            : "The largest expected latency is exactly " + worst.exact() + " rounds.");
        }
        return String.join(" ", sentences);
    }

    private static List<String> holding(Check check, CheckReport report) {
        List<String> sentences = new ArrayList<>();
        if (report.findings().isEmpty()) {
            sentences.add("The protocol promises no property. The check covered the executions with " + check.coverage()
                    + ".");
        } else if (check.restrictsSets()) {
            sentences.add("Every property holds in the executions with " + check.coverage()
                    + ". Executions with other sets were not covered.");
        } else {
            sentences.add("Every property holds in every execution with " + check.coverage() + ".");
        }
        List<String> untested = properties(report, finding -> finding.tested() == 0);
        if (!untested.isEmpty()) {
            sentences.add("None of them meets the premise of " + Phrases.list(untested) + ".");
        }
        sentences.add(
                report.outcomes() != null
                        ? String.format(Locale.ROOT, "Outcomes: %,d.", report.outcomes())
                        : String.format(Locale.ROOT, "States, over all rounds: %,d.", report.states()));
        return sentences;
    }

    private static List<String> properties(CheckReport report, Predicate<CheckReport.Finding> test) {
        return report.findings().stream()
                .filter(test)
                .map(finding -> finding.property().toString())
                .toList();
    }
}
