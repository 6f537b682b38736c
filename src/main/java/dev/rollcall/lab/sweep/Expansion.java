package dev.rollcall.lab.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.spec.PluginSettings;
import dev.rollcall.lab.spec.Reading;
import dev.rollcall.lab.sweep.Plan.Skipped;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/** The rows of a grid. It reads every combination, and sorts them into rows, repeats, skipped and faulty ones. */
final class Expansion<S> extends AbstractList<Plan.Row<S>> {
    /** About 3,000 ordinary rows, in a few megabytes. Any further ones are read again when they are asked for. */
    private static final int MOST_WEIGHT_KEPT = 1 << 20;

    private final Grid grid;
    private final JobKind<S> kind;
    private final List<VariedPath> paths;
    private final UnusedSettings unused;
    private final Spellings spellings = new Spellings();
    private final List<Integer> combinations = new ArrayList<>();
    private final List<Plan.Row<S>> kept = new ArrayList<>();
    private final Map<Integer, String> reasons = new LinkedHashMap<>();

    /** Reads at once, and adds what is wrong to {@code faults}. */
    Expansion(Grid grid, JobKind<S> kind, boolean skipInvalid, InputFaults faults) {
        this.grid = grid;
        this.kind = kind;
        this.paths = grid.paths();
        this.unused = new UnusedSettings(grid, kind);
        long weight = 0;
        Map<UUID, Boolean> lostSettings = new HashMap<>();
        RowFaults refused = new RowFaults(grid);
        RowFaults forbidden = new RowFaults(grid);
        Reading reading = new Reading();
        for (int at = 0, size = (int) grid.size(); at < size && !refused.isFull() && !reading.isSpent(); at++) {
            ObjectNode tree = grid.tree(at);
            boolean lost = unused.dropFrom(tree);
            try {
                S spec = kind.read(tree, reading);
                JsonNode written = kind.written(spec);
                String text = written.toString();
                // A value that was listed twice makes two rows. Only dropping a setting merges them.
                Boolean twinLost = lostSettings.putIfAbsent(UUID.nameUUIDFromBytes(text.getBytes(UTF_8)), lost);
                if (twinLost == null || !(lost || twinLost)) {
                    spellings.learn(tree, written);
                    combinations.add(at);
                    // A few characters can stand for a set of n bits.
                    weight += text.length() * (1L + written.path("n").asInt(0) / 100);
                    if (weight <= MOST_WEIGHT_KEPT) {
                        kept.add(row(kept.size(), spec, written));
                    }
                }
            } catch (InvalidInputException invalid) {
                List<InputFault> stopping = skipInvalid && !reading.isSpent() ? faultsOfForm(tree) : invalid.faults();
                refused.add(at, stopping);
                if (stopping.isEmpty()) {
                    forbidden.add(at, invalid.faults());
                    reasons.put(at, String.valueOf(invalid.getMessage()));
                }
            }
        }
        refused.reportTo(faults);
        if (combinations.isEmpty() && faults.count() == 0) {
            faults.add("skipInvalid", "leaves no row: every combination is invalid");
            forbidden.reportTo(faults);
        }
    }

    @Override
    public int size() {
        return combinations.size();
    }

    Spellings spellings() {
        return spellings;
    }

    @Override
    public Plan.Row<S> get(int index) {
        if (index < kept.size()) {
            return kept.get(index);
        }
        S spec = kind.read(usedPart(combinations.get(index)), new Reading());
        return row(index, spec, kind.written(spec));
    }

    private Plan.Row<S> row(int index, S spec, JsonNode written) {
        ObjectNode parameters =
                parameters(combinations.get(index), (path, given) -> Spellings.asRun(path, given, written));
        return new Plan.Row<>(index + 1, parameters, spec, kind.warnings(spec), null);
    }

    /** What {@code skipInvalid} does not pass over. Constants that a protocol refuses are as good as forbidden. */
    private List<InputFault> faultsOfForm(ObjectNode tree) {
        return kind.faultsOfForm(tree).stream()
                .filter(fault -> !PluginSettings.isRefusal(fault))
                .toList();
    }

    List<Skipped> skipped() {
        return reasons.entrySet().stream()
                .map(entry -> {
                    ObjectNode tree = usedPart(entry.getKey());
                    ObjectNode parameters = parameters(
                            entry.getKey(),
                            (path, given) -> path.in(tree).isMissingNode()
                                    ? NullNode.getInstance()
                                    : spellings.tidy(path, given));
                    return new Skipped(parameters, entry.getValue());
                })
                .distinct()
                .toList();
    }

    private ObjectNode usedPart(int combination) {
        ObjectNode tree = grid.tree(combination);
        unused.dropFrom(tree);
        return tree;
    }

    private ObjectNode parameters(int combination, BiFunction<VariedPath, JsonNode, JsonNode> spelling) {
        Map<VariedPath, JsonNode> values = grid.values(combination);
        ObjectNode tree = grid.tree(combination);
        ObjectNode parameters = SpecTrees.object();
        for (VariedPath path : paths) {
            // A case may lack a path. A whole field is then shown without the settings that are varied beside it.
            JsonNode given = values.getOrDefault(path, path.in(path.setting() == null ? grid.base() : tree));
            JsonNode value = spelling.apply(path, given);
            parameters.set(path.toString(), value.isMissingNode() ? NullNode.getInstance() : value);
        }
        return parameters;
    }
}
