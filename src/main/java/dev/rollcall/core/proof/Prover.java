package dev.rollcall.core.proof;

import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.proof.EveryNAnswer.RoundSets;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.sets.LatencyGame;
import dev.rollcall.core.proof.internal.witness.SmallestScript;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.search.CheckReport.FurtherMessages;
import dev.rollcall.core.search.CheckReport.RoundMessages;
import dev.rollcall.core.shrink.Counterexample;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One run of a check for every n: the properties, the bound, the checks of small n, and the counterexamples. */
final class Prover {
    private final EveryN check;
    private final Budget budget;
    private final List<String> names;

    private final Map<NamedProperty, Counterexample> counterexamples = new HashMap<>();
    private @Nullable String stoppedBecause;

    Prover(EveryN check, Budget budget) {
        this.check = check;
        this.budget = budget;
        this.names = RoundNames.of(Outline.of(check.protocol()));
    }

    EveryNAnswer run() {
        Verdict verdict = Verdict.of(check, budget);
        stoppedBecause = verdict.stoppedBecause();
        budget.reach(0.3);
        BigFraction value = valueOfGame(verdict.ordinary().protocol());
        budget.lift();
        Map<NamedProperty, Safety> broken = verdict.broken();
        budget.reach(0.5);
        List<WorstCase> smallN = SmallSizes.run(check, value, broken.keySet(), counterexamples, budget);
        broken.forEach((property, search) -> counterexamples.computeIfAbsent(
                property,
                tooLarge -> SmallestScript.along(
                        Objects.requireNonNull(search.real().broken().get(property)),
                        property,
                        search.protocol(),
                        budget::isCancelled)));
        return new EveryNAnswer(
                report(verdict, broken),
                value,
                verdict.stoppedBecause() == null ? invariant(verdict.ordinary()) : List.of(),
                smallN,
                verdict.widest().protocol().hasSecondJunk());
    }

    private @Nullable BigFraction valueOfGame(UnfoldedProtocol protocol) {
        if (stoppedBecause != null || protocol.settings().outline().repetition() == Program.Repetition.NOTHING) {
            return null;
        }
        budget.renew();
        try {
            return LatencyGame.bound(protocol, budget);
        } catch (Budget.Exhausted exhausted) {
            stoppedBecause = exhausted.getMessage();
            return null;
        }
    }

    private CheckReport report(Verdict verdict, Map<NamedProperty, Safety> broken) {
        Map<NamedProperty, Long> tested = verdict.ordinary().real().tested();
        String withoutScript = tested.keySet().stream()
                .filter(property -> broken.containsKey(property) && !counterexamples.containsKey(property))
                .map(property -> String.format(
                        Locale.ROOT,
                        "%s breaks for some n, but no script for it was found with up to %,d processors",
                        property,
                        SmallestScript.MOST_PROCESSORS))
                .findFirst()
                .orElse(stoppedBecause);
        List<CheckReport.Finding> findings = tested.entrySet().stream()
                .map(each ->
                        new CheckReport.Finding(each.getKey(), each.getValue(), counterexamples.get(each.getKey())))
                .toList();
        List<RoundMessages> ordinary = messages(verdict.ordinary().protocol());
        List<RoundMessages> widest = messages(verdict.widest().protocol());
        List<RoundMessages> listed = broken.containsValue(verdict.widest()) ? widest : ordinary;
        FurtherMessages further = FurtherMessages.between(ordinary, widest, verdict.stoppedBecause() == null);
        return new CheckReport(
                null, null, withoutScript, findings, listed, further.messages().isEmpty() ? null : further);
    }

    private List<RoundMessages> messages(UnfoldedProtocol protocol) {
        return IntStream.range(0, names.size())
                .mapToObj(place -> new RoundMessages(names.get(place), protocol.sayable(place)))
                .toList();
    }

    private List<RoundSets> invariant(Safety safety) {
        return IntStream.range(0, names.size())
                .mapToObj(place -> new RoundSets(
                        names.get(place),
                        safety.real().largestSets(place).stream()
                                .map(set -> set.stream()
                                        .mapToObj(safety.protocol()::textOf)
                                        .sorted()
                                        .toList())
                                .toList()))
                .toList();
    }
}
