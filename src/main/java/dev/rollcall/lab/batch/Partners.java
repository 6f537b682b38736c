package dev.rollcall.lab.batch;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.spec.Constants;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.sweep.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Finds for each row of a batch its partner: the row that differs from it only in having the baseline's value. A
 * setting that either of the two has no use for is no difference.
 */
public final class Partners {
    private static final int MOST_VALUES_LISTED = 20;

    /** A row's parameters in brief, in the order of the varied paths, and the paths that it has no use for. */
    private record Row(String id, List<String> values, Set<String> unused) {}

    /** The rows with the baseline's value that leave the same paths unused, and all the paths to overlook in them. */
    private record Lookup(Set<String> unused, Set<String> overlooked) {}

    private final Baseline baseline;
    private final List<String> varied;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<JsonNode, List<String>> fieldsUnusedBy = new HashMap<>();
    private final Map<Set<String>, List<Row>> candidates;
    private final Map<Lookup, Map<List<String>, List<Row>>> indexes = new HashMap<>();

    /**
     * Takes the id and the parameters of every row from {@code source}.
     *
     * @throws InvalidInputException if the baseline names no one value of the batch
     */
    public Partners(String typedBaseline, List<String> varied, Consumer<BiConsumer<String, JsonNode>> source) {
        this.baseline = Baseline.parse(typedBaseline, varied);
        this.varied = varied;
        List<Row> equal = new ArrayList<>();
        List<Row> alike = new ArrayList<>();
        source.accept((id, parameters) -> {
            Row row = row(id, parameters);
            rows.put(id, row);
            if (baseline.is(parameters.path(baseline.path()))) {
                equal.add(row);
            } else if (baseline.resembles(parameters.path(baseline.path()))) {
                alike.add(row);
            }
        });
        if (equal.isEmpty() && alike.stream().map(this::valueOf).distinct().count() != 1) {
            throw new InvalidInputException(
                    Baseline.PARAMETER,
                    (alike.isEmpty() ? "no row has " : "several values fit ") + TypedText.quote(baseline.toString())
                            + ". Known: "
                            + rows.values().stream()
                                    .map(this::valueOf)
                                    .distinct()
                                    .limit(MOST_VALUES_LISTED)
                                    .collect(joining(", ")));
        }
        candidates = (equal.isEmpty() ? alike : equal).stream().collect(groupingBy(Row::unused));
    }

    /** For a batch that has not been stored. Its rows go by their numbers. */
    public static Partners ofPlanned(String typedBaseline, Plan<?> plan) {
        requireTrials(plan.kind());
        return new Partners(
                typedBaseline,
                plan.varied(),
                each -> plan.rows().forEach(row -> each.accept("" + row.number(), row.parameters())));
    }

    /** Refuses a baseline for jobs that it cannot compare. */
    public static void requireTrials(JobKind<?> kind) {
        if (!kind.hasTrials()) {
            throw new InvalidInputException(
                    Baseline.PARAMETER, "compares the trials of experiments, and checks have none");
        }
    }

    public Differences differences(Function<String, PrimitiveIterator.OfInt> latencies) {
        return new Differences(baseline.toString(), this::of, latencies);
    }

    /** Null if there is none, or if several rows that differ from each other have an equal claim. */
    @Nullable
    public String of(String id) {
        Row row = rows.get(id);
        if (row == null) {
            return null;
        }
        List<Row> found = new ArrayList<>();
        candidates.forEach((unused, some) -> {
            Set<String> overlooked = new HashSet<>(unused);
            overlooked.addAll(row.unused());
            overlooked.add(baseline.path());
            found.addAll(indexes.computeIfAbsent(
                            new Lookup(unused, overlooked),
                            lookup -> some.stream().collect(groupingBy(each -> valuesBut(overlooked, each))))
                    .getOrDefault(valuesBut(overlooked, row), List.of()));
        });
        return found.stream().map(Row::values).distinct().count() == 1
                ? found.get(0).id()
                : null;
    }

    private String valueOf(Row row) {
        return row.values().get(varied.indexOf(baseline.path()));
    }

    private List<String> valuesBut(Set<String> overlooked, Row row) {
        List<String> values = new ArrayList<>(row.values());
        overlooked.forEach(path -> values.set(varied.indexOf(path), ""));
        return values;
    }

    private Row row(String id, JsonNode parameters) {
        List<String> values = new ArrayList<>();
        Set<String> unused = new HashSet<>();
        for (String path : varied) {
            values.add(Baseline.textOf(Cells.brief(parameters.path(path))));
            if (!parameters.hasNonNull(path) && isUnused(path, parameters)) {
                unused.add(path);
            }
        }
        return new Row(id, values, unused);
    }

    /** Null is also the value of a setting that is off, such as stableFrom, so the row's algorithm and type decide. */
    private boolean isUnused(String path, JsonNode parameters) {
        String[] parts = path.split("\\.", 2);
        if (parts[0].equals(Constants.FIELD)) {
            return true;
        }
        JsonNode algorithm = parameters.path("algorithm");
        if (algorithm.isString()
                && fieldsUnusedBy
                        .computeIfAbsent(algorithm, SpecPaths::fieldsUnusedBy)
                        .contains(parts[0])) {
            return true;
        }
        JsonNode whole = parameters.path(parts[0]);
        JsonNode type = parameters.path(parts[0] + "." + SpecPaths.TYPE);
        if (!type.isString()) {
            type = whole.isObject() ? whole.path(SpecPaths.TYPE) : whole;
        }
        return parts.length == 2
                && type.isString()
                && SpecPaths.settingsUnusedBy(parts[0], type).contains(parts[1]);
    }
}
