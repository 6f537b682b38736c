package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Heard;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * The rounds in which an algorithm runs, as the algorithm sees them. Each round takes the state of all processors and
 * gives their next one. A call for a round past the trial's limit does not return.
 *
 * @deprecated a protocol declares a {@link dev.rollcall.core.protocol.Program}
 */
@Deprecated
public interface Execution {
    /** From one processor's input to the task and what it heard, to its next message or its output. */
    @FunctionalInterface
    interface Reaction {
        Conclusion apply(int input, Heard heard);
    }

    /** A {@link Reaction} that also asks the oracle for its leader. */
    @FunctionalInterface
    interface LeaderReaction {
        Conclusion apply(int input, Heard heard, int leader);
    }

    /** One round of the no-equivocation model. */
    List<Group> noEquivocationRound(Phase phase, List<Group> groups, Reaction reaction);

    /** One round of the no-equivocation model, with an election. */
    List<Group> electionRound(List<Group> groups, LeaderReaction reaction);

    /** One round of the no-equivocation model, after which each processor outputs what it delivered. */
    void deliveryRound(List<Group> groups);

    /** One IIAB round of unsigned messages. */
    List<Group> plainRound(Phase phase, List<Group> groups, Reaction reaction);

    /**
     * IIAB rounds in which each processor first signs its input, and then signs every chain of the round before.
     *
     * @param extract from the pairs held and those of the round's chains, to the pairs held next
     * @param candidate from the pairs held at the end, to the next message
     */
    List<Group> chainRounds(
            int rounds, List<Group> inputs, BinaryOperator<Pairs> extract, Function<Pairs, Conclusion> candidate);

    /** Marks the start of a task. Tasks may nest. */
    void begin(Task task);

    /** Marks the end of a task, and submits it to the checkers. */
    void end(Task task, List<Group> inputs, List<Group> outputs);

    /** Makes each group's message the output of those members that have none yet. */
    void output(List<Group> groups);

    /** Whether all processors have an output, so that there is nothing more to see. */
    boolean isOver();
}
