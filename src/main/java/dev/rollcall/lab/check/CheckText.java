package dev.rollcall.lab.check;

import java.util.List;
import java.util.Locale;

/** A check's result as text for a terminal. */
public final class CheckText {
    private CheckText() {}

    public static String of(CheckResult result) {
        StringBuilder text = new StringBuilder(result.summary()).append("\n\n");
        for (CheckResult.Finding finding : result.properties()) {
            text.append(String.format(Locale.ROOT, "%-24s %s", finding.property(), verdict(finding, result.complete())))
                    .append('\n');
        }
        WorstCaseView worst = result.worstCase();
        if (worst != null) {
            text.append("\nround  largest chance of being undecided\n");
            worst.undecided()
                    .forEach(point -> text.append(
                                    String.format(Locale.ROOT, "%5d  %.6g", point.round(), point.probability()))
                            .append('\n'));
        }
        List<EveryNViews.SmallN> small = result.smallN();
        if (small != null && !small.isEmpty()) {
            text.append("\n    n  largest expected latency\n");
            small.forEach(each -> text.append(String.format(
                            Locale.ROOT, "%5d  %s", each.n(), each.unbounded() ? "unbounded" : each.exact()))
                    .append('\n'));
            text.append("  any  ")
                    .append(
                            result.bound() == null
                                    ? "no bound found"
                                    : "at most " + result.bound().exact())
                    .append('\n');
        }
        if (result.counterexample() != null) {
            text.append("\nThe counterexample, as an experiment:\n")
                    .append(result.counterexample())
                    .append('\n');
        }
        if (worst != null && worst.spec() != null) {
            text.append("\nAn experiment that reaches the worst case:\n")
                    .append(worst.spec())
                    .append('\n');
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
