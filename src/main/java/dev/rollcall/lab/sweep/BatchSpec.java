package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.spec.SpecReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A batch request whose rows have all been checked. They need not fit in memory together. It is thread-safe. */
public final class BatchSpec implements BatchPlan {
    public static final int MAX_ROWS = 20_000;

    /** A bound on the text of all rows together, since each stores a copy of the base. */
    public static final int MAX_CHARS = 32 << 20;

    /** Less than for one spec, since the request's tree, a row and the tidied request are in memory together. */
    private static final int MAX_REQUEST_CHARS = 2 << 20;

    private final @Nullable String name;
    private final List<String> tags;
    private final @Nullable String notes;
    private final boolean skipInvalid;
    private final Grid grid;
    private final Expansion expansion;
    private final List<Skipped> skipped;

    private BatchSpec(Fields fields, InputFaults faults) {
        name = SpecReader.name(fields.get("name"));
        tags = SpecReader.tags(fields.get("tags"));
        notes = SpecReader.notes(fields.get("notes"));
        skipInvalid = Boolean.TRUE.equals(fields.get("skipInvalid").truth());
        grid = readGrid(fields);
        if (faults.count() > 0 && !givesN(grid)) {
            // n is probably in the part that could not be read, and every row would be said to lack it.
            faults.throwIfAny();
        }
        requireBounded(grid, faults);
        expansion = new Expansion(grid, skipInvalid, faults);
        faults.throwIfAny();
        skipped = expansion.skipped();
    }

    /**
     * Reads a request, and draws the one seed of its rows if it has none.
     *
     * @throws InvalidInputException if any row is at fault
     */
    public static BatchSpec read(JsonNode document) {
        if (document.toString().length() > MAX_REQUEST_CHARS) {
            throw InvalidInputException.tooLarge("a batch takes at most " + (MAX_REQUEST_CHARS >> 20)
                    + " MiB as compact JSON; post long specs one by one");
        }
        InputFaults faults = new InputFaults();
        return new BatchSpec(Field.root(document, faults).fields(), faults);
    }

    /** Whether a document is meant as a batch, rather than as a single spec. */
    public static boolean isBatch(JsonNode document) {
        return document.propertyNames().stream()
                .anyMatch(key ->
                        TypedText.match(key, List.of("base", "vary", "cases")).isPresent());
    }

    private static Grid readGrid(Fields fields) {
        ObjectNode base = SpecTrees.respelled(fields.get("base").object().node());
        List<Axis> axes = Axis.readAll(fields.get("vary"));
        Cases cases = Cases.read(fields.get("cases"), axes);
        for (String specField : SpecPaths.fields()) {
            fields.reject(specField, () -> "belongs in base or vary; a single spec goes to /api/v1/experiments");
        }
        fields.rejectUnknown();
        if (!SpecTrees.isGiven(base.path("seed"))) {
            base.put("seed", SpecReader.drawSeed());
        }
        List<Dimension> dimensions = new ArrayList<>(axes);
        if (cases != null) {
            dimensions.add(0, cases);
        }
        return new Grid(base, dimensions);
    }

    private static boolean givesN(Grid grid) {
        VariedPath n = new VariedPath("n", null);
        return grid.base().has("n")
                || grid.dimensions().stream()
                        .anyMatch(dimension -> IntStream.range(0, dimension.size())
                                .allMatch(index -> dimension.alternative(index).containsKey(n)));
    }

    private static void requireBounded(Grid grid, InputFaults faults) {
        String field = grid.dimensions().stream().anyMatch(Axis.class::isInstance) ? "vary" : "cases";
        if (grid.size() > MAX_ROWS) {
            faults.add(
                    field,
                    String.format(Locale.ROOT, "makes %.0f rows, and a batch has at most %d", grid.size(), MAX_ROWS));
        } else if (grid.chars() > MAX_CHARS) {
            faults.add(
                    field,
                    "makes rows whose specs take more than " + (MAX_CHARS >> 20) + " MiB together; split the batch");
        } else {
            return;
        }
        faults.throwIfAny();
    }

    @Override
    public @Nullable String name() {
        return name;
    }

    @Override
    public List<String> tags() {
        return tags;
    }

    @Override
    public @Nullable String notes() {
        return notes;
    }

    /** The paths of the cases, and then those of {@code vary}, each in the request's order. */
    @Override
    public List<String> varied() {
        return grid.paths().stream().map(VariedPath::toString).toList();
    }

    @Override
    public int size() {
        return expansion.size();
    }

    /** A row, counted from 0. */
    public Row row(int index) {
        return expansion.row(index);
    }

    @Override
    public Iterable<Row> rows() {
        return () -> IntStream.range(0, size()).mapToObj(this::row).iterator();
    }

    @Override
    public List<Skipped> skipped() {
        return skipped;
    }

    /** The request in the API's own spelling and with its seed. Ranges stay ranges. */
    @Override
    public ObjectNode request() {
        ObjectNode request = SpecTrees.object();
        if (name != null) {
            request.put("name", name);
        }
        if (!tags.isEmpty()) {
            tags.forEach(request.putArray("tags")::add);
        }
        if (notes != null) {
            request.put("notes", notes);
        }
        Spellings spellings = expansion.spellings();
        ObjectNode base = request.putObject("base");
        for (String field : SpecPaths.fields()) {
            JsonNode value =
                    spellings.tidy(new VariedPath(field, null), grid.base().path(field));
            if (SpecTrees.isGiven(value)) {
                base.set(field, value);
            }
        }
        ObjectNode vary = request.putObject("vary");
        for (Dimension dimension : grid.dimensions()) {
            if (dimension instanceof Axis axis) {
                base.remove(axis.path().toString());
                vary.set(axis.path().toString(), axis.toJson(spellings));
            } else if (dimension instanceof Cases cases) {
                request.set("cases", cases.toJson(spellings));
            }
        }
        return skipInvalid ? request.put("skipInvalid", true) : request;
    }
}
