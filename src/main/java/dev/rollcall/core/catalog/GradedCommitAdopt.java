package dev.rollcall.core.catalog;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Subroutine;
import java.util.OptionalInt;

/**
 * Commit-adopt in one graded round. If a processor commits v, a majority of those it heard of are likely for v alone
 * everywhere. Any sender of another likely value is among the rest, who are fewer. So everyone commits or adopts v.
 */
public record GradedCommitAdopt() implements PaperAlgorithm {
    static final String SOURCE =
            "Rollcall's own rules, in the model of " + PAPER + ". Nobody outside the project has reviewed them";

    /** Leaves each processor with {@code commit(v)} or {@code adopt(v)} as its message. */
    public static final Subroutine<Voter> SUBROUTINE = CommitAdopt.solvedBy(Round.graded("input", Voter::message)
            .carrying("inputs")
            .concluding("It outputs", Voter::message)
            .reacting(GradedCommitAdopt::grade));

    @Override
    public String name() {
        return "graded-commit-adopt";
    }

    @Override
    public String description() {
        return "Commit-adopt in one graded round: 3 IIAB rounds, where the paper's takes 4.";
    }

    @Override
    public String source() {
        return SOURCE;
    }

    @Override
    public Program<Voter> program() {
        return Program.once(SUBROUTINE, Part.output(Voter::message));
    }

    private static Reaction<Voter> grade(Voter self, Inbox inputs) {
        OptionalInt majority = inputs.majority(Message.Kind.VALUE);
        if (majority.isPresent()) {
            return self.concludes(
                    Message.commit(majority.getAsInt()),
                    "majority-value",
                    "a majority of its deliveries are this value");
        }
        OptionalInt mostLikely = inputs.likely().plurality(Message.Kind.VALUE);
        if (mostLikely.isPresent()) {
            return self.concludes(
                    Message.adopt(mostLikely.getAsInt()),
                    "most-likely",
                    "no value has a majority of its deliveries, but this one is likely from more senders than any other");
        }
        return self.concludes(
                Message.adopt(self.input()),
                "own-input",
                "no value is likely from more senders than every other, which leaves the own input");
    }
}
