package dev.rollcall.core.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.program.Sketch.Bit;
import dev.rollcall.core.property.OwnProperty;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.schedule.Inputs;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Lead-ins, and what a decision promises, in trials and their scripts. */
class ProgramTest {
    private static final Part<Bit> COUNT_UP = Round.<Bit>plain("up", self -> Message.value(self.value()))
            .reacting((self, inbox) -> Sketch.to(new Bit(self.value() + 1)));
    private static final Part<Bit> TIMES_TEN = Round.<Bit>graded("ten", self -> Message.value(self.value()))
            .reacting((self, inbox) -> Sketch.to(new Bit(self.value() * 10)));
    private static final Part.Decision<Bit> AT_13 =
            Part.decide(self -> self.value() == 13 ? OptionalInt.of(13) : OptionalInt.empty());

    private record Running(Program<Bit> program) implements Protocol<Bit> {
        @Override
        public String name() {
            return "running";
        }

        @Override
        public String description() {
            return "A test.";
        }

        @Override
        public String source() {
            return "A test";
        }

        @Override
        public Bit start(int input) {
            return new Bit(input);
        }

        @Override
        public Bound bound(Conditions conditions) {
            return Bound.firstGoodElection(conditions, "it is a test");
        }
    }

    private static Spec spec(Program<Bit> program) {
        return Spec.builder(3)
                .protocol(new Running(program))
                .inputs(new Inputs.Unanimous(1))
                .maxRounds(30)
                .build();
    }

    @Test
    void aLeadInRunsOnceAndComesOnTopOfTheBound() {
        Spec spec = spec(Program.once(TIMES_TEN).thenRepeating(COUNT_UP, AT_13));
        Simulation simulation = new Simulation(spec);

        assertThat(simulation.run(1).latency()).hasValue(6);
        assertThat(new Simulation(simulation.script(1, () -> false)).run(1).outputs())
                .isEqualTo(simulation.run(1).outputs());
        assertThat(spec.bound().law()).isEqualTo(new Bound.Law(1, 0.5, 3));
        assertThat(spec.bound().rounds()).isEqualTo(5);
    }

    @Test
    void aLeadInNeedsNoRoundAndMayDecide() {
        Part<Bit> twelve = Part.change(self -> new Bit(12));

        assertThat(new Simulation(spec(Program.once(twelve).thenRepeating(COUNT_UP, AT_13)))
                        .run(1)
                        .latency())
                .hasValue(1);
        assertThat(new Simulation(spec(Program.once(twelve, COUNT_UP, AT_13).thenRepeating(TIMES_TEN, AT_13)))
                        .run(1)
                        .latency())
                .hasValue(1);
    }

    @Test
    void aLoopThatCannotEndOrFollowsAnotherIsRefused() {
        assertThatThrownBy(() -> spec(Program.once(COUNT_UP, AT_13).thenRepeating(COUNT_UP)))
                .hasMessageContaining("a part that outputs or decides");
        assertThatThrownBy(() -> Program.repeating(COUNT_UP).thenRepeating(COUNT_UP, AT_13))
                .hasMessageContaining("Start with Program.once");
    }

    @Test
    void aDecisionWithoutValidityIsHeldToAgreementAlone() {
        Spec without = spec(Program.repeating(COUNT_UP, AT_13.withoutValidity().told("No.", "Yes.")));
        TrialResult result = new Simulation(without).run(1);

        assertThat(new Simulation(spec(Program.repeating(COUNT_UP, AT_13)))
                        .run(1)
                        .violations())
                .map(Violation::broken)
                .containsExactly(Property.CONSENSUS_VALIDITY);
        assertThat(without.outline().promised()).containsExactly(Property.CONSENSUS_AGREEMENT);
        assertThat(result.violations()).isEmpty();
        assertThat(result.timesTested(Property.CONSENSUS_VALIDITY)).isZero();
        assertThat(result.timesTested(Property.CONSENSUS_AGREEMENT)).isOne();
    }

    @Test
    void gradecastNamesAPropertyOfOnesOwnUnlessARoundIsGraded() {
        Function<Part<Bit>, Program<Bit>> promising = round ->
                Program.repeating(Subroutine.of("task", round).promising("gradecast", (entered, left) -> true), AT_13);

        assertThat(new Simulation(spec(promising.apply(COUNT_UP))).run(1).timesTested(new OwnProperty("gradecast")))
                .isEqualTo(12);
        assertThatThrownBy(() -> spec(promising.apply(TIMES_TEN))).hasMessageContaining("give yours another name");
    }
}
