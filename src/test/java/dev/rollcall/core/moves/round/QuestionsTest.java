package dev.rollcall.core.moves.round;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.messages.JunkProbe;
import dev.rollcall.core.moves.messages.ProbingInbox;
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
    /** The first needs no note, and the rest ask through the others. */
    private static final Set<String> EXEMPT = Set.of("heardOf", "moreThan", "any", "atLeast", "moreOften");

    @Test
    void everyQuestionThatAnInboxAnswersIsNoted() {
        Set<String> questions = signatures(Inbox.class);
        assertThat(questions).isNotEmpty().isSubsetOf(signatures(ProbingInbox.class));
        // The leader's link never stands for another.
        assertThat(questions.remove("fromLeader[]")).isTrue();
        assertThat(signatures(Questions.NotingInbox.class)).isEqualTo(questions);
    }

    @Test
    void aThresholdTellsApartTheLinksThatItCounts() {
        Alphabet alphabet = new Alphabet(
                List.of(Message.value(0), Message.value(1), Message.junk()),
                false,
                new Budget(() -> false, done -> {}));
        Questions questions = new Questions(alphabet, new JunkProbe(true));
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
