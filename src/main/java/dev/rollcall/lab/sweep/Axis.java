package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** One entry of a batch's {@code vary}: a path, and the values to try there, as a range or a list of values and ranges. */
final class Axis implements Dimension {
    private final VariedPath path;
    private final boolean listed;
    private final List<JsonNode> values = new ArrayList<>();

    /** For each value, the number of the list's entry that it comes from. */
    private final List<Integer> entries = new ArrayList<>();

    /** The entries that are ranges, by their numbers. */
    private final Map<Integer, ValueRange> ranges = new HashMap<>();

    private Axis(VariedPath path, boolean listed) {
        this.path = path;
        this.listed = listed;
    }

    /** The axes that are not at fault. {@code {"a": {"b": [...]}}} is read as {@code {"a.b": [...]}}. */
    static List<Axis> readAll(Field vary, List<String> fields) {
        List<Axis> axes = new ArrayList<>();
        vary.object().node().forEachEntry((key, given) -> add(axes, vary, key, given, fields));
        return axes;
    }

    private static void add(List<Axis> axes, Field vary, String key, JsonNode given, List<String> fields) {
        VariedPath path = VariedPath.read(vary, key, given, fields);
        if (path == null) {
            return;
        }
        Field field = vary.child(path.toString(), given);
        if (given.isNull() || (given.isContainer() && given.isEmpty())) {
            field.fault("must list at least one value");
        } else if (given.isObject() && path.hasSettings()) {
            given.forEachEntry((setting, nested) -> add(axes, vary, path + "." + setting, nested, fields));
        } else if (axes.stream().anyMatch(other -> other.path().equals(path))) {
            field.fault("is given twice; keep one");
        } else {
            Axis axis = new Axis(path, !given.isObject() || path.isType());
            if (axis.listed ? axis.readList(vary, field) : axis.readRange(field, 0)) {
                axes.add(axis);
            }
        }
    }

    private boolean readList(Field vary, Field list) {
        List<JsonNode> given = list.node().isArray() ? List.copyOf(list.node().values()) : List.of(list.node());
        boolean whole = true;
        for (int entry = 0; entry < given.size(); entry++) {
            JsonNode value = given.get(entry);
            if (value.isObject() && !path.takesObjects()) {
                if (values.size() > Sweep.MAX_ROWS) {
                    list.fault(ValueRange.TOO_LONG);
                    return false;
                }
                whole &= readRange(vary.child(path + "[" + entry + "]", value), entry);
            } else if (value.isNull() && path.field().equals("seed")) {
                list.fault("must list seeds, not null");
                return false;
            } else {
                values.add(SpecTrees.respelled(path, value));
                entries.add(entry);
            }
        }
        return whole;
    }

    private boolean readRange(Field field, int entry) {
        ValueRange range = ValueRange.read(field);
        if (range == null) {
            return false;
        }
        ranges.put(entry, range);
        for (JsonNode value : range.values()) {
            values.add(value);
            entries.add(entry);
        }
        return true;
    }

    VariedPath path() {
        return path;
    }

    /** The range or the list, as a request has it. */
    JsonNode toJson(Spellings spellings) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (int index = 0; index < values.size(); index++) {
            if (entries.get(index) == list.size()) {
                ValueRange range = ranges.get(list.size());
                list.add(range == null ? spellings.tidy(path, values.get(index)) : range.toJson());
            }
        }
        return listed ? list : list.get(0);
    }

    @Override
    public List<VariedPath> paths() {
        return List.of(path);
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public Map<VariedPath, JsonNode> alternative(int index) {
        return Map.of(path, values.get(index));
    }

    @Override
    public String place(int index, VariedPath given) {
        return "vary." + path + "[" + (listed ? entries.get(index) : index) + "]";
    }
}
