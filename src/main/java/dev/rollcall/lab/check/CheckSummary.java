package dev.rollcall.lab.check;

import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.proof.EveryN;
import dev.rollcall.core.proof.EveryNAnswer;
import dev.rollcall.core.proof.Resilience;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.lab.spec.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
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
        String executions = "with " + summary.withConstants("n = " + check.n() + ", " + Coverage.of(check));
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

    static CheckSummary of(EveryN check, EveryNAnswer answer, @Nullable Resilience resilience) {
        CheckSummary summary = new CheckSummary(check.at(1), answer.report());
        String executions = "every number of processors, with " + summary.withConstants(Coverage.of(check.at(1)));
        if (resilience != null) {
            summary.say(inWords(resilience));
        }
        summary.verdict(
                "for " + executions,
                executions,
                check.values() > 2 ? "Lower values, or check one n." : "Check one n instead.");
        summary.bound(answer);
        List<WorstCase> small = answer.smallN();
        IntStream.range(0, small.size())
                .mapToObj(index -> StatedBound.refutation(check.at(index + 1), small.get(index)))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(summary::warn);
        summary.messages();
        if (answer.secondJunk() && answer.report().complete()) {
            summary.say("A rule can tell how many kinds of junk arrive, and only two kinds were covered.");
        }
        return summary;
    }

    private static String inWords(Resilience found) {
        if (!CheckResult.isSettled(found)) {
            return "No resilience was found: the search for it ended at below = "
                    + found.check().below() + ".";
        }
        if (found.largest() == null) {
            return "The protocol has no resilience: it breaks even with below = " + found.breaksAt() + ".";
        }
        if (found.breaksAt() == null) {
            return "The resilience is " + found.largest() + ", and nothing larger is tried.";
        }
        return String.format(
                Locale.ROOT,
                "The resilience is %s: %s with below = %s, the next fraction with a denominator up to %,d.",
                found.largest(),
                found.fails() ? "a function of the protocol fails" : "a property breaks",
                found.breaksAt(),
                Resilience.MOST_DENOMINATOR);
    }

    private void bound(EveryNAnswer answer) {
        BigFraction value = answer.value();
        Integer exceededAt = answer.exceededAt();
        if (value != null && exceededAt != null) {
            warn("There is no bound for every n. The game for every n gives a mean of " + WorstCase.inLowestTerms(value)
                    + ", but the exact worst case at n = " + exceededAt + " is "
                    + Objects.requireNonNullElse(
                            answer.smallN().get(exceededAt - 1).exact(), "unbounded")
                    + ": a check of one n tries more kinds of junk, and a rule reacts to them.");
        } else if (value != null) {
            say("No adversary can push the mean latency above " + WorstCase.inLowestTerms(value) + " rounds, at any n"
                    + (report.further() == null ? "." : ", without the further messages named below."));
            if (answer.attainedAt() != null) {
                say("At n = " + answer.attainedAt() + " that is the exact worst case.");
            } else if (!answer.smallN().isEmpty()) {
                say("The exact worst case stays under that for each n up to "
                        + answer.smallN().size() + ".");
            }
        } else if (answer.stalledAt() == null
                && report.complete()
                && check.scope().repeats()) {
            say("This check finds no bound on the mean latency that holds for every n. Each n may still have"
                    + " one of its own.");
        }
        if (answer.stalledAt() != null) {
            mayNeverDecide("at n = " + answer.stalledAt() + " ");
        }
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
            warn("Nothing was learnt about safety, since the protocol promises no property.");
            say("The check covered " + covered + ".");
        } else {
            holding(where, covered);
        }
        if (report.complete()
                && check.model() == Model.NO_EQUIVOCATION
                && check.settings().population().below().isAbove(Share.HALF)
                && !properties(finding -> finding.counterexample() == null).isEmpty()) {
            say("Without a well-behaved majority a real simulated or graded round allows more than was covered, so what"
                    + " holds here may still break in a trial.");
        }
    }

    private void incomplete(String advice) {
        String reason = String.valueOf(report.stoppedBecause());
        say("Incomplete, since " + reason + ".");
        if (report.further() != null && !report.further().covered()) {
            say("It is the second search, with further messages, that was given up. No property is shown to hold.");
        } else if (reason.startsWith("it needs")) {
            say("No violation was found, which proves nothing. " + advice);
            if (check.scope().repeats()) {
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
            int listed = Math.min(all.size(), MESSAGES_LISTED);
            say("Only these messages were covered, each in the rounds where it matters: "
                    + String.join(", ", all.subList(0, listed))
                    + (listed < all.size() ? ", and " + (all.size() - listed) + " more." : "."));
        }
        CheckReport.FurtherMessages further = report.further();
        if (further != null) {
            String listed = Phrases.list(
                    further.messages().size(),
                    index -> further.messages().get(index).toString());
            say(
                    further.covered()
                            ? "The properties were also checked with further messages, which the figures leave out: "
                                    + listed + "."
                            : "What is left are the executions with further messages that the rules react to: " + listed
                                    + ".");
        }
    }

    private List<String> properties(Predicate<CheckReport.Finding> test) {
        return report.findings().stream()
                .filter(test)
                .map(finding -> finding.checked().toString())
                .toList();
    }
}
