package dev.rollcall.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Equivocate;
import dev.rollcall.core.adversary.Honest;
import dev.rollcall.core.adversary.Omission;
import dev.rollcall.core.adversary.Policy;
import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.adversary.Split;
import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.catalog.DeterministicConsensus;
import dev.rollcall.core.catalog.OneThirdConsensus;
import dev.rollcall.core.catalog.ProbabilisticConciliator;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    @Test
    void aTrialSaysWhetherChanceHadAPartInIt() {
        Spec.Builder spec = Spec.builder(3).protocol(new DeterministicConsensus());
        assertThat(drew(spec)).isFalse();
        assertThat(drew(spec.adversary(new Omission(1)))).isFalse();
        assertThat(drew(spec.adversary(new Omission(0.5)))).isTrue();
        assertThat(drew(spec.corruption(new Corruption.Mobile(0, null, false)))).isFalse();
        assertThat(drew(spec.inputs(new Inputs.Random(2)))).isTrue();
        assertThat(drew(spec.inputs(new Inputs.Split()).participation(Participation.Churn.defaults(3))))
                .isTrue();
        assertThat(drew(Spec.builder(3))).isTrue();
        assertThat(drew(Spec.builder(1).protocol(new OneThirdConsensus()).leaders(new LeaderOracle.Coin(1))))
                .isTrue();
    }

    private static boolean drew(Spec.Builder spec) {
        return new Simulation(spec.build()).run(1).drewAtRandom();
    }

    @Test
    void changingTheAdversaryLeavesTheScheduleAndTheCoinsAlone() {
        Spec.Builder spec = Spec.builder(21)
                .protocol(new ProbabilisticConciliator())
                .participation(Participation.Churn.defaults(21))
                .corruption(Corruption.Mobile.defaults(21));
        Function<RoundTrace, List<Object>> chance = round -> List.of(
                round.online(), round.impersonated(), Boolean.TRUE.equals(round.goodElection()) ? round.leaders() : "");
        for (int trial = 1; trial <= 50; trial++) {
            assertThat(trace(spec.adversary(new RandomMoves()), trial).stream().map(chance))
                    .containsExactlyElementsOf(trace(spec.adversary(new Split()), trial).stream()
                            .map(chance)
                            .toList());
        }
    }

    @Test
    void aTraceSaysWhyASecondConciliatorWasNeeded() {
        Simulation simulation = new Simulation(Spec.builder(7).build());
        int trial = IntStream.rangeClosed(1, 100)
                .filter(k -> simulation.run(k).latency().orElse(0) == 20)
                .findFirst()
                .orElseThrow();
        List<RoundTrace> rounds = trace(Spec.builder(7), trial);

        assertThat(rounds.get(1).groups().get(0).explanation())
                .isEqualTo("Hears of 7 processors: 0 from 2 of them, 1 from 2 of them, lambda from 3 of them. "
                        + "Its next message is no-commit: no value came from a majority.");
        assertThat(rounds.get(5).summary()).contains("The election is bad", "ends without agreement");
        assertThat(rounds.get(9).summary()).contains("Nobody commits, so another conciliator is needed");
        assertThat(rounds.get(15).summary()).contains("The election is good", "ends in agreement");
        assertThat(rounds.get(19)).returns("commit-adopt", RoundTrace::taskName).returns(2, RoundTrace::instance);
    }

    @Test
    void aTrialStopsInTheRoundAfterItIsCancelled() {
        Simulation endless = new Simulation(Spec.builder(7)
                .leaders(new LeaderOracle.Coin(0))
                .maxRounds(100_000)
                .build());
        AtomicInteger rounds = new AtomicInteger();

        assertThatThrownBy(() -> endless.trace(1, round -> rounds.incrementAndGet(), () -> rounds.get() >= 50))
                .isInstanceOf(CancellationException.class);
        assertThat(rounds).hasValue(50);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, ''", "lambda 0, 0"})
    void theNoEquivocationModelRefusesEquivocationAndGaps(String toFirst, String toOthers) {
        Spec spec = Spec.builder(3)
                .model(Model.NO_EQUIVOCATION)
                .adversary(new Scripted(List.of(line("1", toFirst), line("2-3", toOthers))))
                .build();
        assertThatThrownBy(() -> new Simulation(spec).run(1))
                .isInstanceOf(ModelViolationException.class)
                .hasMessageStartingWith("round 1: the no-equivocation model allows one message per sender");
    }

    @Test
    void lambdaCannotBeSentInIiabRounds() {
        Spec spec = Spec.builder(3)
                .adversary(new Scripted(List.of(line("1-3", "lambda"))))
                .build();
        assertThatThrownBy(() -> new Simulation(spec).run(1)).hasMessageContaining("no-equivocation model only");
    }

    @Test
    void theRulesBindAnAdversaryThatIsCodeToo() {
        Policy forger = arena -> turn -> turn.step() == Step.CLAIM
                ? List.of(Send.claim(turn.impersonated(), arena.all(), turn.wellBehaved(), Message.value(9)))
                : List.of();
        assertThatThrownBy(
                        () -> new Simulation(Spec.builder(5).adversary(forger).build()).run(1))
                .hasMessageStartingWith("round 2: <3,1,9> was on no link");
    }

    @Test
    void anAdversaryMayFillTheSameListInEveryRound() {
        Policy reusing = arena -> {
            Adversary adversary = new Equivocate().start(arena);
            List<Send> sends = new ArrayList<>();
            return turn -> {
                sends.clear();
                sends.addAll(adversary.send(turn));
                return sends;
            };
        };
        assertThat(trace(Spec.builder(5).adversary(reusing), 1))
                .isEqualTo(trace(Spec.builder(5).adversary(new Equivocate()), 1));
    }

    @ParameterizedTest
    @CsvSource({
        "1-2, 3-4, 4, the adversary must name one leader for each of the 5 processors",
        "1-3, 3-5, 4, the adversary must name one leader for each of the 5 processors",
        "1-3, 3-4, 4, the adversary must name one leader for each of the 5 processors",
        "1-3, 5-6, 4, the adversary must name one leader for each of the 5 processors",
        "1-2, 3-5, 6, there is no processor 6 to be a leader"
    })
    void aBadElectionStillGivesEachProcessorOneLeader(String some, String others, int leader, String refusal) {
        Policy careless = arena -> new Adversary() {
            @Override
            public List<Send> send(Turn turn) {
                return List.of();
            }

            @Override
            public Leaders nameLeaders(Turn turn) {
                return new Leaders.Few(List.of(
                        new Leaders.Following(ProcessorSet.parse(some), 3),
                        new Leaders.Following(ProcessorSet.parse(others), leader)));
            }
        };
        Spec spec = Spec.builder(5)
                .leaders(new LeaderOracle.Coin(0))
                .adversary(careless)
                .build();
        assertThatThrownBy(() -> new Simulation(spec).run(1))
                .isInstanceOf(ModelViolationException.class)
                .hasMessage("round 5: " + refusal);
    }

    @Test
    void aScriptTooLargeToPostIsRefusedWithItsSize() {
        Simulation simulation =
                new Simulation(Spec.builder(2_001).adversary(new Honest()).build());
        assertThatThrownBy(() -> simulation.script(1, () -> false))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("MiB");
    }

    @Test
    void aRoundInWhichThousandsEachHearThousandsOfValuesIsAbridgedAndSaysSo() {
        RoundTrace round = trace(
                        Spec.builder(2_400).inputs(new Inputs.Distinct()).maxRounds(2), 1)
                .get(1);
        assertThat(round.groups())
                .hasSize(2_400)
                .allMatch(group -> group.heard().size() == 16 && group.heardOf() == 2_400);
        assertThat(round.summary()).contains("each group shows its first 16 messages.");
    }

    @Test
    void aTraceShowsTheCoinsAndTheOwnMessagesOfAProtocol() {
        Spec.Builder spec = Spec.builder(4)
                .protocol(new OneThirdConsensus())
                .adversary(new Silent())
                .inputs(new Inputs.Explicit(List.of(0, 0, 1, 1)))
                .coins(new Coins.Explicit(List.of(ProcessorSet.of(2))))
                .leaders(new LeaderOracle.Explicit(List.of(List.of(2, 2, 2, 2))));
        RoundTrace votes = trace(spec, 1).get(1);
        assertThat(votes)
                .returns("attempt", RoundTrace::taskName)
                .returns("vote", RoundTrace::phaseName)
                .returns(ProcessorSet.of(2), RoundTrace::tosses);
        assertThat(votes.groups())
                .singleElement()
                .returns("leader-coin", RoundTrace.Receivers::ruleName)
                .extracting(RoundTrace.Receivers::explanation)
                .isEqualTo("Hears of 3 processors: vote(none,0) from 2 of them, vote(none,1) from 1 of them. "
                        + "It holds 1: no value had over a third of the votes, and this is the leader's coin.");
    }

    @Test
    void aDeterministicTrialReportsItsAssumptions() {
        Spec.Builder spec = Spec.builder(1_000)
                .protocol(new DeterministicConsensus())
                .participation(new Participation.Committees(2, 153))
                .corruption(new Corruption.Static(1, null, true));
        TrialResult result = new Simulation(spec.build()).run(1);

        assertThat(result.assumptions()).isEqualTo(new Assumptions(true, true, false, 153, 1, true));
        assertThat(result.latency()).hasValue(289);
        assertThat(result.latencyAfterStabilization()).hasValue(136);
        assertThat(result.timesTested(Property.TERMINATION_BOUND)).isEqualTo(1);
        assertThat(spec.build().bound().rounds()).isEqualTo(289);
    }

    private static Scripted.Line line(String to, String messages) {
        List<Message> parsed = Arrays.stream(messages.split(" ", -1))
                .filter(text -> !text.isEmpty())
                .map(Message::parse)
                .toList();
        return new Scripted.Line(1, 1, ProcessorSet.parse(to), parsed);
    }

    private static List<RoundTrace> trace(Spec.Builder spec, int trial) {
        List<RoundTrace> rounds = new ArrayList<>();
        new Simulation(spec.build()).trace(trial, rounds::add, () -> false);
        return rounds;
    }
}
