package dev.rollcall.core.catalog;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Message.Kind;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.protocol.Tally;
import java.util.Optional;
import java.util.OptionalInt;

/** Algorithm 3: commit-adopt, in two rounds of the no-equivocation model. */
public record CommitAdopt() implements PaperAlgorithm {
    private static final Round<Voter> INPUTS = Round.simulated("input", Voter::message)
            .carrying("inputs")
            .concluding("Its next message is", Voter::message)
            .summing(CommitAdopt::proposalsInWords)
            .reacting(CommitAdopt::propose);

    private static final Round<Voter> PROPOSALS = Round.simulated("proposal", Voter::message)
            .forging(Message::proposeCommit, value -> Message.noCommit())
            .carrying("proposals")
            .concluding("It outputs", Voter::message)
            .reacting(CommitAdopt::grade);

    /** Leaves each processor with {@code commit(v)} or {@code adopt(v)} as its message. */
    public static final Subroutine<Voter> SUBROUTINE = solvedBy(INPUTS, PROPOSALS);

    /** The task of commit-adopt, with its promises, around the rounds that solve it. */
    @SafeVarargs
    static Subroutine<Voter> solvedBy(Part<Voter>... rounds) {
        return Subroutine.of("commit-adopt", rounds)
                .outputting(Voter::message)
                .promising(Property.COMMIT_ADOPT_AGREEMENT, Property.COMMIT_ADOPT_VALIDITY)
                .ending(outputs -> "Commit-adopt gives " + outputs + ".");
    }

    @Override
    public String name() {
        return "commit-adopt";
    }

    @Override
    public String description() {
        return "Algorithm 3: each processor commits or adopts a value, and if one commits, all have that value.";
    }

    @Override
    public Program<Voter> program() {
        return Program.once(SUBROUTINE, Part.output(Voter::message));
    }

    private static Reaction<Voter> propose(Voter self, Inbox inputs) {
        OptionalInt majority = inputs.majority(Kind.VALUE);
        if (majority.isPresent()) {
            return self.concludes(
                    Message.proposeCommit(majority.getAsInt()), "majority-value", "a majority sent this value");
        }
        return self.concludes(Message.noCommit(), "no-majority", "no value came from a majority");
    }

    private static Reaction<Voter> grade(Voter self, Inbox proposals) {
        OptionalInt majority = proposals.majority(Kind.PROPOSE_COMMIT);
        if (majority.isPresent()) {
            return self.concludes(
                    Message.commit(majority.getAsInt()), "majority-proposal", "a majority proposed this value");
        }
        OptionalInt mostProposed = proposals.plurality(Kind.PROPOSE_COMMIT);
        if (mostProposed.isPresent()) {
            return self.concludes(
                    Message.adopt(mostProposed.getAsInt()),
                    "most-proposed",
                    "no majority proposed a value, but this one was proposed more often than any other");
        }
        return self.concludes(
                Message.adopt(self.input()),
                "own-input",
                "no value was proposed more often than every other, which leaves the own input");
    }

    private static String proposalsInWords(Tally proposals) {
        return proposals.unanimous().equals(Optional.of(Message.noCommit()))
                ? "No value has a majority for anyone, so nobody proposes one."
                : "Next: " + proposals + ".";
    }
}
