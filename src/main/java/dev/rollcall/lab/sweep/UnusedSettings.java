package dev.rollcall.lab.sweep;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.spec.Constants;
import dev.rollcall.lab.spec.SpecPaths;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Drops from each row of a batch what its algorithm, its type or a check for every n has no use for, so that one batch can compare several. What
 * no row uses stays in, and is refused as it would be in a single spec.
 */
final class UnusedSettings {
    /** A value of a field: the algorithm of constants, the type of a typed field, or a whole field that is about to be dropped. */
    private record Given(String field, JsonNode value) {}

    private final JobKind<?> kind;
    private final Map<JsonNode, List<String>> fieldsUnusedBy = new ConcurrentHashMap<>();
    private final Map<Given, List<String>> settingsUnusedBy = new ConcurrentHashMap<>();
    private final Map<Given, Boolean> wellFormed = new ConcurrentHashMap<>();
    private final Set<VariedPath> used = new HashSet<>();

    UnusedSettings(Grid grid, JobKind<?> kind) {
        this.kind = kind;
        for (int combination = 0, size = (int) grid.size(); combination < size; combination++) {
            noteUses(grid.tree(combination));
        }
    }

    private void noteUses(ObjectNode spec) {
        List<String> unusedFields = unusedFields(spec);
        spec.forEachEntry((field, value) -> {
            if (SpecTrees.isGiven(value) && !unusedFields.contains(field)) {
                used.add(new VariedPath(field, null));
                List<String> unusedSettings = unusedSettings(field, spec);
                value.forEachEntry((setting, part) -> {
                    if (SpecTrees.isGiven(part) && !unusedSettings.contains(setting)) {
                        used.add(new VariedPath(field, setting));
                    }
                });
            }
        });
    }

    /** Takes them out of a tree that {@link Grid#tree} made, and says whether there were any. */
    boolean dropFrom(ObjectNode spec) {
        boolean dropped = false;
        for (String field : List.copyOf(spec.propertyNames())) {
            for (String setting : unusedSettings(field, spec)) {
                if (spec.get(field).hasNonNull(setting) && used.contains(new VariedPath(field, setting))) {
                    spec.set(field, SpecTrees.copy(spec.get(field)).without(setting));
                    dropped = true;
                }
            }
        }
        for (String field : unusedFields(spec)) {
            if (spec.hasNonNull(field)
                    && used.contains(new VariedPath(field, null))
                    && isWellFormed(field, spec.get(field))) {
                spec.remove(field);
                dropped = true;
            }
        }
        return dropped;
    }

    private List<String> unusedFields(ObjectNode spec) {
        return fieldsUnusedBy.computeIfAbsent(
                SpecTrees.copy(spec).retain(JobKind.DECIDING_FIELDS), kind::fieldsUnusedBy);
    }

    private List<String> unusedSettings(String field, ObjectNode spec) {
        JsonNode value = spec.get(field);
        if (!value.isObject()) {
            return List.of();
        }
        if (field.equals(Constants.FIELD)) {
            return settingsUnusedBy.computeIfAbsent(
                    new Given(field, spec.path("algorithm")), algorithm -> Constants.unusedBy(algorithm.value()));
        }
        return settingsUnusedBy.computeIfAbsent(
                new Given(field, value.path(SpecPaths.TYPE)), type -> SpecPaths.settingsUnusedBy(field, type.value()));
    }

    /** A misspelling must not vanish with the field that holds it. */
    private boolean isWellFormed(String field, JsonNode value) {
        return wellFormed.computeIfAbsent(
                new Given(field, value),
                given -> kind.faultsOfForm(SpecTrees.object().put("n", 1).set(field, value))
                        .isEmpty());
    }
}
