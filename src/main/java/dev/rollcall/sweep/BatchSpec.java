package dev.rollcall.sweep;

import dev.rollcall.input.Faults;
import dev.rollcall.input.Field;
import dev.rollcall.input.Fields;
import dev.rollcall.input.InvalidInputException;
import dev.rollcall.input.Names;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecPaths;
import dev.rollcall.spec.SpecReader;
import dev.rollcall.spec.SpecWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A batch whose rows have all been checked. A row is made when it is asked for, so that they need not fit in memory. */
public final class BatchSpec {
    public static final int MAX_ROWS = 20_000;

    /** A bound on the text of all rows together, since each stores a copy of the base. */
    public static final int MAX_CHARS = 32 << 20;

    /** Less than for one spec, since the request's tree, a row and the tidied request are in memory together. */
    private static final int MAX_REQUEST_CHARS = 2 << 20;

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** One experiment of a batch, with the value that each varied path has in it. */
    public record Row(ObjectNode parameters, ExperimentSpec spec) {}

    private final @Nullable String name;
    private final Grid grid;

    private BatchSpec(@Nullable String name, Grid grid) {
        this.name = name;
        this.grid = grid;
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
        Faults faults = new Faults();
        Fields fields = Field.root(document, faults).fields();
        String name = SpecReader.name(fields.get("name"));
        Field base = fields.get("base").object();
        Field vary = fields.get("vary");
        for (String specField : SpecPaths.fields()) {
            fields.reject(specField, () -> "belongs in base or vary; a single spec goes to /api/v1/experiments");
        }
        fields.rejectUnknown();

        Grid grid = new Grid(seeded(base.node()), Axis.readAll(vary));
        if (grid.size() > MAX_ROWS) {
            vary.fault(
                    String.format(Locale.ROOT, "makes %.0f rows, and a batch has at most %d", grid.size(), MAX_ROWS));
        } else if (grid.chars() > MAX_CHARS) {
            vary.fault("makes rows whose specs take more than " + (MAX_CHARS >> 20) + " MiB together; split the batch");
        } else if (faults.count() == 0 || givesN(grid)) {
            RowFaults.add(grid, faults);
        }
        faults.throwIfAny();
        return new BatchSpec(name, grid);
    }

    public @Nullable String name() {
        return name;
    }

    /** The varied paths, in the request's order. */
    public List<String> varied() {
        return grid.axes().stream().map(Axis::path).toList();
    }

    public int size() {
        return (int) grid.size();
    }

    /** A row, counted from 0. */
    public Row row(int index) {
        ExperimentSpec spec = SpecReader.read(grid.tree(Objects.checkIndex(index, size())));
        ObjectNode written = SpecWriter.writeSome(
                spec,
                field -> grid.axes().stream().anyMatch(axis -> axis.field().equals(field)));
        ObjectNode parameters = NODES.objectNode();
        for (int i = 0; i < grid.axes().size(); i++) {
            Axis axis = grid.axes().get(i);
            JsonNode field = written.path(axis.field());
            JsonNode value = axis.setting() == null ? field : field.path(axis.setting());
            parameters.set(axis.path(), tidy(grid.valueOn(i, index), value));
        }
        return new Row(parameters, spec);
    }

    /** The request in the API's own spelling and with its seed. Posting it again gives the same rows. */
    public ObjectNode request() {
        ObjectNode request = NODES.objectNode();
        if (name != null) {
            request.put("name", name);
        }
        request.set("base", tidyBase());
        ObjectNode vary = request.putObject("vary");
        for (int i = 0; i < grid.axes().size(); i++) {
            Axis axis = grid.axes().get(i);
            ArrayNode values = vary.putArray(axis.path());
            for (int value = 0; value < axis.values().size(); value++) {
                values.add(row(value * grid.stride(i)).parameters().get(axis.path()));
            }
        }
        return request;
    }

    private ObjectNode tidyBase() {
        ObjectNode base = NODES.objectNode();
        SpecWriter.write(row(0).spec()).forEachEntry((field, written) -> {
            JsonNode given = grid.base().path(Names.spelling(grid.base(), field));
            if (isGiven(given) && !varied().contains(field)) {
                base.set(field, tidy(given, written));
            }
        });
        return base;
    }

    /** What was {@code given}, spelled as it is {@code written}, but without defaults: they may differ between rows. */
    private static JsonNode tidy(JsonNode given, JsonNode written) {
        if (!isGiven(given) || written.isMissingNode()) {
            return given;
        }
        if (!written.isObject()) {
            return written;
        }
        ObjectNode settings = NODES.objectNode().set(SpecPaths.TYPE, written.get(SpecPaths.TYPE));
        written.forEachEntry((setting, value) -> {
            if (isGiven(given.path(Names.spelling(given, setting)))) {
                settings.set(setting, value);
            }
        });
        return settings.size() == 1 ? written.get(SpecPaths.TYPE) : settings;
    }

    private static ObjectNode seeded(JsonNode base) {
        ObjectNode copy = Grid.copy(base);
        String seed = Names.spelling(copy, "seed");
        return isGiven(copy.path(seed)) ? copy : copy.put(seed, SpecReader.drawSeed());
    }

    /** If not, and the request has other faults, n is probably in the part that could not be read. */
    private static boolean givesN(Grid grid) {
        return grid.base().has(Names.spelling(grid.base(), "n"))
                || grid.axes().stream().anyMatch(axis -> axis.field().equals("n"));
    }

    private static boolean isGiven(JsonNode value) {
        return !value.isMissingNode() && !value.isNull();
    }
}
