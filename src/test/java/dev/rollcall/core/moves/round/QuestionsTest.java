package dev.rollcall.core.moves.round;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.protocol.Inbox;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Links may stand for each other only while every way to look into an inbox is noted. */
class QuestionsTest {
    /** The first two need no note, and the last asks through the others. */
    private static final Set<String> EXEMPT = Set.of("heardOf", "fromLeader", "moreThan");

    @Test
    void everyQuestionThatAnInboxAnswersIsNoted() {
        assertThat(signatures(Questions.NotingInbox.class)).isNotEmpty().isEqualTo(signatures(Inbox.class));
    }

    @Test
    void aThresholdTellsApartTheLinksThatItCounts() {
        Alphabet alphabet = new Alphabet(
                List.of(Message.value(0), Message.value(1), Message.junk()),
                false,
                new Budget(() -> false, done -> {}));
        Questions questions = new Questions(alphabet);
        assertThat(questions.metBy(0b001)).isEqualTo(questions.metBy(0b110)).isNotEqualTo(questions.metBy(0));
        questions.inbox(alphabet.heard(new long[] {0b100}), 0).moreThan(Share.THIRD, Message.value(0)::equals);
        assertThat(questions.metBy(0b001)).isEqualTo(questions.metBy(0b111)).isNotEqualTo(questions.metBy(0b110));
    }

    private static Set<String> signatures(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !EXEMPT.contains(method.getName()))
                .map(method -> method.getName() + Arrays.toString(method.getParameterTypes()))
                .collect(Collectors.toSet());
    }
}
