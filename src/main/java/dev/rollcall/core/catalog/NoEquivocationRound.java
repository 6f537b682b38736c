package dev.rollcall.core.catalog;

import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Round;

/** Algorithm 1 on its own. Its steps are those of {@link dev.rollcall.core.protocol.Delivery#SIMULATED}, which every protocol can use. */
public record NoEquivocationRound() implements PaperAlgorithm {
    @Override
    public String name() {
        return "no-equivocation";
    }

    @Override
    public String description() {
        return "Algorithm 1: one round of the no-equivocation model, simulated in two IIAB rounds.";
    }

    @Override
    public Program<Voter> program() {
        return Program.once(
                Round.simulated("input", Voter::message).carrying("inputs").outputtingDeliveries());
    }
}
