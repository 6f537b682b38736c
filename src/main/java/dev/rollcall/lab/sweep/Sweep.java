package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.spec.SpecReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A batch request whose rows have all been checked. They need not fit in memory together. It is thread-safe. */
public abstract class Sweep<R> implements Plan<R> {
    public static final int MAX_ROWS = 20_000;

    /** A bound on the text of all rows together, since each stores a copy of the base. */
    public static final int MAX_CHARS = 32 << 20;

    /** The fields that make a request a batch. */
    static final List<String> PARTS = List.of("base", "vary", "cases");

    /** The field of a check that stands in place of n. */
    static final String EVERY_N = "everyN";

    /** Less than for one spec, since the request's tree, a row and the tidied request are in memory together. */
    private static final int MAX_REQUEST_CHARS = 2 << 20;

    private final @Nullable String name;
    private final List<String> tags;
    private final @Nullable String notes;
    private final boolean skipInvalid;
    private final List<String> rowFields;
    private final Grid grid;
    private final Expansion<R> expansion;
    private final List<Skipped> skipped;

    /** Throws an {@link InvalidInputException} if any row is at fault. */
    Sweep(JsonNode document, RowKind<R> kind) {
        if (document.toString().length() > MAX_REQUEST_CHARS) {
            throw InvalidInputException.tooLarge("a batch takes at most " + (MAX_REQUEST_CHARS >> 20)
                    + " MiB as compact JSON; post long specs one by one");
        }
        InputFaults faults = new InputFaults();
        Fields fields = Field.root(document, faults).fields();
        rowFields = kind.fields();
        name = SpecReader.name(fields.get("name"));
        tags = SpecReader.tags(fields.get("tags"));
        notes = SpecReader.notes(fields.get("notes"));
        skipInvalid = Boolean.TRUE.equals(fields.get("skipInvalid").truth());
        grid = readGrid(fields, kind);
        if (faults.count() > 0 && !gives("n", grid) && !gives(EVERY_N, grid)) {
            // n is probably in the part that could not be read, and every row would be said to lack it.
            faults.throwIfAny();
        }
        requireBounded(grid, faults);
        expansion = new Expansion<>(grid, kind, skipInvalid, faults);
        faults.throwIfAny();
        skipped = expansion.skipped();
    }

    /** Whether a document is meant as a batch, rather than as a single spec. */
    public static boolean isBatch(JsonNode document) {
        return document.propertyNames().stream()
                .anyMatch(key -> TypedText.match(key, PARTS).isPresent());
    }

    private static Grid readGrid(Fields fields, RowKind<?> kind) {
        ObjectNode base = SpecTrees.respelled(fields.get("base").object().node(), kind.fields());
        List<Axis> axes = Axis.readAll(fields.get("vary"), kind.fields());
        Cases cases = Cases.read(fields.get("cases"), axes, kind.fields());
        for (String specField : kind.fields()) {
            fields.reject(specField, () -> "belongs in base or vary; a single spec goes to " + kind.route());
        }
        fields.rejectUnknown();
        if (kind.fields().contains("seed") && !SpecTrees.isGiven(base.path("seed"))) {
            base.put("seed", SpecReader.drawSeed());
        }
        List<Dimension> dimensions = new ArrayList<>(axes);
        if (cases != null) {
            dimensions.add(0, cases);
        }
        return new Grid(base, dimensions);
    }

    private static boolean gives(String field, Grid grid) {
        VariedPath path = new VariedPath(field, null);
        return grid.base().has(field)
                || grid.dimensions().stream()
                        .anyMatch(dimension -> IntStream.range(0, dimension.size())
                                .allMatch(index -> dimension.alternative(index).containsKey(path)));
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
    public R row(int index) {
        return expansion.row(index);
    }

    @Override
    public Iterable<R> rows() {
        return () -> IntStream.range(0, size()).mapToObj(this::row).iterator();
    }

    @Override
    public List<Skipped> skipped() {
        return skipped;
    }

    /** The request in the API's own spelling and with any seed that was drawn. Ranges stay ranges. */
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
        for (String field : rowFields) {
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
