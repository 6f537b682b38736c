package dev.rollcall.core.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Share;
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
