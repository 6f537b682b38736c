package dev.rollcall.lab.sweep;

import static dev.rollcall.lab.spec.Specs.read;
import static dev.rollcall.lab.spec.Specs.tree;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.spec.ExperimentSpec;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a base and its variations become rows. */
class BatchSpecTest {
    private static List<Plan.Row<ExperimentSpec>> rows(Plan<ExperimentSpec> batch) {
        return batch.rows();
    }

    private static List<InputFault> batchFaults(String text) {
        return catchThrowableOfType(InvalidInputException.class, () -> Sweep.read(JobKind.EXPERIMENTS, tree(text)))
                .faults();
    }

    private static String upTo(int last) {
        return IntStream.rangeClosed(1, last).mapToObj(Integer::toString).collect(joining(",", "[", "]"));
    }

    @Test
    void rowsAreAllCombinationsUnderOneSeedWithTidyParameters() {
        Plan<ExperimentSpec> batch = Sweep.read(
                JobKind.EXPERIMENTS,
                tree("{base: {Trials: 5}, vary: {N: ['7', 1e2], Leaders.Probability: ['.25', 0.5]}}"));
        assertThat(batch.varied()).containsExactly("n", "leaders.probability");
        assertThat(rows(batch))
                .extracting(row -> row.parameters().toString())
                .containsExactly(
                        "{\"n\":7,\"leaders.probability\":0.25}", "{\"n\":7,\"leaders.probability\":0.5}",
                        "{\"n\":100,\"leaders.probability\":0.25}", "{\"n\":100,\"leaders.probability\":0.5}");
        long seed = batch.rows().get(0).spec().spec().seed();
        assertThat(batch.rows().get(2).spec())
                .isEqualTo(read("{n: 100, trials: 5, leaders: {probability: 0.25}, seed: " + seed + "}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adversary: OMISSION | adversary.probability: [0.1] | adversary: {type: omission, probability: 0.1}
            adversary: omission | adversary: {probability: [0.1]} | adversary: {type: omission, probability: 0.1}
            corruption: {count: 1} | corruption.type: [mobile] | corruption: {type: mobile, count: 1}
            corruption: {count: 1} | corruption: [mobile] | corruption: mobile
            corruption: {COUNT: 1} | corruption.count: [null] | corruption: static
            trials: 100 | corruption.count: [2], corruption: [mobile] | corruption: {type: mobile, count: 2}
            trials: 100 | weaken: [[no-majority, stolen-keys]] | weaken: [no-majority, stolen-keys]
            trials: 100 | seed: 4 | trials: 100
            """)
    void aVariedValueGoesWhereItsPathSays(String base, String vary, String expected) {
        Plan<ExperimentSpec> batch =
                Sweep.read(JobKind.EXPERIMENTS, tree("{base: {n: 7, seed: 4, " + base + "}, vary: {" + vary + "}}"));
        assertThat(rows(batch)).extracting(Plan.Row::spec).containsExactly(read("{n: 7, seed: 4, " + expected + "}"));
    }

    @Test
    void theTidiedRequestGivesTheSameRows() {
        Plan<ExperimentSpec> batch = Sweep.read(JobKind.EXPERIMENTS, tree("""
                name: sweep
                base: {TRIALS: '5', participation: {type: Wave, period: 6}}
                vary:
                  n: [7, 31]
                  corruption: [Static, {type: mobile, stay_online: yes}]
                  participation.stableFrom: [~, 9]
                """));
        assertThat(batch.request().get("vary").get("corruption"))
                .hasToString("[\"static\",{\"type\":\"mobile\",\"stayOnline\":true}]");
        assertThat(rows(Sweep.read(JobKind.EXPERIMENTS, tree(batch.request().toString()))))
                .hasSize(8)
                .isEqualTo(rows(batch));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {base: {trials: 1.5}, vary: {n: [3, 5, 7]}} | base.trials | whole number, not 1.5$
            {vary: {n: [3, 0], trials: [1, 2]}} | vary.n[1] | not 0$
            {base: {corruption: {count: 2}}, vary: {n: [7, 3]}} | base.corruption.count | minority.*in the row with n = 3
            {base: {n: 7}, vary: {leaders.probabilty: [1]}} | vary.leaders.probabilty | did you mean 'probability'
            {base: {n: 7}, vary: {adversary: [{type: omission, probability: 2}]}} | vary.adversary[0].probability | from 0 to 1
            {base: {n: 7}, vary: {adversary.probability: [0.5]}} | vary.adversary.probability[0] | ignored
            {vary: {n: [3], N: [5]}} | vary.n | given twice
            {vary: {n: '3,5,7'}} | vary.n[0] | '3,5,7'; a list.* is written \\[3, 5, 7]$
            {vary: {n: 3 5 7}} | vary.n[0] | is written \\[3, 5, 7]$
            {vary: {n: '100,200'}} | vary.n[0] | without commas.* is written \\[100, 200]$
            {vary: {n: '1,000'}} | vary.n[0] | without commas, as in 1000 or 0.5$
            {vary: {n: 3..7}} | vary.n[0] | is written .from: 3, to: 7.$
            {base: {n: 7}, vary: {adversary: 'split, silent'}} | vary.adversary[0] | is written \\[split, silent]$
            {vary: {n: {from: 1, to: 5, step: 0}}} | vary.n.step | must not be 0
            {vary: {n: {from: 5, to: 1}}} | vary.n.step | must be less than 0 to lead from 5 to 1
            {vary: {n: {from: 1, to: 5, factor: 1}}} | vary.n.factor | not 1
            {vary: {n: {from: 0, to: 5, factor: 2}}} | vary.n.factor | ends are more than 0
            {vary: {n: {from: 1, to: 5, factor: 2, step: 2}}} | vary.n | not both
            {vary: {n: {from: 1, to: 5, stp: 2}}} | vary.n.stp | did you mean 'step'
            {vary: {n: {from: 1, to: 20.000}}} | vary.n.to | could be 20 or 20000
            {vary: {n: {from: 1, to: '2.500'}}} | vary.n.to | could be 2.5 or 2500
            {base: {n: 7}, vary: {adversary.type: {a: 1}}} | vary.adversary.type[0] | not an object
            {vary: {n: {from: 1}}} | vary.n.to | is required
            {vary: {n: {from: 1, to: 20001}}} | vary.n | more than 20000 values
            {vary: {n: {from: 0, to: 1e999, step: 1e-999}}} | vary.n | more than 20000 values
            {vary: {n: {from: 1, to: 1e9, factor: 1.0000001}}} | vary.n | more than 20000 values
            {vary: {n: {from: 2, to: 5, factor: 1.5}}} | vary.n[2] | whole number, not 4.5
            {cases: [{n: 3}], vary: {N: [5]}} | cases[0].n | both cases and vary
            {cases: [{n: 3}, {n: 3, corruption.count: 2}]} | cases[1].corruption.count | minority
            {cases: [{n: 3, corruption.cont: 1}]} | cases[0].corruption.cont | did you mean 'count'
            {cases: [{n: 3, seed: null}]} | cases[0].seed | not null
            {cases: [{n: 3}, 4]} | cases[1] | must be an object
            {cases: []} | cases | at least one
            {base: {n: 7, trails: 1}, vary: {corruption.count: [1, 9]}, skipInvalid: true} | base.trails | did you mean
            {base: {n: 7}, vary: {adversary: [split, slient]}, skipInvalid: true} | vary.adversary[1] | did you mean
            {base: {n: 7, leaders: vrf}, cases: [{}, {algorithm: commit-adopt, leaders: vfr}], skipInvalid: true} | cases[1].leaders | did you mean
            {base: {n: 7, leaders: vrf}, vary: {algorithm: [commit-adopt]}} | base.leaders | elects no leaders
            {vary: {n: []}} | vary.n | at least one
            {vary: {n.x: [3]}} | vary.n.x | no settings
            {base: {n: 7}, vary: {seed: [1, null]}} | vary.seed | not null
            {base: {n: 7}, vary: [1]} | vary | must be an object
            {base: 7} | base | must be an object
            {base: {trials: 1}} | base.n | is required
            {n: 7} | n | belongs in base
            """)
    void aFaultIsReportedOnceWhereItWasWritten(String request, String field, String pattern) {
        assertThat(batchFaults(request)).singleElement().satisfies(fault -> {
            assertThat(fault.field()).isEqualTo(field);
            assertThat(fault.message()).containsPattern(pattern);
        });
    }

    @Test
    void twentyThousandRowsAreAcceptedAndMoreAreNot() {
        Plan<ExperimentSpec> batch =
                Sweep.read(JobKind.EXPERIMENTS, tree("{vary: {n: " + upTo(200) + ", seed: " + upTo(100) + "}}"));
        assertThat(batch.rows().get(19_999).parameters()).hasToString("{\"n\":200,\"seed\":100}");
        String thousand = upTo(1_000);
        assertThat(batchFaults("{vary: {n: %s, seed: %1$s, trials: %1$s, maxRounds: %1$s}}".formatted(thousand)))
                .containsExactly(new InputFault("vary", "makes 1000000000000 rows, and a batch has at most 20000"));
    }

    @Test
    void aLargeBaseCannotBeMultipliedWithoutBound() {
        assertThat(batchFaults("{base: {n: 7}, vary: {seed: " + upTo(400_000) + "}}"))
                .singleElement()
                .asString()
                .contains("2 MiB");
        String vary = ", vary: {seed: " + upTo(10_000) + "}}";
        assertThat(batchFaults("{base: {n: 1000, inputs: {type: explicit, values: " + upTo(1_000) + "}}" + vary))
                .singleElement()
                .asString()
                .contains("32 MiB");
        assertThat(batchFaults("{base: {n: 1000000, participation: {type: explicit, rounds: ['1-1000000']}}" + vary))
                .singleElement()
                .asString()
                .contains("base.participation.rounds[0]", "may add up to");
    }
}
