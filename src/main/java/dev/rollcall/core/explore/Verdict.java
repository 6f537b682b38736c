package dev.rollcall.core.explore;

import dev.rollcall.core.property.Property;
import dev.rollcall.core.search.CheckReport;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** @deprecated use {@link CheckReport} */
@Deprecated
public record Verdict(
        @Nullable BigInteger outcomes, @Nullable String stoppedBecause, List<Finding> findings) {
    /** What is known of one property. */
    public record Finding(
            Property property, long tested, @Nullable Counterexample counterexample) {
        static Finding of(CheckReport.Finding finding) {
            return new Finding(
                    (Property) finding.checked(),
                    finding.tested(),
                    finding.counterexample() == null ? null : Counterexample.of(finding.counterexample()));
        }
    }

    public Verdict {
        findings = List.copyOf(findings);
    }

    static Verdict of(CheckReport report) {
        return new Verdict(
                report.outcomes(),
                report.stoppedBecause(),
                report.findings().stream().map(Finding::of).toList());
    }

    public boolean complete() {
        return stoppedBecause == null;
    }

    public boolean holds() {
        return complete() && counterexample() == null;
    }

    public @Nullable Counterexample counterexample() {
        return findings.stream()
                .map(Finding::counterexample)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
