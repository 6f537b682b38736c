package dev.rollcall.lab.batch;

import static dev.rollcall.lab.spec.Specs.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.sweep.Sweep;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which row of a batch each is compared with. */
class PartnersTest {
    /** The index of each row's partner, or a dash. */
    private static String partners(String request, String baseline) {
        Plan<ExperimentSpec> batch = Sweep.read(JobKind.EXPERIMENTS, tree("{base: {n: 7}, " + request + "}"));
        Partners partners = Partners.ofPlanned(baseline, batch);
        return IntStream.range(0, batch.size())
                .mapToObj(index -> partners.of("" + (index + 1)))
                .map(partner -> partner == null ? "-" : "" + (Integer.parseInt(partner) - 1))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vary: {n: [3, 5], adversary: [silent, split]} | adversary:split | 1 1 3 3
            vary: {n: [3, 5], adversary: [silent, split]} | N: 3.0 | 0 1 0 1
            vary: {adversary.type: [silent, split]} | Adversary:SPLIT | 1 1
            vary: {leaders.probability: [0.25, null]} | leaders.probability:1/2 | 1 1
            vary: {name: ['a:b', A:B]} | name:A:B | 1 1
            vary: {adversary: [split, {type: omission, probability: 0.1}]} | adversary:omission | 1 1
            vary: {adversary: [omission, {type: omission, probability: 0.1}]} | adversary:{"type":"omission","probability":0.1} | 1 1
            vary: {leaders: [coin, vrf], leaders.probability: [0.2, 0.4], n: [3, 5]} | leaders:vrf | 4 5 4 5 4 5
            vary: {leaders: [coin, vrf], leaders.probability: [0.2, 0.4]} | leaders:coin | 0 1 -
            vary: {leaders: [coin, vrf], leaders.probability: [0.2]} | leaders:coin | 0 0
            vary: {leaders: [coin, vrf], leaders.probability: [0.2, 0.4]} | leaders.probability:0.4 | 1 1 -
            vary: {algorithm: [probabilistic-consensus, commit-adopt], leaders: [coin, vrf]} | algorithm:commit-adopt | 2 2 2
            cases: [{n: 3}, {n: 5}, {n: 5, participation.stableFrom: 9}] | n:3 | 0 0 -
            vary: {participation.stableFrom: [9, null]} | participation.stableFrom:null | 1 1
            vary: {n: [3, 5], corruption.count: [1, 2]}, skipInvalid: true | n:3 | 0 0 -
            """)
    void aPartnerDiffersOnlyInTheBaselineAndInWhatEitherDoesNotUse(String request, String baseline, String expected) {
        assertThat(partners(request, baseline)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            split | as in adversary:split
            adversry:split | did you mean 'adversary'
            adversary:silent | no row has 'adversary:silent'. Known: split, {
            adversary:omission | several values fit
            """)
    void aBaselineThatNamesNoOneValueIsRefused(String baseline, String words) {
        assertThatThrownBy(() -> partners(
                        "vary: {adversary: [split, {type: omission, probability: 0.1}, {type: omission, probability: 0.2}]}",
                        baseline))
                .hasMessageContaining(words);
    }
}
