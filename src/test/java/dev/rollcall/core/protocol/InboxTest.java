package dev.rollcall.core.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Share;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class InboxTest {
    private static final Predicate<Message> ZERO = Message.value(0)::equals;
    private static final Predicate<Message> ONE = Message.value(1)::equals;

    /** Six are heard of, and processor 3 sent both values. */
    private final Inbox inbox = new Inbox(
            Heard.NOTHING
                    .with(ProcessorSet.of(1, 2, 3), Message.value(0))
                    .with(ProcessorSet.of(3, 4), Message.value(1))
                    .with(ProcessorSet.of(5, 200), Message.junk()),
            0);

    @Test
    void anExactShareIsAtLeastThatShareAndNotMore() {
        assertThat(inbox.atLeast(Share.HALF, ZERO)).isTrue();
        assertThat(inbox.moreThan(Share.HALF, ZERO)).isFalse();
        assertThat(inbox.atLeast(Share.HALF, ONE)).isFalse();
    }

    @Test
    void aSenderOfSeveralMessagesCountsOnce() {
        assertThat(inbox.count(ZERO.or(ONE))).isEqualTo(4);
    }

    @Test
    void aboveGivesTheSmallestValueOverAnyShare() {
        assertThat(inbox.above(Share.THIRD, Message.Kind.VALUE)).hasValue(0);
        assertThat(inbox.above(new Share(1, 4), Message.Kind.VALUE)).hasValue(0);
        assertThat(inbox.above(Share.HALF, Message.Kind.VALUE)).isEmpty();
        assertThat(inbox.above(Share.THIRD, Message.Kind.COMMIT)).isEmpty();
    }

    @Test
    void aViewWithoutEquivocatorsDoesNotHearOfThem() {
        Inbox view = inbox.withoutEquivocators();

        assertThat(List.of(view.heardOf(), view.count(ZERO), view.count(ONE))).containsExactly(5, 2, 1);
    }

    @Test
    void viewsComposeAndKeepTheLeader() {
        Heard likely =
                Heard.NOTHING.with(ProcessorSet.of(1, 2), Message.value(0)).with(ProcessorSet.of(2), Message.value(1));
        Inbox graded = new Inbox(
                Heard.NOTHING.with(ProcessorSet.range(1, 3), Message.lambda()).withLikely(likely), 2);

        assertThat(graded.withoutEquivocators().likely().heardOf()).isEqualTo(2);
        assertThat(graded.likely().withoutEquivocators().heardOf()).isOne();
        assertThat(graded.likely().fromLeader()).containsExactly(Message.value(0), Message.value(1));
        assertThat(graded.likely().withoutEquivocators().fromLeader()).isEmpty();
        assertThatThrownBy(inbox::likely).hasMessageContaining("graded round");
    }

    @Test
    void aTieIsNotMoreOften() {
        assertThat(inbox.moreOften(ZERO, ONE)).isTrue();
        assertThat(inbox.moreOften(ONE, Message.junk()::equals)).isFalse();
    }

    @Test
    void oneSenderIsEnoughForAny() {
        assertThat(inbox.any(ONE)).isTrue();
        assertThat(inbox.any(Message.noCommit()::equals)).isFalse();
    }
}
