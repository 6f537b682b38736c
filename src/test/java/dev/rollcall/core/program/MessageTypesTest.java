package dev.rollcall.core.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Message;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A protocol's own messages are read from their texts, although no round forges them. This class plays the protocol. */
class MessageTypesTest {
    private static final MessageTypes TYPES = MessageTypes.of(MessageTypesTest.class);

    private record Tally(int zeros, int ones) implements Message.Own {
        Tally {
            if (zeros < 0 || ones < 0) {
                throw new IllegalArgumentException();
            }
        }

        @Override
        public String toString() {
            return "tally(" + zeros + ", " + ones + ")";
        }
    }

    private record Wide(int a, int b, int c, int d, int e, int f, long g) implements Message.Own {
        @Override
        public String toString() {
            return "wide(%d,%d,%d,%d,%d,%d,%d)".formatted(a, b, c, d, e, f, g);
        }
    }

    private enum Signal {
        READY,
        ABORT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Vote(Signal signal, int side, boolean sure, OptionalInt lock) implements Message.Own {
        @Override
        public String toString() {
            return "vote(" + (lock.isPresent() ? lock.getAsInt() : "free") + "," + signal + ","
                    + (side < 0 ? "none" : side) + (sure ? "!" : "") + ")";
        }
    }

    private record Echo(Message inner) implements Message.Own {
        @Override
        public String toString() {
            return "echo(" + inner + ")";
        }
    }

    private record Seen(String tag, List<Integer> values) implements Message.Own {
        @Override
        public String toString() {
            return "seen(" + tag + values.stream().map(value -> "," + value).collect(Collectors.joining()) + ")";
        }
    }

    static Stream<Message> messages() {
        return Stream.of(
                new Tally(54, 3),
                new Wide(9, 8, 7, 6, 5, -4, 1L << 40),
                new Vote(Signal.READY, -1, true, OptionalInt.of(12)),
                new Vote(Signal.ABORT, 3, false, OptionalInt.empty()),
                new Echo(Message.commit(7)),
                new Echo(new Tally(2, 9)),
                new Echo(null),
                new Seen("early", List.of(4, 4, 2)),
                new Seen("late", List.of()),
                new Outsider(5));
    }

    @ParameterizedTest
    @MethodSource("messages")
    void aTextIsReadAsItsMessage(Message message) {
        assertThat(Message.parse(message.toString(), (text, numbers) -> TYPES.read(text)))
                .isEqualTo(message);
    }

    @Test
    void spacesAndCaseDoNotMatterButEverythingElseDoes() {
        assertThat(TYPES.read("TALLY (1,2)")).contains(new Tally(1, 2));
        assertThat(Stream.of("tally(1)", "tally(-1,2)", "telly(1,2)", "junk").map(TYPES::read))
                .containsOnly(Optional.empty());
    }

    @Test
    void everyTypeHasSamples() {
        assertThat(TYPES.samples(0, 1)).contains(new Tally(1, 0), new Outsider(1));
    }
}
