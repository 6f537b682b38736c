package dev.rollcall.core.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.search.Checks;
import dev.rollcall.core.search.PlugIn;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.core.shrink.Shrinker;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Protocols unlike the built-in ones: coins kept in the state, rounds counted, messages left unlisted, odd shapes. */
class OtherProtocolsTest {
    record Held(int value, int extra) implements State {}

    private static Protocol<Held> custom(Program<Held> program) {
        return new PlugIn<>(input -> new Held(input, 0), program);
    }

    private static final int DECIDES = -1;
    private static final Part<Held> DECISION =
            Part.decide(self -> self.extra() == DECIDES ? OptionalInt.of(self.value()) : OptionalInt.empty());

    /** Decides a value that all who are heard of have sent, and otherwise falls back. */
    private static Round<Held> unanimity(Round.Builder<Held> round, UnaryOperator<Held> fallBack) {
        return round.reacting((self, heard) -> {
            OptionalInt common = heard.majority(Message.Kind.VALUE);
            boolean all = common.isPresent() && heard.count(Message.value(common.getAsInt())) == heard.heardOf();
            return new Reaction<>(
                    "rule", "it applies", all ? new Held(common.getAsInt(), DECIDES) : fallBack.apply(self));
        });
    }

    private static Round.Builder<Held> plain() {
        return Round.plain("value", self -> Message.value(self.value()));
    }

    private static Protocol<Held> privateCoins() {
        return custom(Program.repeating(
                unanimity(
                        plain().tossing((self, coin) -> new Held(self.value(), coin)),
                        self -> new Held(self.extra(), 0)),
                DECISION));
    }

    /** Mixed inputs cost a round, all n coins then agree once in 2^(n-1), and it takes one more round to see that. */
    @ParameterizedTest
    @CsvSource({"2, 3", "3, 5", "4, 9"})
    void aCoinThatNobodyHearsOfIsStillChance(int n, int mean) {
        WorstCase worst =
                GameTest.solve(Checks.parse(privateCoins(), n + " 2 f=0")).worstCase();
        assertThat(worst.exact()).isEqualTo(Integer.toString(mean));
        OptimalTest.assertSamplesTo(worst.witness(), mean);
    }

    /** A graded round that changes nothing, as a lead-in, and then the private coins. */
    private static Protocol<Held> privateCoinsAfterALeadIn() {
        Round<Held> idle = Round.<Held>graded("idle", self -> Message.value(self.value()))
                .reacting((self, heard) -> new Reaction<>("rule", "it applies", self));
        Round<Held> tossing = unanimity(
                plain().tossing((self, coin) -> new Held(self.value(), coin)), self -> new Held(self.extra(), 0));
        return custom(Program.once(idle).thenRepeating(tossing, DECISION));
    }

    @Test
    void aLeadInCountsOnceInTheWorstCase() {
        WorstCase without =
                GameTest.solve(Checks.parse(privateCoins(), "3 2 f=0")).worstCase();
        WorstCase worst = GameTest.solve(Checks.parse(privateCoinsAfterALeadIn(), "3 2 f=0"))
                .worstCase();

        assertThat(worst.exact()).isEqualTo("8");
        assertThat(worst.undecided()).isEqualTo(without.undecided());
        assertThat(worst.lastRound(2)).isEqualTo(5);
        OptimalTest.assertSamplesTo(worst.witness(), 8);
    }

    @Test
    void shrinkingCutsThePeriodsAfterALeadIn() {
        Spec spec = Spec.builder(5)
                .protocol(privateCoinsAfterALeadIn())
                .adversary(new RandomMoves())
                .build();
        Simulation simulation = new Simulation(spec);
        long late = LongStream.rangeClosed(1, 5_000)
                .filter(trial -> simulation.run(trial).violations().stream().anyMatch(found -> found.round() > 8))
                .findFirst()
                .orElseThrow();

        Counterexample shrunk =
                Shrinker.shrink(spec, late, Property.CONSENSUS_AGREEMENT, Duration.ofMinutes(5), () -> false);
        assertThat(shrunk.script().maxRounds()).isBetween(4, 6);
        assertThat(new Simulation(shrunk.script()).run(1).violations()).contains(shrunk.violation());
    }

    @Test
    void onlyADecisionThatPromisesValidityIsHeldToIt() {
        Round<Held> round = unanimity(plain(), self -> self);
        Part<Held> seven = Part.<Held>decide(self -> OptionalInt.of(7)).withoutValidity();
        Part<Held> never = Part.decide(self -> OptionalInt.empty());
        Function<Program<Held>, List<String>> verdicts =
                program -> Checks.run(Checks.parse(custom(program), "3 2")).findings().stream()
                        .map(finding -> finding.checked() + (finding.counterexample() == null ? " holds" : " breaks"))
                        .toList();

        assertThat(verdicts.apply(Program.repeating(round, seven))).containsExactly("consensus-agreement holds");
        assertThat(verdicts.apply(Program.repeating(round, seven, never)))
                .containsExactly("consensus-agreement holds", "consensus-validity holds");
        assertThat(verdicts.apply(Program.repeating(round, Part.decide(self -> OptionalInt.of(7)))))
                .containsExactly("consensus-agreement holds", "consensus-validity breaks");
    }

    @Test
    void aCounterexampleRecordsSuchCoins() {
        Counterexample found = Checks.run(Checks.parse(privateCoins(), "3 2")).counterexample();
        assertThat(found.violation().broken()).isEqualTo(Property.CONSENSUS_AGREEMENT);
        assertThat(found.script().coins()).isInstanceOf(Coins.Explicit.class);
        assertThat(new Simulation(found.script()).run(1).violations()).contains(found.violation());
    }

    @Test
    void statesThatNeverRepeatEndAsIncomplete() {
        Protocol<Held> counting = custom(Program.repeating(
                unanimity(plain(), self -> new Held(self.value(), self.extra() + 1)), DECISION));
        Game.Answer answer =
                Game.solve(Checks.parse(counting, "2 2 f=0"), new Budget(Budget.MOST_STEPS, 2 << 20, () -> false));
        assertThat(answer.report().stoppedBecause()).contains("MiB");
        assertThat(answer.worstCase()).isNull();
    }

    /** Nobody sends {@code commit} before the second period, and the round does not list it. */
    @Test
    void theAdversaryLearnsAMessageThatIsSentLateAndCanUseItEarly() {
        Round<Held> round = Round.<Held>plain(
                        "value", self -> self.extra() == 0 ? Message.value(self.value()) : Message.commit(self.value()))
                .reacting((self, heard) -> new Reaction<>(
                        "rule",
                        "it applies",
                        self.extra() == 0 && heard.count(Message.commit(1)) > 0
                                ? new Held(1, DECIDES)
                                : new Held(self.value(), self.extra() == 1 ? DECIDES : 1)));
        CheckReport report = Checks.run(Checks.parse(custom(Program.repeating(round, DECISION)), "3 2 f=1"));
        assertThat(report.findings())
                .filteredOn(finding -> finding.checked() == Property.CONSENSUS_VALIDITY)
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.counterexample().violation().round()).isEqualTo(1));
    }

    @Test
    void aShapeThatNoSearchCoversIsRefused() {
        Round<Held> vote = unanimity(plain(), self -> self);
        Round<Held> deliveries = Round.<Held>simulated("value", self -> Message.value(self.value()))
                .outputtingDeliveries();
        Map<String, Program<Held>> shapes = Map.of(
                "chains are covered only",
                        Program.repeating(unanimity(Round.chains("chains", 2), self -> self), DECISION),
                "outputs its deliveries", Program.once(vote, deliveries),
                "is about chains",
                        Program.once(
                                Subroutine.of("vote", vote).promising(Property.DETERMINISTIC_AGREEMENT), DECISION));
        shapes.forEach((reason, program) -> {
            assertThat(Check.fieldsFor(custom(program))).isEmpty();
            assertThat(Checks.parse(custom(program), "3 2").faults())
                    .singleElement()
                    .satisfies(fault -> assertThat(fault.message()).contains(reason));
        });
    }
}
