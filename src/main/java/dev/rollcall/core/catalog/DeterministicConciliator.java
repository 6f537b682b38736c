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

/** Algorithm 5: N rounds of Dolev-Strong to agree on who had which input, and one round to vote on a candidate. */
public record DeterministicConciliator() implements PaperAlgorithm {
    private static final Round<Voter> CANDIDATES = Round.plain("candidate", Voter::message)
            .carrying("candidates")
            .concluding("It outputs", Voter::message)
            .reacting(DeterministicConciliator::vote);

    @Override
    public String name() {
        return "deterministic-conciliator";
    }

    @Override
    public String description() {
        return "Algorithm 5: brings all processors to one value if participation is constant and its chains outlast the impersonated.";
    }

    @Override
    public Program<Voter> program() {
        return Program.once(lasting(0), Part.output(Voter::message));
    }

    /** The conciliator with this N; 0 leaves it to the spec. */
    public static Subroutine<Voter> lasting(int rounds) {
        Round<Voter> chains = Round.<Voter>chains("chains", rounds)
                .carrying("inputs")
                .concluding("Its candidate is", Voter::message)
                .summing(candidates -> "Candidates: " + candidates + ".")
                .reacting((self, pairs) -> candidate(pairs));
        return Subroutine.of("conciliator", chains, CANDIDATES)
                .promising(Property.CONCILIATOR_VALIDITY, Property.DETERMINISTIC_AGREEMENT);
    }

    /** There is always a pair, since the first round has a well-behaved sender. */
    static Reaction<Voter> candidate(Inbox pairs) {
        OptionalInt majority = pairs.majority(Kind.VALUE);
        if (majority.isPresent()) {
            return new Reaction<>(
                    "majority-of-origins",
                    "more than half of the origins are paired with this value",
                    Voter.starting(majority.getAsInt()));
        }
        return new Reaction<>(
                "smallest-value",
                "no value is paired with more than half of the origins, and this one is the smallest",
                Voter.starting(pairs.messages().get(0).value()));
    }

    private static Reaction<Voter> vote(Voter self, Inbox candidates) {
        OptionalInt majority = candidates.majority(Kind.VALUE);
        if (majority.isPresent()) {
            return self.concludes(
                    Message.value(majority.getAsInt()), "majority-candidate", "a majority sent this candidate");
        }
        return self.concludes(
                Message.value(self.input()),
                "own-candidate",
                "no candidate came from a majority, which leaves the own one");
    }
}
