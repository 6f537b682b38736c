package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.engine.Output;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Subroutine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches a trial without affecting it. A trial that nobody watches has none, and so pays nothing. */
public interface Observer {
    /** The inputs, as if each processor had sent its own. */
    default void started(Heard inputs) {}

    default void enteredPeriod(int period) {}

    default void began(Subroutine<?> subroutine) {}

    /** A new round has put its messages on the links. The calls that follow are about this round. */
    void sent(Traffic round);

    /** The messages were sent after a toss in which these coins showed 1. */
    default void tossed(ProcessorSet ones) {}

    /** Processors have heard a round and now hold a value. They draw no conclusion where no rule has read it yet. */
    default void heard(ProcessorSet members, int value, Heard heard, @Nullable Inference conclusion) {}

    /** Some of the turn's group with this index have reacted to what they heard. */
    default void reacted(int group, ProcessorSet members, Heard heard, Reaction<?> reaction) {}

    default void elected(Leaders leaders, boolean good) {}

    default void ended(Subroutine<?> subroutine, List<Group> outputs) {}

    /** These processors meet the condition to decide, for the first time or again. */
    default void decided(Part.Decision<?> decision, ProcessorSet deciders) {}

    default void output(Output output) {}

    default void violated(Violation violation) {}

    default void finished() {}
}
