package dev.rollcall.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.Equivocate;
import dev.rollcall.core.adversary.Honest;
import dev.rollcall.core.adversary.Policy;
import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.catalog.ProbabilisticConciliator;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.oracle.MixedSpecs;
import dev.rollcall.core.oracle.Oracle;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.Participation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** The grouped engine against the message-by-message one, over all algorithms, adversaries and schedules. */
class EngineAgainstOracleTest {
    @Property(tries = 6_000, seed = "1", shrinking = ShrinkingMode.OFF)
    void engineOracleAndReplayGiveTheSameOutputs(@ForAll long seed) {
        compare(new MixedSpecs(seed).any(6), seed & 0xffff);
    }

    @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
    void theyAlsoAgreeWhereSetsSpanSeveralWords(@ForAll long seed) {
        Spec small = new MixedSpecs(seed).lawful(6);
        Spec spec = Spec.builder(seed % 2 == 0 ? 67 : 200)
                .protocol(new ProbabilisticConciliator())
                .inputs(new Inputs.Random(2))
                .participation(new Participation.Random(0.3, null))
                .corruption(Corruption.Mobile.defaults(0))
                .adversary(small.adversary())
                .seed(small.seed())
                .build();
        compare(spec, 1);
    }

    private static void compare(Spec spec, long trial) {
        Simulation simulation = new Simulation(spec);
        TrialResult result = simulation.run(trial);
        Spec script = simulation.script(trial, () -> false);
        TrialResult replay = new Simulation(script).run(trial + 1);

        Oracle oracle = Oracle.after(script);

        assertThat(Oracle.outputsOf(result)).as("%s", script).isEqualTo(oracle.outputs());
        assertThat(result.cost())
                .as("%s", script)
                .isEqualTo(spec.outline().relaysChains() ? null : oracle.cost())
                .isEqualTo(replay.cost());
        assertThat(replay.outputs()).as("%s", script).isEqualTo(result.outputs());
        assertThat(replay.fingerprint()).isEqualTo(result.fingerprint());
        assertThat(replay.violations().stream().map(Violation::broken))
                .containsExactlyElementsOf(
                        result.violations().stream().map(Violation::broken).toList());
    }

    @Property(tries = 3_000, seed = "3", shrinking = ShrinkingMode.OFF)
    void noPropertyBreaksInsideTheModel(@ForAll long seed) {
        Simulation simulation = new Simulation(new MixedSpecs(seed).lawful(12));
        for (int trial = 1; trial <= 10; trial++) {
            assertThat(simulation.run(trial).violations())
                    .as("%s", simulation.spec())
                    .isEmpty();
        }
    }

    @Property(tries = 500, seed = "4", shrinking = ShrinkingMode.OFF)
    void aTraceCoversEveryProcessorInEveryRoundAndChangesNothing(@ForAll long seed) {
        Simulation simulation = new Simulation(new MixedSpecs(seed).any(9));
        List<RoundTrace> rounds = new ArrayList<>();
        TrialResult traced = simulation.trace(1, rounds::add, () -> false);

        assertThat(traced.outputs()).isEqualTo(simulation.run(1).outputs());
        assertThat(rounds).hasSize(traced.latency().orElse(simulation.spec().maxRounds()));
        assertThat(rounds.stream().flatMap(round -> round.decisions().stream()))
                .containsExactlyInAnyOrderElementsOf(traced.outputs());
        assertThat(rounds.stream().flatMap(round -> round.violations().stream()))
                .containsExactlyElementsOf(traced.violations());
        for (RoundTrace round : rounds) {
            assertThat(round.groups().stream()
                            .flatMapToInt(
                                    group -> Arrays.stream(group.processors().toArray())))
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.rangeClosed(1, simulation.spec().n())
                                    .boxed()
                                    .toList());
        }
    }

    /** A traced trial works every round out, and the others look up what earlier trials of their simulation met. */
    @Property(tries = 1_500, seed = "6", shrinking = ShrinkingMode.OFF)
    void roundsThatAreLookedUpGiveWhatTheyGaveWhenWorkedOut(@ForAll long seed) {
        Spec mixed = new MixedSpecs(seed).any(9);
        List<Policy> steady = List.of(new Split(), new Equivocate(), new Honest(), new Silent());
        int most = mixed.population().mostImpersonated(mixed.n());
        Simulation simulation = new Simulation(mixed.toBuilder()
                .inputs(new Inputs.Split())
                .participation(new Participation.Committees(mixed.n() - (int) (seed >>> 8 & 1) * (mixed.n() / 3), null))
                .corruption(
                        (seed & 4) == 0
                                ? new Corruption.Static(most, null, false)
                                : new Corruption.Growing(most, null, 3, false))
                .adversary(steady.get((int) (seed & 3)))
                .build());
        for (int trial = 1; trial <= 6; trial++) {
            assertThat(summary(simulation.run(trial)))
                    .as("%s", simulation.spec())
                    .isEqualTo(summary(simulation.trace(trial, round -> {}, () -> false)));
        }
    }

    private static List<Object> summary(TrialResult result) {
        return List.of(
                result.outputs(),
                result.violations(),
                result.conciliatorAgreements(),
                String.valueOf(result.cost()),
                Arrays.stream(dev.rollcall.core.property.Property.values())
                        .map(result::timesTested)
                        .toList());
    }

    /** The engine works out what was on a link, where the oracle keeps a list. Guessed messages compare the two. */
    @Property(tries = 2_500, seed = "5", shrinking = ShrinkingMode.OFF)
    void theyAllowAndRefuseTheSameSignatures(@ForAll long seed) {
        Spec spec = new MixedSpecs(seed).any(4);
        Spec script = new Simulation(spec).script(1, () -> false);
        List<Scripted.Line> lines = ((Scripted) script.adversary()).sends();
        if (lines.isEmpty() || spec.model() == Model.NO_EQUIVOCATION) {
            return;
        }
        Random random = new Random(seed);
        for (int guess = 0; guess < 8; guess++) {
            Scripted.Line host = lines.get(random.nextInt(lines.size()));
            Message message = guess(random, lines, host.round(), spec.n());
            List<Scripted.Line> more = new ArrayList<>(lines);
            more.add(new Scripted.Line(host.round(), host.from(), host.to(), List.of(message)));
            Spec changed = script.toBuilder()
                    .adversary(new Scripted(more))
                    .maxRounds(host.round() + 1)
                    .build();

            Object expected = outcome(() -> Oracle.run(changed));
            assertThat(outcome(() -> Oracle.outputsOf(new Simulation(changed).run(1))))
                    .as("%s in round %d of %s", message, host.round(), changed)
                    .isEqualTo(expected);
            if (!(expected instanceof String) && !spec.outline().relaysChains()) {
                assertThat(new Simulation(changed).run(1).cost())
                        .as("%s", changed)
                        .isEqualTo(Oracle.after(changed).cost());
            }
            Statistics.label("refused").collect(expected instanceof String);
        }
        Statistics.label("refused").coverage(coverage -> {
            coverage.check(true).percentage(share -> share > 20);
            coverage.check(false).percentage(share -> share > 20);
        });
    }

    /** A value, or a message of the script, under a few signatures for consecutive rounds. */
    private static Message guess(Random random, List<Scripted.Line> lines, int round, int n) {
        Message message = random.nextBoolean()
                ? Message.value(random.nextInt(2))
                : lines.get(random.nextInt(lines.size())).messages().get(0);
        int signedFor = message instanceof Signed signed ? signed.round() + 1 : 1 + random.nextInt(round);
        for (int depth = random.nextInt(4); depth > 0 && signedFor <= round; depth--) {
            message = new Signed(1 + random.nextInt(n), signedFor++, message);
        }
        return message;
    }

    private static Object outcome(Supplier<Map<Integer, String>> run) {
        try {
            return run.get();
        } catch (ModelViolationException refused) {
            return refused.getMessage().substring(0, refused.getMessage().indexOf(':'));
        }
    }
}
