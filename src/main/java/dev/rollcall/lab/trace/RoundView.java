package dev.rollcall.lab.trace;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.engine.RoundTrace;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.lab.output.LazyList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One round of a trace, as the API shows it and the archive stores it. Sets are written as ranges. */
@Schema(name = "Round", description = "One round of a trial.")
public record RoundView(
        @Schema(description = "The round, from 1.") int round,

        @Schema(implementation = String.class, description = "Who is online.")
        ProcessorSet online,

        @Schema(implementation = String.class, description = "Who of those is impersonated.")
        ProcessorSet impersonated,

        @Schema(description = "The outermost task that is running, such as a conciliator.")
        String task,

        @Schema(description = "Which one of its kind that task is, from 1.")
        int instance,

        @Schema(description = "What the algorithm is exchanging.")
        String phase,

        @Schema(description = "The round's part in a simulated or graded round, or that it is a plain one.")
        String step,

        @Schema(description = "What happened, in a sentence or two.")
        String summary,

        @Schema(description = "What was sent, and by whom.") List<Sent> sent,

        @Schema(description = "Every processor, with those that heard and concluded the same.")
        List<Receivers> groups,

        @Schema(description = "Whether the election was good. Null in a round with none.") @Nullable
        Boolean goodElection,

        @Schema(description = "Each leader with its followers. Empty if over 10,000 processors each drew their own.")
        List<Following> leaders,

        @Schema(
                implementation = String.class,
                description = "Those whose coin shows 1. Absent unless coins are tossed.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        ProcessorSet tosses,

        @Schema(description = "The outputs of this round.") List<OutputView> decisions,

        @Schema(description = "The properties that first broke in this round.")
        List<ViolationView> violations) {

    @Schema(description = "A message from each of some processors to each of some others.")
    record Sent(
            @Schema(implementation = String.class, description = "The senders.")
            ProcessorSet from,

            @Schema(implementation = String.class, description = "The receivers.")
            ProcessorSet to,

            @Schema(description = "Whether the senders are impersonated.")
            boolean byAdversary,

            @Schema(description = "The message: x stands for the sender, and q for each processor in `about`.")
            String message,

            @Schema(implementation = String.class, description = "Whose signed messages are relayed, or null.")
            @Nullable
            ProcessorSet about) {}

    @Schema(description = "A message, and those that it came from.")
    record Received(
            @Schema(implementation = String.class, description = "The senders.")
            ProcessorSet from,

            @Schema(description = "How many they are.") int count,

            @Schema(description = "The message, or `lambda`.")
            String message) {

        static List<Received> of(List<RoundTrace.Received> all) {
            return all.stream()
                    .map(each -> new Received(each.from(), each.count(), each.message()))
                    .toList();
        }
    }

    @Schema(description = "A value of the deterministic conciliator, and the origins that it is paired with.")
    record Paired(
            @Schema(description = "The value.") int value,

            @Schema(implementation = String.class, description = "Its origins.")
            ProcessorSet origins) {}

    @Schema(description = "A leader, and those that follow it.")
    record Following(
            @Schema(description = "The leader.") int leader,

            @Schema(implementation = String.class, description = "Those that got it.")
            ProcessorSet followers) {}

    @Schema(description = "Processors that went through a round alike.")
    record Receivers(
            @Schema(implementation = String.class, description = "The processors.")
            ProcessorSet processors,

            @Schema(description = "What they hold at the end of the round.")
            int value,

            @Schema(description = "How many processors they hear of.")
            int heardOf,

            @Schema(description = "What arrived. At the end of a simulated or graded round, what they deliver.")
            List<Received> heard,

            @Schema(description = "Their likely messages. Absent except at the end of a graded round.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            List<Received> likely,

            @Schema(description = "Those of the likely messages that they do not deliver.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            List<Received> onlyLikely,

            @Schema(description = "Their set of pairs in a round of chains, or null.") @Nullable
            List<Paired> pairs,

            @Schema(implementation = String.class, description = "The leaders that they got, or null.") @Nullable
            ProcessorSet leaders,

            @Schema(description = "The rule that fired, or null.") @Nullable
            String rule,

            @Schema(description = "What that rule gave: their next message or a task's output. Or null.") @Nullable
            String conclusion,

            @Schema(description = "The same in words.") String explanation) {

        public static Receivers of(RoundTrace.Receivers group) {
            var pairs = group.pairs();

            return new Receivers(
                    group.processors(),
                    group.value(),
                    group.heardOf(),
                    Received.of(group.heard()),
                    group.likely() == null ? null : Received.of(group.likely()),
                    group.onlyLikely() == null ? null : Received.of(group.onlyLikely()),
                    pairs == null
                            ? null
                            : pairs.stream()
                                    .map(pair -> new Paired(pair.value(), pair.origins()))
                                    .toList(),
                    group.leaders(),
                    group.ruleName(),
                    Objects.toString(group.conclusion(), null),
                    group.explanation());
        }
    }

    public static RoundView of(RoundTrace round) {
        return new RoundView(
                round.round(),
                round.online(),
                round.impersonated(),
                round.taskName(),
                round.instance(),
                round.phaseName(),
                Names.of(round.step()),
                round.summary(),
                round.sent().stream()
                        .map(each -> new Sent(each.from(), each.to(), each.byAdversary(), each.message(), each.about()))
                        .toList(),
                // Their sets may not fit in memory together.
                LazyList.streamed(
                        round.groups().size(), () -> round.groups().stream().map(Receivers::of)),
                round.goodElection(),
                round.leaders().stream()
                        .map(each -> new Following(each.leader(), each.followers()))
                        .toList(),
                round.tosses(),
                round.decisions().stream().map(OutputView::of).toList(),
                round.violations().stream().map(ViolationView::of).toList());
    }

    /** Only the entries that have this processor in them. */
    RoundView seenBy(int processor) {
        return new RoundView(
                round,
                online,
                impersonated,
                task,
                instance,
                phase,
                step,
                summary,
                sent.stream()
                        .filter(each -> each.to.contains(processor) || each.from.contains(processor))
                        .toList(),
                groups.stream()
                        .filter(each -> each.processors.contains(processor))
                        .toList(),
                goodElection,
                leaders.stream()
                        .filter(each -> each.followers.contains(processor))
                        .toList(),
                tosses,
                decisions.stream()
                        .filter(each -> each.processors().contains(processor))
                        .toList(),
                violations);
    }
}
