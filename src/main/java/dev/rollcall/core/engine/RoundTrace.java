package dev.rollcall.core.engine;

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
 * @param taskName the outermost subroutine that is running, or else the protocol: the commit-adopt inside a conciliator
 *     counts as the conciliator
 * @param phaseName what the protocol calls this round
 * @param instance which one of its kind that task is, from 1
 * @param summary what happened, what the adversary's sends changed, and what any new word means
 * @param groups every processor, with those that heard and concluded the same
 * @param goodElection null unless this round ends with an election
 * @param leaders each leader of that election with its followers; empty if over 10,000 processors each drew their own
 * @param decisions the outputs produced in this round
 * @param tosses those whose coin shows 1; null unless coins are tossed in this round
 */
public record RoundTrace(
        int round,
        ProcessorSet online,
        ProcessorSet impersonated,
        String taskName,
        int instance,
        String phaseName,
        Step step,
        String summary,
        List<Sent> sent,
        List<Receivers> groups,
        @Nullable Boolean goodElection,
        List<Following> leaders,
        List<Output> decisions,
        List<Violation> violations,
        @Nullable ProcessorSet tosses) {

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
     * @param heard what arrived; at the end of a simulated or graded round, what they deliver
     * @param likely their likely messages, at the end of a graded round
     * @param onlyLikely those of the likely messages that they do not deliver
     * @param pairs their set e_p, in a round of chains
     * @param leaders the leaders that they got, in a round with an election
     * @param ruleName the rule that fired, if any did
     * @param conclusion what that rule gave: their next message, or the output of a task
     */
    public record Receivers(
            ProcessorSet processors,
            int value,
            int heardOf,
            List<Received> heard,
            @Nullable List<Received> likely,
            @Nullable List<Received> onlyLikely,
            @Nullable List<Paired> pairs,
            @Nullable ProcessorSet leaders,
            @Nullable String ruleName,
            @Nullable Message conclusion,
            String explanation) {}
}
