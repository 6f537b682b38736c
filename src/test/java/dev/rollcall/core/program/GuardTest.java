package dev.rollcall.core.program;

import static dev.rollcall.core.program.Sketch.to;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.program.Sketch.Bit;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The mistakes of a protocol's author are refused in trials, in words that lead to them. */
class GuardTest {
    /** One that is not audited thoroughly. */
    private static final int ORDINARY_TRIAL = 77;

    private record Listing(int value, List<Integer> seen) implements State {}

    @SuppressWarnings("InconsistentHashCode") // That is its mistake.
    private record Forgetful(int value, boolean locked) implements State {
        @Override
        public boolean equals(Object other) {
            return other instanceof Forgetful that && value == that.value;
        }

        @Override
        public int hashCode() {
            return 2 * value + (locked ? 1 : 0);
        }
    }

    private static final class Identical implements State {
        @Override
        public int value() {
            return 0;
        }
    }

    /** Right, although it is no record and keeps its hash. */
    private static final class Classic implements State {
        private final Set<Integer> seen;
        private int hash;

        Classic(Set<Integer> seen) {
            this.seen = seen;
        }

        @Override
        public int value() {
            return seen.size();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Classic that && seen.equals(that.seen);
        }

        @Override
        public int hashCode() {
            hash = hash == 0 ? seen.hashCode() + 1 : hash;
            return hash;
        }
    }

    private record Unwritten(int side) implements Message.Own {}

    private record Mumbled(int side) implements Message.Own {
        @Override
        public String toString() {
            return "vote";
        }
    }

    /** A built-in protocol that is not known to be one. */
    private record Disguised<S extends State>(Protocol<S> real) implements Protocol<S> {
        @Override
        public String name() {
            return real.name();
        }

        @Override
        public String description() {
            return real.description();
        }

        @Override
        public String source() {
            return real.source();
        }

        @Override
        public S start(int input) {
            return real.start(input);
        }

        @Override
        public Program<S> program() {
            return real.program();
        }
    }

    @Test
    void aCounterIsNoticedInAnyTrialAndASlowOneInTheFirst() {
        AtomicInteger calls = new AtomicInteger();
        assertRefused(
                Sketch.of(Bit::new, (self, inbox) -> to(new Bit(calls.getAndIncrement() % 2))),
                ORDINARY_TRIAL,
                "the rule of the round \"vote\" is not pure",
                "in round 1, in the state Bit[value=0]");
        calls.set(0);
        assertRefused(
                Sketch.of(Bit::new, (self, inbox) -> to(new Bit(calls.incrementAndGet() > 100 ? 1 : 0))),
                1,
                "is not pure: it gave Bit[value=0], and then Bit[value=1]");
    }

    /** It would pass with a chance of under 2^-128. */
    @Test
    void aCoinOfItsOwnIsNoticedInASingleTrial() {
        assertRefused(Sketch.of(Bit::new, (self, inbox) -> to(new Bit(Math.random() < 0.5 ? 1 : 0))), 1, "is not pure");
    }

    @Test
    void aStateThatChangesIsNoticedInAnyTrial() {
        assertRefused(
                Sketch.of(input -> new Listing(input, new ArrayList<>()), (self, inbox) -> {
                    self.seen().add(7);
                    return to(self);
                }),
                ORDINARY_TRIAL,
                "changed a state in place, from Listing[value=0, seen=[]] to Listing[value=0, seen=[7]]");
        List<Integer> shared = new ArrayList<>(List.of(0));
        assertRefused(
                Sketch.of(input -> new Listing(input, List.of()), (self, inbox) -> {
                    shared.set(0, self.value());
                    return to(new Listing(self.value(), shared));
                }),
                1,
                "changed in place after it was returned");
    }

    @Test
    void anEqualsThatMissesAFieldOrComparesNoneIsNoticedInAnyTrial() {
        assertRefused(
                Sketch.of(input -> new Forgetful(input, false), (self, inbox) -> to(new Forgetful(0, true))),
                ORDINARY_TRIAL,
                "Forgetful[value=0, locked=true], which equals takes for Forgetful[value=0, locked=false]");
        assertRefused(
                Sketch.of(input -> new Identical(), (self, inbox) -> to(self)), ORDINARY_TRIAL, "Make it a record");
    }

    @Test
    void aSoundStateThatIsNoRecordPasses() {
        Protocol<?> sound =
                Sketch.of(input -> new Classic(Set.of(input)), (self, inbox) -> to(new Classic(Set.of(4, 5))));
        assertThat(simulation(sound).run(1).outputs()).singleElement().returns(2, output -> output.value());
    }

    @Test
    void aMessageNeedsATextOfItsOwnThatAScriptCanHold() {
        assertRefused(sending(self -> new Unwritten(self.value())), 1, "Unwritten[side=0]", "a toString");
        for (int trial : List.of(1, ORDINARY_TRIAL)) {
            assertRefused(sending(self -> new Mumbled(self.value())), trial, "two unequal messages have the text vote");
        }
        Round<Bit> forged = Round.<Bit>plain("vote", self -> Message.junk())
                .forging(Unwritten::new)
                .reacting((self, inbox) -> to(self));
        assertRefused(new Sketch<>(Bit::new, forged), 1, "Unwritten[side=0]");
    }

    @Test
    void aNegativeValueOrNullIsRefusedAtOnce() {
        assertRefused(
                Sketch.of(Bit::new, (self, inbox) -> to(new Bit(-1))), ORDINARY_TRIAL, "with the value -1", "round 1");
        assertRefused(Sketch.of(Bit::new, (self, inbox) -> null), 1, "gave null");
        assertRefused(Sketch.of(Bit::new, (self, inbox) -> to(null)), 1, "gave null");
        assertRefused(sending(self -> null), 1, "the function that sends in the round \"vote\" gave null");
        assertRefused(sending(self -> null), 1, "send a placeholder such as Message.junk(), which counts as heard");
    }

    @Test
    void aBuiltInPropertyIsNotCheckedOnOutputsWithoutAValue() {
        Subroutine<Bit> posing = Subroutine.of(
                        "posing", sending(self -> Message.junk()).part())
                .outputting(self -> new Mumbled(0))
                .promising(Property.CONCILIATOR_VALIDITY);
        assertRefused(new Sketch<>(Bit::new, posing), 1, "promises conciliator-validity", "has none");
    }

    @Test
    void whatARuleThrowsIsToldInAFewLines() {
        assertRefused(
                Sketch.of(Bit::new, (self, inbox) -> to(new Bit(1 / self.value()))),
                1,
                "sketch: the rule of the round \"vote\" threw java.lang.ArithmeticException: / by zero\n"
                        + "  in round 1, in the state Bit[value=0]");
        assertRefused(
                Sketch.of(Bit::new, (self, inbox) -> {
                    throw new AssertionError("unreachable");
                }),
                1,
                "AssertionError: unreachable");
    }

    @Test
    void theBuiltInProtocolsPassTheAuditThatTheyAreSpared() {
        for (Protocol<?> protocol : Catalog.protocols()) {
            Spec spec =
                    Spec.builder(7).protocol(protocol).adversary(new Silent()).build();
            Simulation audited = new Simulation(
                    spec.toBuilder().protocol(new Disguised<>(protocol)).build());
            for (int trial : List.of(1, 2, ORDINARY_TRIAL)) {
                assertThat(audited.run(trial).fingerprint())
                        .isEqualTo(new Simulation(spec).run(trial).fingerprint());
            }
        }
    }

    private static Sketch<Bit> sending(Function<Bit, Message> send) {
        return new Sketch<>(Bit::new, Round.plain("vote", send).reacting((self, inbox) -> to(self)));
    }

    private static Simulation simulation(Protocol<?> protocol) {
        return new Simulation(
                Spec.builder(5).protocol(protocol).adversary(new Silent()).build());
    }

    private static void assertRefused(Protocol<?> protocol, int trial, String... words) {
        assertThatThrownBy(() -> simulation(protocol).run(trial))
                .isInstanceOf(FaultyProtocolException.class)
                .hasMessageContainingAll(words);
    }
}
