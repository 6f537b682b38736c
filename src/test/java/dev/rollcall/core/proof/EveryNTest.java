package dev.rollcall.core.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.support.Slow;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts and bounds. Those of two values are also what a separate Python program gave. */
@Slow
class EveryNTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "-", textBlock = """
            probabilistic-consensus   | 2                         | -  | 20 | 2
            probabilistic-consensus   | 2 vrf                     | -  | 20 | -
            probabilistic-consensus   | 3                         | -  | 20 | 2
            probabilistic-consensus   | 2 below=51/100            | 2  | -  | -
            probabilistic-consensus   | 2 no-simulation below=1/3 | 5  | -  | -
            nine-round-consensus      | 2                         | -  | 18 | 2
            nine-round-consensus      | 2 vrf                     | -  | 18 | -
            seven-round-consensus     | 2                         | -  | 14 | 2
            seven-round-consensus     | 2 vrf                     | -  | 14 | -
            seven-round-consensus     | 2 vrf below=1/3           | -  | 21/2 | -
            seven-round-consensus     | 3                         | -  | 14 | 2
            BbaStar                   | 2                         | -  | 14 | 4
            BbaStar                   | 2 vrf                     | -  | 11 | -
            BaStar                    | 2                         | -  | 16 | 4
            BaStar                    | 2 vrf                     | -  | 13 | -
            one-third-consensus       | 2                         | -  | 10 | 4
            one-third-consensus       | 2 vrf                     | -  | 8  | -
            3/4                       | 2                         | -  | 14 | 5
            37/50                     | 2                         | 54 | 14 | 5
            plain                     | 2                         | -  | -  | -
            commit-adopt              | 4                         | -  | -  | -
            probabilistic-conciliator | 3                         | -  | -  | -
            commit-adopt              | 2 no-simulation           | 3  | -  | -
            commit-adopt              | 2 no-majority             | 3  | -  | -
            """)
    void theVerdictAndTheBound(String name, String settings, Integer breaksAt, String bound, Integer attainedAt) {
        EveryNAnswer answer = Proofs.run(Proofs.parse(protocol(name), settings));
        CheckReport report = answer.report();

        assertThat(report.stoppedBecause()).isNull();
        assertThat(report.findings()).allMatch(finding -> finding.tested() > 0);
        assertThat(report.holds() ? null : report.counterexample().script().n()).isEqualTo(breaksAt);
        assertThat(answer.bound() == null ? null : WorstCase.inLowestTerms(answer.bound()))
                .isEqualTo(bound);
        assertThat(answer.attainedAt()).isEqualTo(attainedAt);
        report.findings().stream()
                .filter(finding -> finding.counterexample() != null)
                .forEach(finding -> Proofs.assertReplays(finding.counterexample()));
    }

    /** Graded rounds are safe at a half exactly. Each counterexample is in real signatures, claims and relays. */
    @ParameterizedTest
    @CsvSource({"50, 51/100", "49, 1/2", "51, 1/2"})
    void sevenRoundsBreakJustBesideAHalf(int commitsAbove, String below) {
        Protocol<?> protocol = commitsAbove == 50
                ? Catalog.named("seven-round-consensus")
                : SevenRounds.committingAbove(new Share(commitsAbove, 100));
        CheckReport report =
                Proofs.run(Proofs.parse(protocol, "2 below=" + below)).report();

        assertThat(report.stoppedBecause()).isNull();
        assertThat(report.findings())
                .filteredOn(finding -> finding.counterexample() != null)
                .allSatisfy(finding -> Proofs.assertReplays(finding.counterexample()))
                .extracting(CheckReport.Finding::checked)
                .contains(Property.CONSENSUS_AGREEMENT, Property.CONSENSUS_VALIDITY);
    }

    /** One receiver sees half of n back a value. Another also hears it from all the impersonated, and decides. */
    @ParameterizedTest
    @CsvSource({"749, 1000, 4", "7499, 10000, 4", "333, 500, 6"})
    void aNarrowMarginGetsTheSmallestCounterexample(int enough, int of, int onePer) {
        int smallest = IntStream.iterate(1, n -> n + 1)
                .filter(n -> (n / 2 + (n - 1) / onePer) * of > enough * n)
                .findFirst()
                .orElseThrow();
        EveryN check = Proofs.parse(ExamplePlugIn.threeQuarters(new Share(enough, of)), "2 below=1/" + onePer);

        Counterexample found = Proofs.run(check).report().counterexample();
        assertThat(found.script().n()).isEqualTo(smallest);
        Proofs.assertReplays(found);
    }

    private static Protocol<?> protocol(String name) {
        if (name.equals("plain")) {
            return ExamplePlugIn.threeQuartersInPlainRounds();
        }
        if (name.endsWith("Star")) {
            return ExamplePlugIn.named(name);
        }
        String[] share = name.split("/", -1);
        return share.length == 1
                ? Catalog.named(name)
                : ExamplePlugIn.threeQuarters(new Share(Integer.parseInt(share[0]), Integer.parseInt(share[1])));
    }

    @Test
    void theInvariantShowsThatTwoValuesAreNeverBothProposed() {
        List<EveryNAnswer.RoundSets> invariant =
                Proofs.run(Proofs.of(Catalog.named("commit-adopt"), 2)).invariant();
        assertThat(invariant)
                .extracting(EveryNAnswer.RoundSets::round)
                .containsExactly("commit-adopt, input", "commit-adopt, proposal");
        assertThat(invariant.get(1).sets()).containsExactlyInAnyOrder(proposing(0), proposing(1));
    }

    private static List<String> proposing(int value) {
        return List.of(
                "Voter[input=0, message=no-commit]",
                "Voter[input=0, message=propose-commit(" + value + ")]",
                "Voter[input=1, message=no-commit]",
                "Voter[input=1, message=propose-commit(" + value + ")]");
    }

    @Test
    void anAuthorsPropertiesAreCovered() {
        assertThat(Proofs.run(Proofs.of(ExamplePlugIn.gradedAgreement(Share.TWO_THIRDS), 2))
                        .report()
                        .holds())
                .isTrue();
        CheckReport low = Proofs.run(Proofs.of(ExamplePlugIn.gradedAgreement(new Share(13, 20)), 2))
                .report();
        assertThat(low.counterexample().violation().broken()).hasToString("graded-consistency");
        assertThat(low.counterexample().script().n()).isGreaterThan(10);
        Proofs.assertReplays(low.counterexample());
    }
}
