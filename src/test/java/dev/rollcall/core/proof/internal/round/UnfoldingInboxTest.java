package dev.rollcall.core.proof.internal.round;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.protocol.Inbox;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnfoldingInboxTest {
    /** A question that it inherits would be answered as if nothing had arrived, unless it only asks another. */
    @Test
    void everyQuestionOfAnInboxIsUnfolded() {
        assertThat(Stream.of(UnfoldingInbox.class.getMethods())
                        .filter(method ->
                                method.getDeclaringClass() == Inbox.class && !Modifier.isStatic(method.getModifiers()))
                        .map(Method::getName))
                .containsExactlyInAnyOrder("majority", "likely", "withoutEquivocators");
    }
}
