package dev.rollcall.core.engine;

import dev.rollcall.core.algorithm.Phase;
import dev.rollcall.core.algorithm.Rule;
import dev.rollcall.core.algorithm.Task;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.property.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One round of a trial, for a reader of the paper.
 *
 * @param task the outermost task that is running: the commit-adopt inside a conciliator counts as the conciliator
 * @param instance which one of its kind that task is, from 1
 * @param summary what happened, in a sentence or two
 * @param groups every processor, with those that heard and concluded the same
 * @param goodElection null unless this round ends with an election
 * @param leaders each leader of that election with its followers; empty if over 10,000 processors each drew their own
 * @param decisions the outputs produced in this round
 */
public record RoundTrace(
        int round,
        ProcessorSet online,
        ProcessorSet impersonated,
        Task task,
        int instance,
        Phase phase,
        Step step,
        String summary,
        List<Sent> sent,
        List<Receivers> groups,
        @Nullable Boolean goodElection,
        List<Following> leaders,
        List<Output> decisions,
        List<Violation> violations) {

    /**
     * A message from each of some processors to each of some others. In its text, x stands for the sender and q for
     * each processor that it is {@code about}.
     *
     * @param byAdversary whether the senders are impersonated
     */
    public record Sent(
            ProcessorSet from,
            ProcessorSet to,
            boolean byAdversary,
            String message,
            @Nullable ProcessorSet about) {}

    /** A message, and the {@code count} processors that it came from. */
    public record Received(ProcessorSet from, int count, String message) {}

    /** A value, and the origins that it is paired with. */
    public record Paired(int value, ProcessorSet origins) {}

    /**
     * Processors that went through a round alike.
     *
     * @param value what they hold at its end
     * @param heardOf how many processors they hear of
     * @param heard what arrived; at the end of a simulated round, what they deliver
     * @param pairs their set e_p, in a round of chains
     * @param leaders the leaders that they got, in a round with an election
     * @param rule the rule that fired, if any did
     * @param conclusion what that rule gave: their next message, or the output of a task
     */
    public record Receivers(
            ProcessorSet processors,
            int value,
            int heardOf,
            List<Received> heard,
            @Nullable List<Paired> pairs,
            @Nullable ProcessorSet leaders,
            @Nullable Rule rule,
            @Nullable Message conclusion,
            String explanation) {}
}
