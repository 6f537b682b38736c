package dev.rollcall.core.catalog;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Subroutine;
import java.util.List;
import java.util.OptionalInt;

/** Algorithm 2: a conciliator and a commit-adopt in turn. A processor decides at its first commit, and carries on. */
public final class Alternation {
    static final Part.Decision<Voter> ON_COMMIT = Part.decide(Alternation::committed)
            .told("Nobody commits, so another conciliator is needed.", "Those who commit decide.");

    private static final Part<Voter> CARRY_OVER = Part.change(Voter::carryingOver);

    private Alternation() {}

    /** Consensus from this conciliator and this commit-adopt. */
    public static Program<Voter> with(Subroutine<Voter> conciliator, Subroutine<Voter> commitAdopt) {
        List<Part<Voter>> period = period(conciliator, commitAdopt, ON_COMMIT);
        return new Program<>(Program.Repetition.THE_SAME, List.of(), number -> period);
    }

    static List<Part<Voter>> period(
            Subroutine<Voter> conciliator, Subroutine<Voter> commitAdopt, Part.Decision<Voter> decision) {
        return List.of(conciliator, CARRY_OVER, commitAdopt, decision, CARRY_OVER);
    }

    /** The bound of consensus from a conciliator that agrees after every good election. */
    public static Bound bound(Conditions conditions) {
        return Bound.firstGoodElection(
                conditions,
                "a conciliator and a commit-adopt take " + conditions.period()
                        + " rounds, and decide whenever the election is good");
    }

    private static OptionalInt committed(Voter self) {
        return self.message().kind() == Message.Kind.COMMIT ? OptionalInt.of(self.value()) : OptionalInt.empty();
    }
}
