package dev.rollcall.lab.bundle;

import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a bundle is held to in a result: all but its prose. A later version may word a sentence better, and that may not
 * undo what someone has published.
 */
final class Findings {
    /** Fields that only put other fields into words, at any depth of a result. */
    private static final Set<String> PROSE = Set.of("sentence", "reason", "summary", "detail", "name");

    private Findings() {}

    static void dropProse(ObjectNode result) {
        removeEverywhere(result, PROSE);
        // That there is a warning, such as of a wrong bound, is a verdict. Its words are prose.
        if (result.path("warnings").isArray()) {
            result.put("warnings", result.get("warnings").size());
        }
        // How a state is written is prose too, which leaves the sizes of an invariant's sets.
        result.path("invariant").forEach(Findings::keepSizesOfSets);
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
}
