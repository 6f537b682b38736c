package dev.rollcall.core.explore;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.CommitAdopt;
import dev.rollcall.core.algorithm.Conclusion;
import dev.rollcall.core.algorithm.ProbabilisticConciliator;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.property.CommitAdoptAgreement;
import dev.rollcall.core.property.CommitAdoptValidity;
import dev.rollcall.core.property.ConciliatorValidity;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.GoodElectionAgreement;
import dev.rollcall.core.property.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One no-equivocation round of commit-adopt or of the probabilistic conciliator.
 *
 * @param alphabet the messages of this phase, and junk, which stands for all others
 * @param checkers those that apply to the state after this round
 */
record VotingRound(List<Message> alphabet, boolean elects, Reaction rule, BiConsumer<State, Findings> checkers) {
    /** A rule of the algorithm. The leader means nothing in a round that does not elect. */
    @FunctionalInterface
    interface Reaction {
        Conclusion apply(int input, Heard heard, int leader);
    }

    static List<VotingRound> of(Check check, Judge judge) {
        List<VotingRound> rounds = new ArrayList<>();
        rounds.add(new VotingRound(
                withJunk(check.messages(Message::value), List.of()),
                false,
                (input, heard, leader) -> CommitAdopt.propose(heard),
                (state, findings) -> {}));
        judge.expect(Property.COMMIT_ADOPT_AGREEMENT, Property.COMMIT_ADOPT_VALIDITY);
        rounds.add(new VotingRound(
                withJunk(check.messages(Message::proposeCommit), List.of(Message.noCommit())),
                false,
                (input, heard, leader) -> CommitAdopt.output(input, heard),
                (state, findings) -> {
                    CommitAdoptAgreement.check(state.outputs(), findings);
                    CommitAdoptValidity.check(state.inputs(), state.outputs(), findings);
                }));
        if (check.algorithm() == Algorithm.PROBABILISTIC_CONCILIATOR) {
            judge.expect(Property.CONCILIATOR_VALIDITY, Property.GOOD_ELECTION_AGREEMENT);
            rounds.add(new VotingRound(
                    withJunk(check.messages(Message::commit), check.messages(Message::adopt)),
                    true,
                    ProbabilisticConciliator::output,
                    (state, findings) -> {
                        ConciliatorValidity.check(state.inputs(), state.outputs(), findings);
                        GoodElectionAgreement.check(state.mustAgree(), state.outputs(), findings);
                    }));
        }
        return rounds;
    }

    static List<Message> withJunk(List<Message> some, List<Message> more) {
        return Stream.of(some, more, List.of(Message.junk()))
                .flatMap(List::stream)
                .toList();
    }
}
