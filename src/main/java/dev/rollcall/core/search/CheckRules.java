package dev.rollcall.core.search;

import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.search.internal.chain.ChainSearch;
import dev.rollcall.core.search.internal.delivery.DeliverySearch;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with a check before it runs. */
final class CheckRules {
    private static final int MOST_CHAIN_ROUNDS = 8;

    /** How a spec names the fields that a check names otherwise. */
    private static final Map<String, String> RENAMED =
            Map.of("corruption.below", "below", "corruption.count", "impersonated");

    private CheckRules() {}

    static List<Fault> faultsOf(Check check) {
        Outline<?> outline = Outline.of(check.protocol());
        Faults faults = new Faults();
        faults.requireRange(
                "values",
                check.values(),
                1,
                Math.min(Scope.MOST_VALUES, check.protocol().largestInput() + 1L));
        String refusal = refusal(outline);
        if (refusal != null) {
            faults.add("algorithm", check.protocol().name() + " has no exhaustive check: " + refusal);
            return faults.list();
        }
        int most = mostProcessors(check, outline);
        if (check.n() > most) {
            faults.add(
                    "n",
                    check.n() + " processors are too many to check "
                            + check.protocol().name() + " exhaustively in the " + check.model() + " model: the most is "
                            + most + "; an experiment can sample larger systems");
        } else {
            faults.requireRange("n", check.n(), 1, most);
        }
        Integer rounds = check.conciliatorRounds();
        if (rounds != null && check.n() <= most) {
            faults.requireRange("conciliatorRounds", rounds, 1, MOST_CHAIN_ROUNDS);
        }
        checkThatFieldsApply(check, outline, faults);
        addFaultsOfSettings(check, outline, faults);
        return faults.list();
    }

    /** Why no search covers a program, or null if one does. */
    private static @Nullable String refusal(Outline<?> outline) {
        if (outline.repetition() == Program.Repetition.ANOTHER) {
            return "it has no finite state, since its periods grow without end. Check its parts on their own, or sample it in an experiment";
        }
        if (outline.relaysChains()) {
            return ChainSearch.covers(outline) && outline.rounds().get(0).chainRounds() <= MOST_CHAIN_ROUNDS
                    ? null
                    : "chains are covered only as the first round of a program that runs once, for at most "
                            + MOST_CHAIN_ROUNDS
                            + " rounds, and followed by at most one plain round without an election or a toss";
        }
        if (outputsDeliveries(outline) && !DeliverySearch.covers(outline)) {
            return "a round that outputs its deliveries is covered only as the one round of a program that runs once, without a toss or other promises";
        }
        return outline.promised().contains(Property.DETERMINISTIC_AGREEMENT)
                ? "it promises " + Property.DETERMINISTIC_AGREEMENT + ", which is about chains, and it has none"
                : null;
    }

    private static boolean outputsDeliveries(Outline<?> outline) {
        return outline.rounds().stream().anyMatch(round -> round.rule() == null);
    }

    /** Whether its search goes round by round, and is not one for a special shape. */
    private static boolean isWalked(Outline<?> outline) {
        return !outline.relaysChains() && !outputsDeliveries(outline);
    }

    /** Whether it has simulated rounds that can be taken in the no-equivocation model. */
    private static boolean hasChoiceOfModel(Outline<?> outline) {
        return isWalked(outline) && outline.simulates();
    }

    /** Whether it has rounds of several IIAB rounds that a check can take by their table. */
    static boolean hasTables(Outline<?> outline) {
        return hasChoiceOfModel(outline) || outline.grades();
    }

    static List<String> fieldsFor(Outline<?> outline) {
        Map<String, Boolean> applies = new LinkedHashMap<>();
        List.of("n", "values", "weaken", "below").forEach(field -> applies.put(field, true));
        applies.put("impersonated", isWalked(outline));
        applies.put("leaders", outline.elects() && outline.repetition() != Program.Repetition.NOTHING);
        applies.put("model", hasChoiceOfModel(outline));
        applies.put("extraction", outline.relaysChains());
        applies.put("conciliatorRounds", outline.takesChainRounds());
        applies.values().removeIf(used -> !used || refusal(outline) != null);
        return List.copyOf(applies.keySet());
    }

    /** Up to these a check may still end as incomplete, depending on the values and the weakenings. */
    private static int mostProcessors(Check check, Outline<?> outline) {
        if (!isWalked(outline)) {
            return 6;
        }
        if (outline.simulates()
                && check.model() == Model.IIAB
                && !check.weaken().contains(Weakening.NO_SIMULATION)) {
            return 8;
        }
        return outline.repetition() == Program.Repetition.NOTHING ? 16 : 40;
    }

    private static void checkThatFieldsApply(Check check, Outline<?> outline, Faults faults) {
        String name = check.protocol().name();
        if (check.impersonated() != null && !isWalked(outline)) {
            faults.add("impersonated", "a check of " + name + " chooses the sets itself");
        }
        if (outline.grades() && check.weaken().contains(Weakening.STOLEN_KEYS)) {
            faults.add(
                    "weaken",
                    "a check takes graded rounds by their table, which has no signatures to forge, so stolen-keys cannot apply; an experiment can sample it");
        } else if (hasTables(outline)
                && !hasChoiceOfModel(outline)
                && check.model() != Check.defaultModel(check.protocol(), check.weaken())) {
            faults.add(
                    "model",
                    "a check takes graded rounds by their table, and does not explore their IIAB rounds; leave model out");
        }
        if (check.leaders() instanceof LeaderOracle.Explicit) {
            faults.add("leaders", "must be coin or vrf: a check covers every election that they can hold");
        } else if (outline.elects()
                && !fieldsFor(outline).contains("leaders")
                && !check.leaders().equals(LeaderOracle.Coin.defaults(check.n()))) {
            faults.add("leaders", "a check of " + name + " covers every election, whatever the oracle");
        }
    }

    /** Which settings go together is the engine's to say, since a counterexample has to run there. */
    private static void addFaultsOfSettings(Check check, Outline<?> outline, Faults faults) {
        Set<String> named = faults.list().stream().map(Fault::field).collect(Collectors.toCollection(HashSet::new));
        if (named.contains("n")) {
            named.addAll(List.of("conciliatorRounds", "impersonated"));
        }
        if (hasTables(outline)) {
            named.add("model");
        }
        for (Fault fault :
                check.settings().toBuilder().model(check.model()).build().faults()) {
            String field = RENAMED.getOrDefault(fault.field(), fault.field());
            if (!named.contains(field) && !named.contains(field.replaceFirst("\\..*", ""))) {
                faults.add(field, fault.message().replace("corruption.below", "below"));
            }
        }
    }
}
