package dev.rollcall.core.engine;

import dev.rollcall.core.algorithm.Phase;
import dev.rollcall.core.algorithm.Rule;
import dev.rollcall.core.algorithm.Task;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.property.Violation;
import java.util.List;
import java.util.Objects;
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

    /** @deprecated any protocol names its own tasks and rounds */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public RoundTrace(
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
        this(
                round,
                online,
                impersonated,
                task.toString(),
                instance,
                phase.toString(),
                step,
                summary,
                sent,
                groups,
                goodElection,
                leaders,
                decisions,
                violations,
                null);
    }

    /** @deprecated use {@link #taskName}, since this throws for a task that is not one of the paper's */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Task task() {
        return Names.constant(Task.class, taskName).orElseThrow();
    }

    /** @deprecated use {@link #phaseName} */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Phase phase() {
        return Phase.nearest(phaseName);
    }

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
     * @param ruleName the rule that fired, if any did
     * @param conclusion what that rule gave: their next message, or the output of a task
     */
    public record Receivers(
            ProcessorSet processors,
            int value,
            int heardOf,
            List<Received> heard,
            @Nullable List<Paired> pairs,
            @Nullable ProcessorSet leaders,
            @Nullable String ruleName,
            @Nullable Message conclusion,
            String explanation) {
        /** @deprecated any protocol names its own rules */
        @Deprecated
        @SuppressWarnings("InlineMeSuggester")
        public Receivers(
                ProcessorSet processors,
                int value,
                int heardOf,
                List<Received> heard,
                @Nullable List<Paired> pairs,
                @Nullable ProcessorSet leaders,
                @Nullable Rule rule,
                @Nullable Message conclusion,
                String explanation) {
            this(
                    processors,
                    value,
                    heardOf,
                    heard,
                    pairs,
                    leaders,
                    Objects.toString(rule, null),
                    conclusion,
                    explanation);
        }

        /** @deprecated use {@link #ruleName}, since this is null for a rule that is not one of the paper's */
        @Deprecated
        @SuppressWarnings("InlineMeSuggester")
        public @Nullable Rule rule() {
            return Names.constant(Rule.class, String.valueOf(ruleName)).orElse(null);
        }
    }
}
