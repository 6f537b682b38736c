package dev.rollcall.lab.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.spec.Specs;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TermsTest {
    private static final String BOTH = "algorithm: [probabilistic-consensus, one-third-consensus]";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {base: {n: 22}, vary: {BOTH}}                                        # corruption.below corruption.count
            {vary: {n: [4, 22], BOTH}}                                           # corruption.below corruption.count
            {vary: {BOTH, n: [3, 4]}}                                            # corruption.below corruption.count
            {base: {n: 22}, vary: {BOTH, corruption: [static, mobile]}}          # corruption.below corruption.count
            {cases: [{n: 21}, {n: 22, algorithm: one-third-consensus}]}          # corruption.below corruption.count
            {base: {n: 7}, vary: {weaken: [none, no-majority]}}                  # corruption.below corruption.count
            {base: {n: 22, participation: churn, corruption: {count: 7}}, vary: {BOTH}} # corruption.below
            {base: {n: 7, algorithm: deterministic-conciliator}, vary: {corruption.count: [1, 2]}} # conciliatorRounds
            {base: {algorithm: deterministic-conciliator}, vary: {n: [3, 7]}}    # ''
            {vary: {n: [7, 31], adversary: [split, omission], participation: [constant, wave]}} # ''
            {base: {n: 22, corruption: {below: 1/3}}, vary: {BOTH}}              # ''
            {base: {n: 22, corruption: {count: 7}}, vary: {BOTH}}                # ''
            {base: {n: 22, corruption: {fraction: 0.2}}, vary: {BOTH}}           # ''
            {base: {corruption: {count: 1}}, vary: {n: [4, 5, 6], BOTH}}         # ''
            {base: {n: 22, corruption: none, participation: churn}, vary: {BOTH}} # ''
            {base: {n: 22}, vary: {BOTH, corruption.count: [3, 7]}}              # ''
            {base: {n: 22}, vary: {BOTH, corruption.below: [1/4, 1/3]}}          # ''
            {base: {n: 22}, vary: {BOTH, corruption: [{below: 1/4}, {below: 1/3}]}} # ''
            {base: {n: 4, values: 2}, vary: {BOTH}}                              # below
            {base: {n: 4, impersonated: 1}, vary: {BOTH}}                        # ''
            {base: {n: 3, values: 2}, vary: {weaken: [none, no-simulation]}}     # model
            """)
    void aSettingIsUnequalIfItsDefaultChangesWhatTheRowsFace(String request, String paths) {
        Terms terms = termsOf(request);
        assertThat(String.join(" ", terms.unequal())).isEqualTo(paths);
        assertThat(terms.shown()).containsAll(terms.unequal());
        assertThat(terms.warnings()).map(warning -> warning.split(" ", 2)[0]).isEqualTo(terms.unequal());
    }

    @Test
    void aWarningGivesTheValuesAndTheRemedy() {
        assertThat(termsOf("{base: {n: 22}, vary: {BOTH}}").warnings())
                .allMatch(warning -> warning.endsWith("give all rows the same corruption.below, such as 1/3."))
                .satisfiesExactly(
                        below -> assertThat(below)
                                .contains("1/2 for probabilistic-consensus; 1/3 for one-third-consensus"),
                        count -> assertThat(count).contains("at n = 22 it is 10 under 1/2 and 7 under 1/3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {base: {weaken: no-simulation}, vary: {n: [3, 5]}}                      # weaken
            {base: {n: 3}, vary: {weaken: [none, no-simulation]}}                   # ''
            {base: {algorithm: one-third-consensus}, vary: {n: [4]}}                # ''
            {base: {corruption: {below: 1/4}, model: no-equivocation}, vary: {n: [5]}} # corruption.below model
            {base: {algorithm: deterministic-conciliator, extraction: first-value}, vary: {n: [3]}} # extraction
            {base: {algorithm: nine-round-consensus, impersonated: 1, leaders: vrf, values: 3}, vary: {n: [3]}} # impersonated values leaders
            {base: {algorithm: nine-round-consensus, values: 2, n: 3}, vary: {leaders.probability: [0.1]}} # ''
            """)
    void whatWasWeakenedFixedOrSetIsShownOnce(String request, String paths) {
        assertThat(String.join(" ", termsOf(request).shown())).isEqualTo(paths);
    }

    private static Terms termsOf(String request) {
        JsonNode tree = Specs.tree(request.replace("BOTH", BOTH));
        boolean ofChecks = request.contains("values") || request.contains("impersonated");
        JobKind<?> kind = ofChecks ? JobKind.CHECKS : JobKind.EXPERIMENTS;
        return termsOf(Sweep.read(kind, tree));
    }

    private static <S> Terms termsOf(Plan<S> plan) {
        TermsFinder finder = new TermsFinder();
        plan.rows().forEach(row -> finder.add(row.parameters(), plan.kind().json(row.spec())));
        return finder.terms(plan.varied());
    }
}
