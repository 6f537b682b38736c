package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.output.RowLabel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Gathers the faults of a batch's rows, and reports each once, at the place in the request that it came from. */
final class RowFaults {
    /** A fault as the request has it, and the number of rows that have that part of the request. */
    private record Source(InputFault fault, int rows) {}

    /** Where a fault was first seen, and how often. */
    private record Seen(int firstRow, int rows) {}

    private final Grid grid;
    private final Map<Source, Seen> found = new LinkedHashMap<>();

    RowFaults(Grid grid) {
        this.grid = grid;
    }

    void add(int combination, List<InputFault> faults) {
        for (InputFault fault : isFull() ? List.<InputFault>of() : faults) {
            found.merge(
                    source(fault, combination),
                    new Seen(combination, 1),
                    (first, again) -> new Seen(first.firstRow(), first.rows() + 1));
        }
    }

    /** Whether there are more than an answer lists. */
    boolean isFull() {
        return found.size() > InputFaults.MAX_FAULTS;
    }

    void reportTo(InputFaults faults) {
        found.forEach((source, seen) -> {
            // A fault that only some of those rows have comes from a combination.
            String where = seen.rows() < source.rows() ? " (in the row with " + values(seen.firstRow()) + ")" : "";
            faults.add(source.fault().field(), source.fault().message() + where);
        });
    }

    private Source source(InputFault fault, int combination) {
        int rows = (int) grid.size();
        Source source = new Source(new InputFault("base." + fault.field(), fault.message()), rows);
        int longest = 0;
        for (int i = 0; i < grid.dimensions().size(); i++) {
            Dimension dimension = grid.dimensions().get(i);
            int index = grid.indexOn(i, combination);
            for (VariedPath path : dimension.alternative(index).keySet()) {
                String text = path.toString();
                if (text.length() > longest && Field.isWithin(fault.field(), text)) {
                    longest = text.length();
                    String field = dimension.place(index, path) + fault.field().substring(longest);
                    source = new Source(new InputFault(field, fault.message()), rows / dimension.size());
                }
            }
        }
        return fault.field().equals(InputFault.BODY) ? new Source(fault, 0) : source;
    }

    private String values(int combination) {
        ObjectNode typed = SpecTrees.object();
        grid.values(combination)
                .forEach((path, value) ->
                        typed.set(path.toString(), value.isNull() ? StringNode.valueOf("null") : value));
        return RowLabel.of(typed);
    }
}
