package dev.rollcall.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists under {@code vary} that have both values and ranges. */
class MixedListsTest {
    @Test
    void rangesUnfoldInPlaceAndStayRangesInTheRequest() {
        Plan<ExperimentSpec> batch = Sweep.read(
                JobKind.EXPERIMENTS,
                Specs.tree("{vary: {n: ['3', {from: 5, to: 6}, 7, {from: 10, to: 100, factor: 10}]}}"));

        assertThat(batch.rows()).map(row -> row.spec().spec().n()).containsExactly(3, 5, 6, 7, 10, 100);
        assertThat(batch.request().at("/vary/n"))
                .hasToString("[3,{\"from\":5,\"to\":6,\"step\":1},7,{\"from\":10,\"to\":100,\"factor\":10}]");
    }

    @Test
    void aLineOfAScriptIsNoRangeThoughItHasAFromAndATo() {
        Plan<ExperimentSpec> batch = Sweep.read(JobKind.EXPERIMENTS, Specs.tree("""
                {base: {n: 3, adversary: scripted}, vary: {adversary.sends: [{round: 1, from: 1, to: 3, messages: junk}]}}"""));
        assertThat(batch.size()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            [3, {from: 5, to: 1}]          # vary.n[1].step
            [3, {from: 5, to: 9, stp: 2}]  # vary.n[1].stp
            [{from: 3, to: 5}, 0]          # vary.n[1]
            [3, {from: 0, to: 2}]          # vary.n[1]
            [{from: 1, to: 15000}, {from: 1, to: 15000}, {from: 1, to: 15000}] # more than 20000 values
            """)
    void aFaultNamesTheEntryThatWasTyped(String list, String words) {
        assertThatThrownBy(() -> Sweep.read(JobKind.EXPERIMENTS, Specs.tree("{vary: {n: " + list + "}}")))
                .hasMessageContaining(words);
    }
}
