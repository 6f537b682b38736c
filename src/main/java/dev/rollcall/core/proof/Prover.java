package dev.rollcall.core.proof;

import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.proof.EveryNAnswer.RoundSets;
import dev.rollcall.core.proof.internal.export.ProofScript;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.sets.LatencyGame;
import dev.rollcall.core.proof.internal.sets.SetSearch;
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

/** One run of a check for every n: the properties, the bound, the further messages, and the checks of small n. */
final class Prover {
    private static final long STEPS_FOR_FURTHER_MESSAGES = 50_000_000;

    private final EveryN check;
    private final Budget budget;
    private final UnfoldedProtocol protocol;
    private final List<String> names;

    /** Each property that breaks, with the search for its script along the paths that break it. */
    private final Map<NamedProperty, Supplier<@Nullable Counterexample>> broken = new TreeMap<>(NamedProperty.ORDER);

    private final Map<NamedProperty, Counterexample> counterexamples = new HashMap<>();
    private List<RoundMessages> messages = List.of();
    private @Nullable String stoppedBecause;

    Prover(EveryN check, Budget budget) {
        this.check = check;
        this.budget = budget;
        this.protocol = unfolded(false, budget);
        this.names = RoundNames.of(protocol.settings().outline());
    }

    private UnfoldedProtocol unfolded(boolean offersFurther, Budget within) {
        return new UnfoldedProtocol(
                check.at(1).settings(),
                IntStream.range(0, check.values()).boxed().toList(),
                offersFurther,
                within);
    }

    EveryNAnswer run() {
        Safety safety = Safety.of(protocol, budget);
        stoppedBecause = safety.stoppedBecause();
        messages = messagesOf(protocol);
        budget.reach(0.3);
        BigFraction bound = bound();
        budget.lift();
        noteBroken(safety, protocol);
        FurtherMessages further = stoppedBecause == null && broken.isEmpty() ? furtherMessages() : null;
        budget.reach(0.5);
        List<WorstCase> smallN = SmallSizes.run(check, bound, broken.keySet(), counterexamples, budget);
        broken.forEach((property, search) -> counterexamples.computeIfAbsent(property, tooLarge -> search.get()));
        CheckReport report = report(safety.real().tested(), further);
        SetSearch closed = safety.closed();
        return new EveryNAnswer(
                report,
                bound == null || smallN.stream().anyMatch(worst -> exceeds(worst, bound)) ? null : bound,
                closed == null ? List.of() : invariant(safety.real()),
                smallN,
                closed == null || !report.holds() ? null : claim -> ProofScript.of(closed, names, claim));
    }

    /** A check of one n tries more kinds of junk than this one, and a plug-in's rule may heed them. */
    private static boolean exceeds(WorstCase worst, BigFraction bound) {
        BigFraction mean = worst.mean();
        return mean == null || mean.compareTo(bound) > 0;
    }

    private @Nullable BigFraction bound() {
        if (stoppedBecause != null || protocol.settings().outline().repetition() == Program.Repetition.NOTHING) {
            return null;
        }
        try {
            return LatencyGame.bound(protocol, budget);
        } catch (Budget.Exhausted exhausted) {
            stoppedBecause = exhausted.getMessage();
            return null;
        }
    }

    private void noteBroken(Safety safety, UnfoldedProtocol searched) {
        safety.real()
                .broken()
                .forEach((property, paths) -> broken.put(
                        property, () -> SmallestScript.along(paths, property, searched, budget::isCancelled)));
    }

    /** As a check of one n does, looks for violations once more with the messages that no figure counts. */
    private @Nullable FurtherMessages furtherMessages() {
        if (protocol.settings().outline().isBuiltIn()) {
            return null;
        }
        Budget apart = new Budget(STEPS_FOR_FURTHER_MESSAGES, Budget.MOST_BYTES, budget::isCancelled);
        UnfoldedProtocol wider = unfolded(true, apart);
        Safety safety = Safety.of(wider, apart);
        apart.lift();
        List<Message> further = IntStream.range(0, names.size())
                .boxed()
                .flatMap(place -> wider.sayable(place).stream()
                        .filter(message -> !protocol.sayable(place).contains(message)))
                .distinct()
                .sorted()
                .toList();
        noteBroken(safety, wider);
        if (!broken.isEmpty()) {
            messages = messagesOf(wider);
        }
        return further.isEmpty()
                ? null
                : new FurtherMessages(further, safety.stoppedBecause() == null || !broken.isEmpty());
    }

    private List<RoundMessages> messagesOf(UnfoldedProtocol searched) {
        return IntStream.range(0, names.size())
                .mapToObj(place -> new RoundMessages(names.get(place), searched.sayable(place)))
                .toList();
    }

    private CheckReport report(Map<NamedProperty, Long> tested, @Nullable FurtherMessages further) {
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
        return new CheckReport(null, null, withoutScript, findings, messages, further);
    }

    private List<RoundSets> invariant(SetSearch search) {
        return IntStream.range(0, names.size())
                .mapToObj(place -> new RoundSets(
                        names.get(place),
                        search.largestSets(place).stream()
                                .map(set -> set.stream()
                                        .mapToObj(protocol::textOf)
                                        .sorted()
                                        .toList())
                                .toList()))
                .toList();
    }
}
