package dev.rollcall.lab.bundle;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a bundle says of one row, to be held against what the row gives here.
 *
 * @param result JSON
 * @param discrepancies those that show without running it
 * @param remarks on how its making differs from what runs here, which may explain a discrepancy
 * @param hasSampledInterval whether all its trials were alike, and its {@code ci95} is the one for trials left to chance
 * @param resultVersion null if the bundle is from before rows stated one
 */
public record Claim(
        String result,
        List<String> discrepancies,
        List<String> remarks,
        boolean hasSampledInterval,
        @Nullable Integer resultVersion) {
    private static final int MAX_DISCREPANCIES = 10;

    /**
     * A sentence for each way in which the row fails to reproduce; none if it does.
     *
     * @param actualResult JSON, or null if the row failed here
     */
    public List<String> discrepanciesWith(@Nullable String actualResult, @Nullable String error) {
        List<String> found = new ArrayList<>(discrepancies);
        if (actualResult == null) {
            found.add("it failed here, and the bundle has a result: " + error);
        } else if (!actualResult.equals(result)) {
            found.addAll(differences(tree(actualResult), tree(result)));
        }
        if (found.size() > MAX_DISCREPANCIES) {
            int more = found.size() - MAX_DISCREPANCIES;
            found = new ArrayList<>(found.subList(0, MAX_DISCREPANCIES));
            found.add("and " + more + " more");
        }
        if (!found.isEmpty()) {
            found.addAll(remarks);
        }
        return List.copyOf(found);
    }

    private List<String> differences(ObjectNode actual, ObjectNode claimed) {
        OlderResults.upgrade(claimed, resultVersion, hasSampledInterval, actual);
        Findings.dropProse(actual);
        Findings.dropProse(claimed);
        // The digest says the most, so it must not be among those that are left out.
        List<String> found =
                new ArrayList<>(Figures.differences("digest", actual.path("digest"), claimed.path("digest")));
        List<String> apart = List.of("digest", Provenance.PLUGINS);
        found.addAll(Figures.differences("", actual.without(apart), claimed.without(apart)));
        return found;
    }

    private static ObjectNode tree(String result) {
        return (ObjectNode) JsonMapper.shared().readTree(result);
    }
}
