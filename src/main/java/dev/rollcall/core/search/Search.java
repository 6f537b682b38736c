package dev.rollcall.core.search;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Judge;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.messages.ForgeableMessages;
import dev.rollcall.core.moves.walk.Walk;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.search.CheckReport.FurtherMessages;
import dev.rollcall.core.search.CheckReport.RoundMessages;
import dev.rollcall.core.search.internal.chain.ChainSearch;
import dev.rollcall.core.search.internal.delivery.DeliverySearch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a check. It first searches with the ordinary messages, which gives all figures. If that finds no violation
 * and a rule tells some further messages from junk, it searches again with those, for violations alone and within
 * the same bounds. So a protocol that treats a third value like any other has the figures of the two values that were
 * asked for.
 */
final class Search {
    private record Counts(
            @Nullable BigInteger outcomes, @Nullable Integer states) {
        static final Counts NONE = new Counts(null, null);
    }

    private final Scope scope;
    private final Budget budget;
    private final ForgeableMessages forgeable;

    Search(Scope scope, Budget budget) {
        this.scope = scope;
        this.budget = budget;
        this.forgeable = new ForgeableMessages(scope, budget);
    }

    /** Hands the walk through a protocol that repeats to the game. */
    CheckReport run(BiConsumer<Scope, Walk> game) {
        // The worst case of a protocol that repeats is wanted even if it is unsafe.
        Judge judge = new Judge(!scope.repeats(), budget);
        Budget memory = budget.part();
        Counts counts;
        try {
            counts = search(judge, memory, game);
        } catch (Budget.Exhausted exhausted) {
            return report(Counts.NONE, exhausted.getMessage(), judge, messages(), null);
        }
        List<RoundMessages> ordinary = messages();
        if (judge.foundViolation() || !forgeable.offerFurther()) {
            return report(counts, null, judge, ordinary, null);
        }
        memory.drop();
        return searchFurther(counts, judge, ordinary);
    }

    private CheckReport searchFurther(Counts counts, Judge first, List<RoundMessages> ordinary) {
        Judge judge = new Judge(true, budget);
        budget.renew();
        try {
            search(judge, budget, null);
            return report(counts, null, judge.foundViolation() ? judge : first, messages(), beyond(ordinary, true));
        } catch (Budget.Exhausted exhausted) {
            return judge.foundViolation()
                    ? report(Counts.NONE, exhausted.getMessage(), judge, messages(), beyond(ordinary, true))
                    : report(counts, exhausted.getMessage(), first, ordinary, beyond(ordinary, false));
        }
    }

    /** Without a game, only violations are wanted. */
    private Counts search(Judge judge, Budget memory, @Nullable BiConsumer<Scope, Walk> game) {
        Outline<?> outline = scope.settings().outline();
        if (outline.relaysChains()) {
            return new Counts(ChainSearch.run(scope, judge, forgeable, memory).count(), null);
        }
        if (DeliverySearch.covers(outline)) {
            return new Counts(DeliverySearch.countOutcomes(scope, judge, forgeable, memory), null);
        }
        if (game == null) {
            Walk.forViolations(scope, judge, forgeable, memory);
            return Counts.NONE;
        }
        Walk walk = Walk.through(scope, judge, forgeable, memory);
        if (!scope.repeats()) {
            return new Counts(walk.outcomes().count(), null);
        }
        game.accept(scope, walk);
        return new Counts(null, walk.states());
    }

    private List<RoundMessages> messages() {
        List<RoundMessages> messages = new ArrayList<>();
        for (Round<?> round : scope.settings().outline().rounds()) {
            messages.add(new RoundMessages(round.name(), forgeable.offered(messages.size())));
        }
        return messages;
    }

    private FurtherMessages beyond(List<RoundMessages> ordinary, boolean covered) {
        return FurtherMessages.between(ordinary, messages(), covered);
    }

    private static CheckReport report(
            Counts counts,
            @Nullable String stoppedBecause,
            Judge judge,
            List<RoundMessages> messages,
            @Nullable FurtherMessages further) {
        List<CheckReport.Finding> findings = new ArrayList<>();
        judge.tested()
                .forEach((property, count) ->
                        findings.add(new CheckReport.Finding(property, count, judge.counterexample(property))));
        return new CheckReport(counts.outcomes(), counts.states(), stoppedBecause, findings, messages, further);
    }
}
