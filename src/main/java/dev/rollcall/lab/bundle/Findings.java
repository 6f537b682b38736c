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
    static final Set<String> OF_EXPERIMENTS = names("""
            trials decided undecided violations slowestTrial digest precisionReached
            latency mean meanAtLeast ci95 stdDev min p50 p95 p99 max histogram round
            properties property tested broken conciliators run agreed
            assumptions minority growing constantParticipation conciliation everImpersonated
            stabilizationRound latencyAfterStabilization
            theory bound verdict law period probability leadIn""");

    private Findings() {}

    /**
     * Takes out of both results what is not to be compared: prose, and any field that the bundle may be too old to have.
     *
     * @param expected the fields that no bundle is too old for
     */
    static void keepComparable(JsonNode actual, JsonNode claimed, Set<String> expected) {
        if (actual instanceof ObjectNode here && claimed instanceof ObjectNode there) {
            here.remove(PROSE);
            there.remove(PROSE);
            for (String name : List.copyOf(here.propertyNames())) {
                if (there.hasNonNull(name)) {
                    keepComparable(here.get(name), there.get(name), expected);
                } else if (!expected.contains(name)) {
                    here.remove(name);
                }
            }
        } else if (actual.isArray() && claimed.isArray()) {
            for (int i = 0; i < Math.min(actual.size(), claimed.size()); i++) {
                keepComparable(actual.get(i), claimed.get(i), expected);
            }
        }
    }

    private static Set<String> names(String words) {
        return Set.of(words.split("\\s+"));
    }
}
