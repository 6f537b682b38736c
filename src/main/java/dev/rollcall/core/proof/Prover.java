package dev.rollcall.core.proof;

import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Message;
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
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One run of a check for every n: the properties, the bound, the checks of small n, and the counterexamples. */
final class Prover {
    private final EveryN check;
    private final Budget budget;
    private final List<String> names;

    /** Each property that breaks, with the search for its script along the paths that break it. */
    private final Map<NamedProperty, Supplier<@Nullable Counterexample>> broken = new TreeMap<>(NamedProperty.ORDER);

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
        noteBroken(verdict.ordinary());
        Safety listed = noteBroken(verdict.widest()) ? verdict.widest() : verdict.ordinary();
        budget.reach(0.5);
        List<WorstCase> smallN = SmallSizes.run(check, value, broken.keySet(), counterexamples, budget);
        broken.forEach((property, search) -> counterexamples.computeIfAbsent(property, tooLarge -> search.get()));
        return new EveryNAnswer(
                report(verdict.ordinary().real().tested(), listed.protocol(), further(verdict)),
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

    /** Says whether the search breaks a property that was not known to break. */
    private boolean noteBroken(Safety safety) {
        int known = broken.size();
        safety.real()
                .broken()
                .forEach((property, paths) -> broken.putIfAbsent(
                        property, () -> SmallestScript.along(paths, property, safety.protocol(), budget::isCancelled)));
        return broken.size() > known;
    }

    /** The messages that only the second search had. */
    private @Nullable FurtherMessages further(Verdict verdict) {
        List<Message> further = IntStream.range(0, names.size())
                .boxed()
                .flatMap(place -> verdict.widest().protocol().sayable(place).stream()
                        .filter(message ->
                                !verdict.ordinary().protocol().sayable(place).contains(message)))
                .distinct()
                .sorted()
                .toList();
        return further.isEmpty() ? null : new FurtherMessages(further, verdict.stoppedBecause() == null);
    }

    private CheckReport report(
            Map<NamedProperty, Long> tested, UnfoldedProtocol listed, @Nullable FurtherMessages further) {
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
        List<RoundMessages> messages = IntStream.range(0, names.size())
                .mapToObj(place -> new RoundMessages(names.get(place), listed.sayable(place)))
                .toList();
        return new CheckReport(null, null, withoutScript, findings, messages, further);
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
