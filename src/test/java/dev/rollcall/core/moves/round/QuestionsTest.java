package dev.rollcall.core.moves.round;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.messages.JunkProbe;
import dev.rollcall.core.moves.messages.ProbingInbox;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.protocol.Inbox;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Links may stand for each other only while every way to look into an inbox is noted. */
class QuestionsTest {
    /** The first needs no note, and the rest ask through the others. */
    private static final Set<String> EXEMPT =
            Set.of("heardOf", "moreThan", "any", "atLeast", "moreOften", "majority", "likely", "withoutEquivocators");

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
        Alphabet alphabet = new Alphabet(List.of(Message.value(0), Message.value(1), Message.junk()), Delivery.PLAIN);
        Questions questions = new Questions(alphabet, new JunkProbe(true));
        assertThat(questions.metBy(0b001)).isEqualTo(questions.metBy(0b110)).isNotEqualTo(questions.metBy(0));
        questions.inbox(alphabet.heard(new long[] {0b100}), 0).moreThan(Share.THIRD, Message.value(0)::equals);
        assertThat(questions.metBy(0b001)).isEqualTo(questions.metBy(0b111)).isNotEqualTo(questions.metBy(0b110));
    }

    @Test
    void aViewTellsApartTheLinksThatItShowsDifferently() {
        List<Message> messages = List.of(Message.value(0), Message.value(1), Message.junk());
        Alphabet alphabet = new Alphabet(messages, Delivery.GRADED);
        Questions questions = new Questions(alphabet, new JunkProbe(true));
        long[] links = Delivery.GRADED.stances(messages).get(1).cells().stream()
                .mapToLong(alphabet::linkWith)
                .toArray();
        LongSupplier classes =
                () -> Arrays.stream(links).mapToObj(questions::metBy).distinct().count();
        Inbox inbox = questions.inbox(alphabet.heard(links), 0);

        assertThat(classes.getAsLong()).isOne();
        inbox.likely().any(Message.value(0)::equals);
        assertThat(classes.getAsLong()).as("nothing, 0, or others").isEqualTo(3);
        inbox.likely().withoutEquivocators();
        assertThat(classes.getAsLong()).as("the last two alone, or not").isEqualTo(5);
    }

    private static Set<String> signatures(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method ->
                        (Modifier.isPublic(method.getModifiers()) || Modifier.isProtected(method.getModifiers()))
                                && !EXEMPT.contains(method.getName()))
                .map(method -> method.getName() + Arrays.toString(method.getParameterTypes()))
                .collect(Collectors.toSet());
    }
}
