package dev.rollcall.lab.spec;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Fault;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.InputFaults;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Adds the core's findings to the reader's. Where a field could not be read, its default stands in, and what the core
 * says on account of a stand-in is left out: the user did not write it.
 */
final class CoreFaults {
    static final int STAND_IN_N = 1_000;

    /** For a field, the others whose faults may stem from it. */
    private static final Map<String, Set<String>> DEPENDENTS = Map.of(
            "algorithm",
            Set.of(
                    "conciliatorRounds",
                    "coins",
                    "corruption.count",
                    "corruption.fraction",
                    "corruption.rounds",
                    "leaders",
                    "extraction",
                    "model",
                    "weaken"),
            "weaken",
            Set.of("corruption.count", "corruption.fraction", "corruption.rounds", "corruption.below"),
            "corruption.below",
            Set.of("corruption.count", "corruption.fraction", "corruption.rounds"),
            "participation",
            Set.of("corruption.rounds"),
            "corruption",
            Set.of("adversary"));

    private CoreFaults() {}

    static void add(Spec spec, InputFaults faults) {
        List<String> unread = faults.list().stream().map(fault -> fault.field()).toList();
        List<Fault> found = spec.faults();
        if (unread.contains("n")) {
            // What is said of two different n, word for word, does not depend on n.
            Set<Fault> forAnotherN =
                    new HashSet<>(spec.toBuilder().n(2 * spec.n()).build().faults());
            found = found.stream().filter(forAnotherN::contains).toList();
        }
        for (Fault fault : found) {
            if (unread.stream().noneMatch(field -> mayStemFrom(fault.field(), field))) {
                faults.add(fault.field(), fault.message());
            }
        }
    }

    private static boolean mayStemFrom(String path, String unread) {
        // Constants shape the protocol, so whatever depends on the algorithm may depend on them.
        String cause = Field.isWithin(unread, Constants.FIELD) ? "algorithm" : unread;
        return Field.isWithin(path, unread)
                || DEPENDENTS.entrySet().stream()
                        .anyMatch(entry -> Field.isWithin(cause, entry.getKey())
                                && entry.getValue().contains(path));
    }
}
