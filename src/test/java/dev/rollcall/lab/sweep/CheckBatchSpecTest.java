package dev.rollcall.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.spec.Specs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckBatchSpecTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {vary: {everyN: [no, yes], n: {from: 3, to: 4}}}                  # [false,3] [false,4] [true,null]
            {base: {impersonated: 1}, cases: [{n: 3}, {Every_N: true}]}       # [3,false] [null,true]
            {base: {n: 3}, vary: {algorithm: [commit-adopt, nine-round-consensus], leaders: [coin, vrf]}} # [commit-adopt,null] [nine-round-consensus,coin] [nine-round-consensus,vrf]
            {base: {n: 4}, vary: {algorithm: [commit-adopt, one-third-consensus], below: [null, 0.25]}} # [commit-adopt,1/2] [commit-adopt,1/4] [one-third-consensus,1/3] [one-third-consensus,1/4]
            {skipInvalid: true, vary: {n: [3, 5, 99], impersonated: [2]}}     # [5,2]
            """)
    void eachRowHasWhatItRunsWithAndTheRequestGivesThemAgain(String request, String rows) {
        Plan<CheckRequest> batch = Sweep.read(JobKind.CHECKS, Specs.tree(request));

        assertThat(batch.rows())
                .map(row -> row.parameters().values().toString().replaceAll("[\" ]", ""))
                .containsExactly(rows.split(" "));
        assertThat(Sweep.read(JobKind.CHECKS, batch.request()).rows()).containsExactlyElementsOf(batch.rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {base: {n: 3}, vary: {seed: [1, 2]}}                    # vary.seed
            {base: {trials: 5}, vary: {n: [3]}}                     # base.trials
            {base: {everyN: true}, vary: {n: [3, 4]}}               # vary.n[0]
            {skipInvalid: true, vary: {n: [3, many]}}               # vary.n[1]
            {values: 2, vary: {n: [3]}}                             # /api/v1/checks
            """)
    void aFaultIsNamedWhereItWasTyped(String request, String words) {
        assertThatThrownBy(() -> Sweep.read(JobKind.CHECKS, Specs.tree(request)))
                .hasMessageContaining(words);
    }
}
