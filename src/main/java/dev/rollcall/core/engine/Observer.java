package dev.rollcall.core.engine;

import dev.rollcall.core.algorithm.Conclusion;
import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.algorithm.Pairs;
import dev.rollcall.core.algorithm.Task;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches a trial without affecting it. A trial that nobody watches has none, and so pays nothing. */
interface Observer {
    default void started(List<Group> inputs) {}

    default void began(Task task) {}

    /** A new round has put its messages on the links. The calls that follow are about this round. */
    void sent(Round round);

    /** A group has heard a round, and has drawn a conclusion unless it only outputs what it heard. */
    default void heard(Group before, Heard heard, @Nullable Conclusion conclusion) {}

    /** Processors hold these pairs after a round of chains, and have a candidate after the last. */
    default void extracted(ProcessorSet holders, Pairs pairs, @Nullable Conclusion candidate) {}

    default void elected(Leaders leaders, boolean good) {}

    default void ended(Task task, List<Group> outputs) {}

    default void output(Output output) {}

    default void violated(Violation violation) {}

    default void finished() {}
}
