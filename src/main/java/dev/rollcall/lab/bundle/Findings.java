package dev.rollcall.lab.bundle;

import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Says which parts of a result a bundle is held to: its figures, digests and verdicts. A later version may word a
 * sentence better or report more, and neither may undo what someone has published.
 */
final class Findings {
    /** Fields that only put other fields into words, at any depth of a result. */
    private static final Set<String> PROSE = Set.of("sentence", "reason", "summary", "detail", "name");

    /** What every bundle of experiments has been written with. A field that is added to results does not go here. */
    private static final Set<String> OF_EXPERIMENTS = names("""
            trials decided undecided violations slowestTrial digest precisionReached
            latency mean meanAtLeast ci95 stdDev min p50 p95 p99 max histogram round
            properties property tested broken conciliators run agreed
            assumptions minority growing constantParticipation conciliation everImpersonated
            stabilizationRound latencyAfterStabilization
            theory bound verdict law period probability leadIn""");

    /** The same for checks. What stands inside these fields is compared whole. */
    private static final Set<String> OF_CHECKS = names("""
            holds complete outcomes states violation counterexample properties worstCase
            warnings bound invariant smallN""");

    /** What depends on how a check searches. Results from before {@code messages} come from another search. */
    private static final Set<String> OF_THE_SEARCH = names("states tested violation counterexample warnings");

    private Findings() {}

    /** Takes out of both results what is not to be compared. */
    static void keepComparable(ObjectNode actual, ObjectNode claimed) {
        List<ObjectNode> both = List.of(actual, claimed);
        both.forEach(result -> removeEverywhere(result, PROSE));
        if (actual.has("digest")) {
            removeLaterFields(actual, claimed);
            return;
        }
        if (!claimed.hasNonNull("messages")) {
            both.forEach(result -> removeEverywhere(result, OF_THE_SEARCH));
        }
        for (ObjectNode result : both) {
            // That there is a warning, such as of a wrong bound, is a verdict. Its words are prose.
            if (result.path("warnings").isArray()) {
                result.put("warnings", result.get("warnings").size());
            }
            // How a state is written is prose too, which leaves the sizes of an invariant's sets.
            result.path("invariant").forEach(Findings::keepSizesOfSets);
        }
        actual.remove(actual.propertyNames().stream()
                .filter(name -> !claimed.hasNonNull(name) && !OF_CHECKS.contains(name))
                .toList());
    }

    private static void keepSizesOfSets(JsonNode round) {
        if (round instanceof ObjectNode object) {
            List<Integer> sizes = round.path("sets")
                    .valueStream()
                    .map(JsonNode::size)
                    .sorted()
                    .toList();
            sizes.forEach(object.removeAll().putArray("sets")::add);
        }
    }

    private static void removeEverywhere(JsonNode tree, Set<String> names) {
        if (tree instanceof ObjectNode object) {
            object.remove(names);
        }
        tree.forEach(part -> removeEverywhere(part, names));
    }

    private static void removeLaterFields(JsonNode actual, JsonNode claimed) {
        if (actual instanceof ObjectNode object) {
            for (String name : List.copyOf(object.propertyNames())) {
                if (claimed.hasNonNull(name)) {
                    removeLaterFields(object.get(name), claimed.get(name));
                } else if (!OF_EXPERIMENTS.contains(name)) {
                    object.remove(name);
                }
            }
        } else if (actual.isArray()) {
            for (int i = 0; i < actual.size(); i++) {
                removeLaterFields(actual.get(i), claimed.path(i));
            }
        }
    }

    private static Set<String> names(String words) {
        return Set.of(words.split("\\s+"));
    }
}
