package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Reads a batch request, and checks all its rows. */
public final class Sweep {
    public static final int MAX_ROWS = 20_000;

    /** A bound on the text of all rows together, since each stores a copy of the base. */
    public static final int MAX_CHARS = 32 << 20;

    /** The fields that make a request a batch. */
    public static final List<String> PARTS = List.of("base", "vary", "cases");

    /** The field of a check that stands in place of n. */
    private static final String EVERY_N = "everyN";

    /** Less than for one spec, since the request's tree, a row and the tidied request are in memory together. */
    private static final int MAX_REQUEST_CHARS = 2 << 20;

    private Sweep() {}

    /**
     * Draws the one seed of the rows if they take one and the request has none. The plan is thread-safe.
     *
     * @throws InvalidInputException if any row is at fault
     */
    public static <S> Plan<S> read(JobKind<S> kind, JsonNode document) {
        if (document.toString().length() > MAX_REQUEST_CHARS) {
            throw InvalidInputException.tooLarge("a batch takes at most " + (MAX_REQUEST_CHARS >> 20)
                    + " MiB as compact JSON; post long specs one by one");
        }
        InputFaults faults = new InputFaults();
        Fields fields = Field.root(kind.batch().accept(document), faults).fields();
        Labels labels = Labels.read(fields);
        boolean skipInvalid = Boolean.TRUE.equals(fields.get("skipInvalid").truth());
        Grid grid = readGrid(fields, kind);
        if (faults.count() > 0 && !gives("n", grid) && !gives(EVERY_N, grid)) {
            // n is probably in the part that could not be read, and every row would be said to lack it.
            faults.throwIfAny();
        }
        requireBounded(grid, faults);
        Expansion<S> rows = new Expansion<>(grid, kind, skipInvalid, faults);
        faults.throwIfAny();
        ObjectNode request = tidied(labels, grid, kind.fields(), rows.spellings());
        return new Plan<>(
                kind,
                labels,
                grid.paths().stream().map(VariedPath::toString).toList(),
                rows,
                rows.skipped(),
                skipInvalid ? request.put("skipInvalid", true) : request);
    }

    private static Grid readGrid(Fields fields, JobKind<?> kind) {
        ObjectNode base = SpecTrees.respelled(fields.get("base").object().node(), kind.fields());
        List<Axis> axes = Axis.readAll(fields.get("vary"), kind.fields());
        Cases cases = Cases.read(fields.get("cases"), axes, kind.fields());
        for (String specField : kind.fields()) {
            fields.reject(
                    specField,
                    () -> "belongs in base or vary; a single spec goes to "
                            + kind.single().route());
        }
        fields.rejectUnknown();
        if (kind.hasTrials() && !SpecTrees.isGiven(base.path("seed"))) {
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

    /** The request in the API's own spelling and with any seed that was drawn. Ranges stay ranges. */
    private static ObjectNode tidied(Labels labels, Grid grid, List<String> rowFields, Spellings spellings) {
        ObjectNode request = JsonMapper.shared().valueToTree(labels);
        request.removeIf(label -> label.isNull() || (label.isArray() && label.isEmpty()));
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
        return request;
    }
}
