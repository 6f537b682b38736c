package dev.rollcall.lab.check;

import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.proof.EveryN;
import dev.rollcall.core.proof.EveryNAnswer;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.lab.spec.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import tools.jackson.databind.node.ObjectNode;

/** Puts what a check found into words that claim no more than it covered. */
final class CheckSummary {
    /** How many messages a summary lists. The result has them all. */
    private static final int MESSAGES_LISTED = 16;

    private final Check check;
    private final CheckReport report;
    private final List<String> sentences = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private CheckSummary(Check check, CheckReport report) {
        this.check = check;
        this.report = report;
    }

    static CheckSummary of(Check check, Game.Answer answer) {
        CheckSummary summary = new CheckSummary(check, answer.report());
        WorstCase worst = answer.worstCase();
        String executions = "with " + summary.withConstants(check.coverage());
        summary.verdict(
                check.restrictsSets()
                        ? "in the executions " + executions + ". Executions with other sets were not covered"
                        : "in every execution " + executions,
                "the executions " + executions,
                "Lower n or values.");
        summary.size();
        if (worst != null && worst.unbounded()) {
            summary.mayNeverDecide("");
        } else if (worst != null) {
            summary.say("The largest expected latency is exactly " + worst.exact() + " rounds.");
        }
        if (worst != null) {
            StatedBound.refutation(check, worst).ifPresent(summary::warn);
        }
        summary.messages();
        return summary;
    }

    static CheckSummary of(EveryN check, EveryNAnswer answer) {
        CheckSummary summary = new CheckSummary(check.at(1), answer.report());
        String executions = "every number of processors, with "
                + summary.withConstants(check.at(1).coverageAtAnyN());
        summary.verdict(
                "for " + executions,
                executions,
                check.values() > 2 ? "Lower values, or check one n." : "Check one n instead.");
        List<WorstCase> small = answer.smallN();
        int stalled = small.stream().map(WorstCase::unbounded).toList().indexOf(true);
        BigFraction bound = answer.bound();
        if (bound != null) {
            summary.say("No adversary can push the mean latency above " + WorstCase.inLowestTerms(bound)
                    + " rounds, at any n.");
            summary.say(
                    answer.attainedAt() == null
                            ? "The exact worst case stays under that for each n up to " + small.size() + "."
                            : "At n = " + answer.attainedAt() + " that is the exact worst case.");
        } else if (stalled >= 0) {
            summary.mayNeverDecide("at n = " + (stalled + 1) + " ");
        } else if (answer.report().complete() && summary.repeats()) {
            summary.say("This check finds no bound on the mean latency that holds for every n. Each n may still have"
                    + " one of its own.");
        }
        IntStream.range(0, small.size())
                .mapToObj(index -> StatedBound.refutation(check.at(index + 1), small.get(index)))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(summary::warn);
        summary.messages();
        return summary;
    }

    List<String> sentences() {
        return sentences;
    }

    /** The sentences that a reader must not miss, although no property need be broken. */
    List<String> warnings() {
        return warnings;
    }

    private void say(String sentence) {
        sentences.add(sentence);
    }

    private void warn(String sentence) {
        sentences.add(sentence);
        warnings.add(sentence);
    }

    private String withConstants(String coverage) {
        ObjectNode constants = Constants.write(check.protocol());
        return constants == null
                ? coverage
                : Phrases.list(constants
                                .propertyStream()
                                .map(constant -> constant.getKey() + " = "
                                        + constant.getValue().asString())
                                .toList())
                        + ", " + coverage;
    }

    private void verdict(String where, String covered, String advice) {
        Counterexample counterexample = report.counterexample();
        if (counterexample != null) {
            say("An adversary can break " + String.join(", ", properties(finding -> finding.counterexample() != null))
                    + ".");
            say("In the counterexample, of "
                    + Phrases.count(counterexample.script().n(), "processor") + ", "
                    + counterexample.violation().detail() + ".");
            say(
                    report.complete()
                            ? "The check covered " + covered + "."
                            : "The check is incomplete, since " + report.stoppedBecause() + ".");
        } else if (!report.complete()) {
            incomplete(advice);
        } else if (report.findings().isEmpty()) {
            say("The protocol promises no property. The check covered " + covered + ".");
        } else {
            holding(where, covered);
        }
    }

    private void incomplete(String advice) {
        String reason = String.valueOf(report.stoppedBecause());
        say("Incomplete, since " + reason + ".");
        if (reason.startsWith("it needs")) {
            say("No violation was found, which proves nothing. " + advice);
            if (repeats()) {
                say("If a processor's states never repeat, as with a count of rounds, no size is small enough.");
            }
        } else {
            say("No property is shown to hold.");
        }
    }

    private void holding(String where, String covered) {
        List<String> tested = properties(finding -> finding.tested() > 0);
        List<String> untested = properties(finding -> finding.tested() == 0);
        if (untested.isEmpty()) {
            say("Every property holds " + where + ".");
            return;
        }
        warn("Nothing was learnt about " + Phrases.list(untested) + ", since no execution meets "
                + (untested.size() == 1 ? "its premise." : "their premises."));
        say(
                tested.isEmpty()
                        ? "The check covered " + covered + "."
                        : "The rest (" + Phrases.list(tested) + ") cannot be broken " + where + ".");
    }

    /** It comes first unless a property breaks, since a protocol that does nothing is safe too. */
    private void mayNeverDecide(String where) {
        String sentence = "The protocol may never decide: " + where
                + "an adversary has some chance to keep a processor undecided for ever.";
        sentences.add(report.counterexample() == null ? 0 : sentences.size(), sentence);
        warnings.add(0, sentence);
    }

    private void size() {
        if (report.holds()) {
            say(
                    report.outcomes() != null
                            ? String.format(Locale.ROOT, "Outcomes: %,d.", report.outcomes())
                            : String.format(Locale.ROOT, "States, over all rounds: %,d.", report.states()));
        }
    }

    private void messages() {
        List<String> all = report.messages().stream()
                .flatMap(round -> round.messages().stream())
                .distinct()
                .sorted()
                .map(Object::toString)
                .toList();
        if (report.complete() && !all.isEmpty()) {
            Stream<String> rest = all.size() > MESSAGES_LISTED
                    ? Stream.of("and " + (all.size() - MESSAGES_LISTED) + " more")
                    : Stream.empty();
            say("Only these messages were covered, each in the rounds where it matters: "
                    + String.join(
                            ", ",
                            Stream.concat(all.stream().limit(MESSAGES_LISTED), rest)
                                    .toList()) + ".");
        }
        if (report.further() != null) {
            say(report.further().sentence());
        }
    }

    private boolean repeats() {
        return check.settings().outline().repetition() != Program.Repetition.NOTHING;
    }

    private List<String> properties(Predicate<CheckReport.Finding> test) {
        return report.findings().stream()
                .filter(test)
                .map(finding -> finding.checked().toString())
                .toList();
    }
}
