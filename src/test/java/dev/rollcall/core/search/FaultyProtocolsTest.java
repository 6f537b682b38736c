package dev.rollcall.core.search;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of the three searches refuses a protocol whose functions it cannot rely on, and names the cause. */
class FaultyProtocolsTest {
    /** Its mark can be set, and equals may overlook it. */
    static final class Loose implements State {
        private final int value;
        private final boolean comparesMark;
        private int mark;

        Loose(int value, int mark, boolean comparesMark) {
            this.value = value;
            this.mark = mark;
            this.comparesMark = comparesMark;
        }

        @Override
        public int value() {
            return value;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Loose loose && loose.value == value && (!comparesMark || loose.mark == mark);
        }

        @Override
        public int hashCode() {
            return value;
        }
    }

    private static UnaryOperator<Loose> mistake(String name) {
        AtomicInteger calls = new AtomicInteger();
        Random random = new Random(1);
        return switch (name) {
            case "in place" ->
                self -> {
                    self.mark = 1;
                    return self;
                };
            case "equals" -> self -> new Loose(self.value, self.mark + 1, false);
            case "random" -> self -> new Loose(self.value, random.nextInt(2), true);
            case "seldom random" -> self -> new Loose(self.value, random.nextInt(40) == 0 ? 1 : 0, true);
            case "counter" -> self -> new Loose(self.value, calls.incrementAndGet() % 2, true);
            case "slow counter" -> self -> new Loose(self.value, calls.incrementAndGet() / 100, true);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Program<Loose> program(String place, UnaryOperator<Loose> mistake) {
        Function<Loose, Message> send = self -> Message.value(self.value());
        Round.Rule<Loose> faulty = (self, heard) -> new Reaction<>("rule", "it applies", mistake.apply(self));
        Round.Rule<Loose> sound = (self, heard) -> new Reaction<>("rule", "it applies", self);
        Part<Loose> decision = Part.decide(self -> OptionalInt.of(self.value()));
        return switch (place) {
            case "rule" -> Program.repeating(Round.plain("vote", send).reacting(faulty), decision);
            case "toss" ->
                Program.repeating(
                        Round.simulated("vote", send)
                                .tossing((self, coin) -> mistake.apply(self))
                                .reacting(sound),
                        decision);
            case "change" -> Program.once(Round.plain("vote", send).reacting(sound), Part.change(mistake), decision);
            case "chains" -> Program.once(Round.<Loose>chains("vote", 2).reacting(faulty), decision);
            case "deliveries" ->
                Program.once(Part.change(mistake), Round.simulated("vote", send).outputtingDeliveries());
            default -> throw new IllegalArgumentException(place);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "in place, changed a state in place",
        "equals, must compare every field",
        "random, is not pure",
        "seldom random, is not pure",
        "counter, is not pure",
        "slow counter, is not pure"
    })
    void aMistakeIsRefusedWhereverItIs(String mistake, String cause) {
        for (String place : List.of("rule", "toss", "change", "chains", "deliveries")) {
            Protocol<Loose> protocol = new PlugIn<>(
                    input -> new Loose(input, 0, !mistake.equals("equals")), program(place, mistake(mistake)));

            assertThatThrownBy(() -> Checks.run(Checks.parse(protocol, "3 2")), place)
                    .isInstanceOf(FaultyProtocolException.class)
                    .hasMessageContaining(cause);
        }
    }
}
