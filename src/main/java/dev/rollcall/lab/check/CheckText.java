package dev.rollcall.lab.check;

import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** A check's result as text for a terminal. */
public final class CheckText {
    private CheckText() {}

    public static String of(CheckResult result) {
        Formatter text = new Formatter(Locale.ROOT).format("%s\n\n", result.summary());
        for (CheckResult.Finding finding : result.properties()) {
            text.format("%-24s %s\n", finding.property(), verdict(finding, result.complete()));
        }
        WorstCaseView worst = result.worstCase();
        if (worst != null) {
            text.format("\nround  largest chance of being undecided\n");
            worst.undecided().forEach(point -> text.format("%5d  %.6g\n", point.round(), point.probability()));
        }
        List<EveryNViews.SmallN> small = result.smallN();
        if (small != null && !small.isEmpty()) {
            text.format("\n    n  largest expected latency\n");
            small.forEach(each -> text.format("%5d  %s\n", each.n(), each.unbounded() ? "unbounded" : each.exact()));
            EveryNViews.LatencyBound bound = result.bound();
            text.format("  any  %s\n", bound == null ? "no bound found" : "at most " + bound.exact());
        }
        if (result.counterexample() != null) {
            text.format("\nThe counterexample, as an experiment:\n%s\n", result.counterexample());
        }
        if (worst != null && worst.spec() != null) {
            text.format("\nAn experiment that reaches the worst case:\n%s\n", worst.spec());
        }
        return text.toString();
    }

    private static String verdict(CheckResult.Finding finding, boolean complete) {
        CheckResult.Breach breach = finding.violation();
        if (breach != null) {
            return "breaks in round " + breach.round() + ": " + breach.detail();
        }
        return finding.holds() == null
                ? (complete ? "never tested" : "unknown")
                : String.format(Locale.ROOT, "holds (cases tested: %,d)", finding.tested());
    }
}
