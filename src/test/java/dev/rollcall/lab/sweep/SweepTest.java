package dev.rollcall.lab.sweep;

import static dev.rollcall.lab.spec.Specs.read;
import static dev.rollcall.lab.spec.Specs.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.spec.ExperimentSpec;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranges, cases, skipped rows, and rows that use different settings. */
class SweepTest {
    /** Also checks that the tidied request gives the same batch again. */
    private static Plan<ExperimentSpec> batch(String request) {
        Plan<ExperimentSpec> batch = Sweep.read(JobKind.EXPERIMENTS, tree(request));
        Plan<ExperimentSpec> again =
                Sweep.read(JobKind.EXPERIMENTS, tree(batch.request().toString()));
        assertThat(again.rows()).containsExactlyElementsOf(batch.rows());
        assertThat(again.skipped())
                .map(Plan.Skipped::reason)
                .hasSameElementsAs(
                        batch.skipped().stream().map(Plan.Skipped::reason).toList());
        return batch;
    }

    private static List<String> parameters(Plan<ExperimentSpec> batch) {
        return StreamSupport.stream(batch.rows().spliterator(), false)
                .map(row -> row.parameters().values().toString().replace("\"", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            leaders.probability: {from: 0.1, to: 0.5, step: 0.1} | [0.1] [0.2] [0.3] [0.4] [0.5]
            leaders: {probability: {From: 1, to: 0.2, factor: 0.5}} | [1.0] [0.5] [0.25]
            maxRounds: {from: 10, to: 1e3, factor: 10} | [10] [100] [1000]
            n: {from: 3, to: 5} | [3] [4] [5]
            n: {from: 1, to: 10, step: 4} | [1] [5] [9]
            n: {from: 9, to: 5, step: -2} | [9] [7] [5]
            n: {from: 4, to: 4} | [4]
            seed: {from: 9007199254740990, to: 9007199254740991} | [9007199254740990] [9007199254740991]
            """)
    void aRangeIsComputedInDecimalsAndIncludesItsEnds(String vary, String values) {
        assertThat(String.join(" ", parameters(batch("{base: {n: 7}, vary: {" + vary + "}}"))))
                .isEqualTo(values);
    }

    @Test
    void eachCaseIsCrossedWithVaryAndShowsWhatRanWhereItGaveNothing() {
        Plan<ExperimentSpec> batch = batch("""
                base: {adversary: {type: Omission, probability: '0.2'}}
                vary: {trials: [1, 2]}
                cases:
                  - {N: '7', corruption.count: 1}
                  - {n: 31, adversary: silent, seed: 5}
                """);
        long seed = batch.rows().get(0).spec().spec().seed();
        assertThat(batch.varied()).containsExactly("n", "corruption.count", "adversary", "seed", "trials");
        assertThat(parameters(batch))
                .containsExactly(
                        "[7, 1, {type:omission,probability:0.2}, " + seed + ", 1]",
                        "[7, 1, {type:omission,probability:0.2}, " + seed + ", 2]",
                        "[31, 15, silent, 5, 1]",
                        "[31, 15, silent, 5, 2]");
    }

    @Test
    void nullShowsTheValueThatRan() {
        assertThat(
                        parameters(
                                batch(
                                        "{vary: {n: [5, 7], corruption.count: [null], adversary: [null], leaders.probability: [null]}}")))
                .containsExactly("[5, 2, split, 0.5]", "[7, 3, split, 0.5]");
    }

    @Test
    void aRowDropsWhatOnlyOthersUseAndRowsThatBecomeEqualAreKeptOnce() {
        Plan<ExperimentSpec> batch = batch("""
                base: {n: 7, seed: 1, extraction: first-value}
                vary:
                  algorithm: [deterministic-consensus, probabilistic-consensus]
                  leaders: [vrf, coin]
                  leaders.probability: [0.25, 0.75]
                """);
        assertThat(parameters(batch))
                .containsExactly(
                        "[deterministic-consensus, null, null]",
                        "[probabilistic-consensus, vrf, null]",
                        "[probabilistic-consensus, coin, 0.25]",
                        "[probabilistic-consensus, coin, 0.75]");
        assertThat(batch.rows().get(0).spec())
                .isEqualTo(read("{n: 7, seed: 1, algorithm: deterministic-consensus, extraction: first-value}"));
        assertThat(batch.rows().get(1).spec()).isEqualTo(read("{n: 7, seed: 1, leaders: vrf}"));
    }

    @Test
    void eachProtocolKeepsItsOwnSettingsAndDefaults() {
        assertThat(parameters(batch("""
                        base: {n: 7, coins: random}
                        vary: {algorithm: [nine-round-consensus, one-third-consensus], corruption.below: [null, 0.25]}
                        """)))
                .containsExactly(
                        "[nine-round-consensus, 1/2]",
                        "[nine-round-consensus, 1/4]",
                        "[one-third-consensus, 1/3]",
                        "[one-third-consensus, 1/4]");
    }

    @Test
    void aSettingOfTheBaseSurvivesAFirstRowThatDropsIt() {
        Plan<ExperimentSpec> batch =
                batch("{base: {n: 7, corruption: {count: 1}}, vary: {corruption.type: [none, mobile]}}");
        assertThat(batch.rows().get(1).spec().spec().corruption().most(7)).isOne();
    }

    @Test
    void aValueListedTwiceStillMakesTwoRows() {
        assertThat(parameters(batch("{vary: {n: [7, 7]}}"))).containsExactly("[7]", "[7]");
    }

    @Test
    void forbiddenRowsAreSkippedOnceEachWithTheirReason() {
        Plan<ExperimentSpec> batch = batch("""
                name: grid
                tags: [a, b]
                notes: why
                skip_invalid: yes
                vary: {n: ['3', 5], corruption.count: [1, 2], adversary: [silent, omission], adversary.probability: [0.1, 0.2]}
                """);
        assertThat(batch.size()).isEqualTo(9);
        assertThat(batch.skipped())
                .allMatch(skipped -> skipped.reason().startsWith("corruption.count: impersonates 2 of 3"))
                .extracting(skipped -> skipped.parameters().values().toString())
                .containsExactly("[3, 2, \"silent\", null]", "[3, 2, \"omission\", 0.1]", "[3, 2, \"omission\", 0.2]");
        assertThat(batch.request().toString())
                .startsWith("{\"name\":\"grid\",\"tags\":[\"a\",\"b\"],\"notes\":\"why\"");
    }

    /** Deals these paths at random among the base, vary and the cases. */
    @Test
    void whateverTheMixTheTidiedRequestGivesTheSameBatch() {
        List<List<String>> paths = List.of(
                List.of("algorithm", "Commit_Adopt", "null", "one-third-consensus", "deterministic-conciliator"),
                List.of("leaders", "VRF", "{Probability: '.2'}", "null", "{}"),
                List.of("leaders.probability", "0.3", "1/4", "null"),
                List.of("corruption", "none", "{type: Mobile, count: '1'}", "{fraction: 1/3}"),
                List.of("corruption.type", "none", "growing", "null"),
                List.of("corruption.count", "'1'", "3", "null"),
                List.of("corruption.below", "0.25", "1/2", "null"),
                List.of("conciliatorRounds", "2.0", "null"),
                List.of("weaken", "none", "No-Majority", "[no-simulation]"));
        Random random = new Random(1);
        int accepted = 0;
        for (int attempt = 0; attempt < 300; attempt++) {
            List<StringJoiner> parts = Stream.generate(() -> new StringJoiner(", ", "{", "}"))
                    .limit(4)
                    .toList();
            for (List<String> path : paths) {
                Supplier<String> value = () -> path.get(1 + random.nextInt(path.size() - 1));
                if (!path.get(0).contains(".") && random.nextBoolean()) {
                    parts.get(0).add(path.get(0) + ": " + value.get());
                }
                int part = 1 + random.nextInt(6);
                if (part < parts.size()) {
                    String given = part == 1 ? "[" + value.get() + ", " + value.get() + "]" : value.get();
                    parts.get(part).add(path.get(0) + ": " + given);
                }
            }
            String request = "{skipInvalid: true, base: %s, vary: %s, cases: [%s, %s]}"
                    .formatted(parts.get(0).add("n: 5"), parts.get(1), parts.get(2), parts.get(3));
            if (catchThrowableOfType(InvalidInputException.class, () -> Sweep.read(JobKind.EXPERIMENTS, tree(request)))
                    == null) {
                assertThatCode(() -> batch(request)).as(request).doesNotThrowAnyException();
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(100);
    }

    @Test
    void skippingEveryRowIsRefusedWithTheReasons() {
        assertThatThrownBy(() -> batch("{base: {n: 3}, vary: {corruption.count: [2, 3]}, skipInvalid: true}"))
                .hasMessageContainingAll("leaves no row", "vary.corruption.count[1]: impersonates 3 of 3");
    }

    @Test
    void theRowsOfABatchTooLargeToKeepAreTheSame() {
        String vary = "vary: {n: {from: 1, to: 60}, leaders: [vrf, coin], leaders.probability: [0.1, null]}}";
        Plan<ExperimentSpec> large = batch("{base: {seed: 1, notes: " + "x".repeat(9_000) + "}, " + vary);
        assertThat(parameters(large)).hasSize(180).isEqualTo(parameters(batch("{base: {seed: 1}, " + vary)));
    }
}
