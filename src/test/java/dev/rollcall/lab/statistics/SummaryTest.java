package dev.rollcall.lab.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.catalog.DeterministicConsensus;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Participation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** Summaries of real trials: how they merge, how they are stored, and what they count. */
class SummaryTest {
    private static final Protocol<?> DETERMINISTIC = new DeterministicConsensus();
    private static final Spec CUT_SHORT = Spec.builder(7).maxRounds(30).build();
    private static final Spec BROKEN = Spec.builder(3)
            .maxRounds(50)
            .adversary(new RandomMoves())
            .weaken(Set.of(Weakening.NO_SIMULATION, Weakening.NO_MAJORITY))
            .build();
    private static final Spec STABILIZING = Spec.builder(5)
            .protocol(DETERMINISTIC)
            .participation(new Participation.Random(0.6, 5))
            .build();

    static Stream<Spec> specs() {
        return Stream.of(CUT_SHORT, BROKEN, STABILIZING);
    }

    private static List<TrialResult> run(Spec spec, int trials) {
        return IntStream.rangeClosed(1, trials)
                .mapToObj(new Simulation(spec)::run)
                .toList();
    }

    private static Summary summarize(List<TrialResult> results) {
        Summary summary = new Summary();
        for (int index = 0; index < results.size(); index++) {
            summary.add(index + 1, results.get(index));
        }
        return summary;
    }

    @ParameterizedTest
    @MethodSource("specs")
    void storedChunksMergeToTheSameBytesHoweverTheyAreCutAndOrdered(Spec spec) {
        List<TrialResult> results = run(spec, 300);
        Summary whole = summarize(results);
        Random random = new Random(1);
        for (int count : new int[] {1, 2, 17, 400}) {
            List<Summary> chunks = Stream.generate(Summary::new).limit(count).toList();
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, 300).boxed().toList());
            Collections.shuffle(order, random);
            order.forEach(index -> chunks.get(random.nextInt(count)).add(index + 1, results.get(index)));
            Summary merged = new Summary();
            chunks.forEach(chunk -> merged.merge(Summary.fromBytes(chunk.toBytes())));

            assertThat(merged.toBytes()).isEqualTo(whole.toBytes());
            assertThat(Result.of(merged, spec)).isEqualTo(Result.of(whole, spec));
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void aResultSurvivesJson(Spec spec) {
        Result result = Result.of(summarize(run(spec, 50)), spec);
        String json = JsonMapper.shared().writeValueAsString(result);

        assertThat(JsonMapper.shared().readValue(json, Result.class)).isEqualTo(result);
        assertThat(json)
                .contains("\"verdict\":\"" + result.theory().verdict() + "\"")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void theDigestChangesWithAnyTrialThatIsLostRepeatedChangedOrSwapped() {
        List<String> digests = Stream.of(
                        new long[] {1, 7, 2, 8},
                        new long[] {1, 7},
                        new long[] {1, 7, 2, 8, 2, 8},
                        new long[] {1, 7, 2, 8, 2, 8, 2, 8},
                        new long[] {1, 7, 2, 9},
                        new long[] {1, 8, 2, 7},
                        new long[] {1, 7, 3, 8})
                .map(pairs -> {
                    Digest digest = new Digest();
                    for (int index = 0; index < pairs.length; index += 2) {
                        digest.add(pairs[index], pairs[index + 1]);
                    }
                    return digest.toHex();
                })
                .toList();

        assertThat(digests).doesNotHaveDuplicates();
        // Archived digests are compared with new ones, so the function must never change.
        assertThat(digests.get(0)).isEqualTo("6ae14bedc689095a3c8619dbd2d327c7");
    }

    @Test
    void damagedBytesAndOtherVersionsAreRefused() {
        byte[] bytes = summarize(run(STABILIZING, 20)).toBytes();
        for (int length = 0; length <= bytes.length + 1; length++) {
            byte[] damaged = Arrays.copyOf(bytes, length);
            if (length != bytes.length) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> Summary.fromBytes(damaged))
                        .withMessageContaining("damaged");
            }
        }
        bytes[0] = 4;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Summary.fromBytes(bytes))
                .withMessageContaining("version 4");
    }

    @Test
    void theIntervalHasNoWidthOnlyWhereChanceHadNoPart() {
        Spec spec = Spec.builder(3).protocol(DETERMINISTIC).build();
        assertThat(Result.of(summarize(run(spec, 10)), spec).latency().ci95()).containsExactly(7.0, 7.0);

        Spec drawn = spec.toBuilder().adversary(new RandomMoves()).build();
        Latency latency = Result.of(summarize(run(drawn, 10)), drawn).latency();
        assertThat(latency.stdDev()).isZero();
        assertThat(latency.ci95().get(0)).isLessThan(7);
    }

    @Test
    void theNotableTrialsAreTheFirstOfTheirKind() {
        List<TrialResult> results = run(CUT_SHORT, 200);
        List<Integer> latencies =
                results.stream().map(one -> one.latency().orElse(-1)).toList();
        Summary summary = summarize(results);

        assertThat(summary.slowestTrial()).hasValue(latencies.indexOf(30) + 1);
        assertThat(summary.firstUndecidedTrial()).hasValue(latencies.indexOf(-1) + 1);
        assertThat(summary.firstViolatingTrial()).isEmpty();
        assertThat(Result.of(summary, CUT_SHORT).conciliators())
                .isEqualTo(new Result.Conciliators(
                        latencies.stream()
                                .mapToInt(one -> one < 0 ? 3 : one / 10)
                                .sum(),
                        200 - Collections.frequency(latencies, -1)));
    }

    @Test
    void aTrialThatBreaksTwoPropertiesIsOneViolation() {
        List<TrialResult> results = run(BROKEN, 1000);
        List<Boolean> broke =
                results.stream().map(one -> !one.violations().isEmpty()).toList();
        Summary summary = summarize(results);
        Result result = Result.of(summary, BROKEN);

        assertThat(summary.firstViolatingTrial()).hasValue(broke.indexOf(true) + 1);
        assertThat(result.violations()).isEqualTo(Collections.frequency(broke, true));
        assertThat(result.properties().stream()
                        .mapToLong(Result.PropertyCount::broken)
                        .sum())
                .isEqualTo(results.stream()
                        .mapToLong(one -> one.violations().size())
                        .sum())
                .isGreaterThan(result.violations());
        assertThat(result.assumptions()).isNull();
    }

    @Test
    void aDeterministicResultCountsItsAssumptions() {
        Spec spec = Spec.builder(5).protocol(DETERMINISTIC).build();
        Result result = Result.of(summarize(run(spec, 10)), spec);

        assertThat(result.assumptions())
                .isEqualTo(new AssumptionCounts(10, 10, 10, 10, 2, 1, new AssumptionCounts.Wait(15, 15, 15)));
        assertThat(result.properties()).contains(new Result.PropertyCount("termination-bound", 10, 0));
    }

    @Test
    void assumptionsThatFailAreNotCountedAsHeld() {
        Spec spec = STABILIZING.toBuilder()
                .n(21)
                .participation(new Participation.Random(0.6, null))
                .corruption(Corruption.Mobile.defaults(21))
                .maxRounds(16)
                .build();
        AssumptionCounts counts = Result.of(summarize(run(spec, 10)), spec).assumptions();

        assertThat(counts).isEqualTo(new AssumptionCounts(10, 0, 0, 0, counts.everImpersonated(), null, null));
    }
}
