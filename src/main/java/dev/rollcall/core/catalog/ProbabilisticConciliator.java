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
import java.util.OptionalInt;

/** Algorithm 4: commit-adopt, then one round in which all announce its output and may follow a leader. */
public record ProbabilisticConciliator() implements PaperAlgorithm {
    public static final Subroutine<Voter> SUBROUTINE =
            announcingIn(Round.simulated("leader", Voter::message), CommitAdopt.SUBROUTINE);

    @Override
    public String name() {
        return "probabilistic-conciliator";
    }

    @Override
    public String description() {
        return "Algorithm 4: brings all processors to one value whenever its election is good.";
    }

    @Override
    public Program<Voter> program() {
        return Program.once(SUBROUTINE, Part.output(Voter::message));
    }

    /** The conciliator that runs this commit-adopt, and announces its outputs in this round. */
    public static Subroutine<Voter> announcingIn(Round.Builder<Voter> round, Subroutine<Voter> commitAdopt) {
        Round<Voter> announcements = round.electing()
                .forging(Message::commit, Message::adopt)
                .carrying("commit-adopt outputs")
                .concluding("It outputs", Voter::message)
                .reacting(ProbabilisticConciliator::follow);
        return Subroutine.of("conciliator", commitAdopt, announcements)
                .promising(Property.CONCILIATOR_VALIDITY, Property.GOOD_ELECTION_AGREEMENT);
    }

    private static Reaction<Voter> follow(Voter self, Inbox announced) {
        OptionalInt committed = announced.majority(Kind.COMMIT);
        if (committed.isPresent()) {
            return self.concludes(
                    Message.value(committed.getAsInt()), "majority-commit", "a majority committed this value");
        }
        Message smallest = null;
        for (Message message : announced.fromLeader()) {
            boolean graded = message.kind() == Kind.COMMIT || message.kind() == Kind.ADOPT;
            if (graded && (smallest == null || message.value() < smallest.value())) {
                smallest = message;
            }
        }
        if (smallest != null) {
            return self.concludes(
                    Message.value(smallest.value()),
                    "leader-value",
                    "no majority committed a value, and the leader announced this one");
        }
        return self.concludes(
                Message.value(self.input()),
                "no-leader-value",
                "no majority committed a value and the leader announced none, which leaves the own input");
    }
}
