package dev.rollcall.core.algorithm;

import dev.rollcall.core.catalog.ProbabilisticConsensus;
import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.program.Guard;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Answers the calls of this package's deprecated types from the catalog, and has no rule or order of rounds of its own.
 *
 * @deprecated it goes with those types
 */
@Deprecated
final class CatalogAdapter {
    private static final Map<Phase, Round<Voter>> ROUNDS = Stream.of(
                    Algorithm.PROBABILISTIC_CONCILIATOR, Algorithm.DETERMINISTIC_CONCILIATOR)
            .flatMap(algorithm -> outline(algorithm).rounds().stream())
            .collect(Collectors.toMap(round -> Phase.nearest(round.name()), round -> round));

    private CatalogAdapter() {}

    static Conclusion react(Phase phase, int input, Heard heard, int leader) {
        Reaction<Voter> reaction =
                Objects.requireNonNull(round(phase).rule()).react(Voter.starting(input), new Inbox(heard, leader));
        return new Conclusion(
                Names.constant(Rule.class, reaction.rule()).orElseThrow(),
                reaction.state().message());
    }

    static Situation<Voter> situation(Phase phase, List<Group> groups) {
        return new Situation<>(
                List.of(new Instruction.Exchange<>(round(phase))),
                0,
                groups.stream().map(CatalogAdapter::voter).toList(),
                groups.stream().map(Group::members).reduce(ProcessorSet.EMPTY, ProcessorSet::union),
                Guard.plain(Outline.of(new ProbabilisticConsensus())));
    }

    /** Makes the call to {@code execution} that stands for each instruction. */
    static void run(Algorithm algorithm, Execution execution, List<Group> inputs, Algorithm.Parameters parameters) {
        Outline<Voter> outline = outline(algorithm);
        Deque<List<Group>> entered = new ArrayDeque<>();
        List<Group> groups = inputs;
        for (int period = 1;
                !outline.period(period).isEmpty() && !(outline.decides() && execution.isOver());
                period++) {
            for (Instruction<Voter> instruction : outline.period(period)) {
                if (instruction instanceof Instruction.Begin<Voter> begin) {
                    entered.push(groups);
                    execution.begin(task(begin.subroutine().name()));
                } else if (instruction instanceof Instruction.End<Voter> end) {
                    execution.end(task(end.subroutine().name()), entered.pop(), groups);
                } else if (instruction instanceof Instruction.Exchange<Voter> exchange) {
                    groups = run(exchange.round(), execution, groups, parameters);
                } else if (instruction instanceof Instruction.Decide<Voter> decide) {
                    execution.output(groups.stream()
                            .flatMap(group -> decide.decision().value().apply(voter(group)).stream()
                                    .mapToObj(value -> Group.starting(group.members(), value)))
                            .toList());
                } else if (instruction instanceof Instruction.Emit) {
                    execution.output(groups);
                } else {
                    groups = Group.carryOver(groups);
                }
            }
        }
    }

    private static List<Group> run(
            Round<Voter> round, Execution execution, List<Group> groups, Algorithm.Parameters parameters) {
        Phase phase = Phase.nearest(round.name());
        if (round.rule() == null) {
            execution.begin(Task.NO_EQUIVOCATION);
            execution.deliveryRound(groups);
            return groups;
        }
        if (round.elects()) {
            return execution.electionRound(groups, ProbabilisticConciliator::output);
        }
        return switch (round.delivery()) {
            case SIMULATED ->
                execution.noEquivocationRound(phase, groups, (input, heard) -> react(phase, input, heard, 0));
            case PLAIN -> execution.plainRound(phase, groups, (input, heard) -> react(phase, input, heard, 0));
            case CHAINS ->
                execution.chainRounds(
                        round.chainRounds() > 0 ? round.chainRounds() : parameters.conciliatorRounds(),
                        groups,
                        (held, received) -> held.extract(received, parameters.extraction()),
                        DeterministicConciliator::candidate);
        };
    }

    @SuppressWarnings("unchecked") // Each of the paper's algorithms is a protocol of voters.
    private static Outline<Voter> outline(Algorithm algorithm) {
        return Outline.of((Protocol<Voter>) algorithm.protocol());
    }

    private static Round<Voter> round(Phase phase) {
        return Objects.requireNonNull(ROUNDS.get(phase));
    }

    private static Task task(String name) {
        return Names.constant(Task.class, name).orElseThrow();
    }

    private static Voter voter(Group group) {
        return new Voter(group.input(), group.message());
    }
}
