package dev.rollcall.sweep;

import static java.util.stream.Collectors.joining;

import dev.rollcall.input.Fault;
import dev.rollcall.input.Faults;
import dev.rollcall.input.Field;
import dev.rollcall.input.InvalidInputException;
import dev.rollcall.input.Names;
import dev.rollcall.spec.Reading;
import dev.rollcall.spec.SpecReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks every row of a batch, and reports each fault once, at the place in the request that it came from. */
final class RowFaults {
    /** A fault as the request has it, and the number of rows that have that part of the request. */
    private record Source(Fault fault, int rows) {}

    /** Where a fault was first seen, and how often. */
    private record Seen(int firstRow, int rows) {}

    private RowFaults() {}

    static void add(Grid grid, Faults faults) {
        Map<Source, Seen> found = new LinkedHashMap<>();
        Reading reading = new Reading();
        int size = (int) grid.size();
        for (int row = 0; row < size && found.size() <= Faults.MAX_FAULTS && !reading.isSpent(); row++) {
            try {
                SpecReader.read(grid.tree(row), reading);
            } catch (InvalidInputException invalid) {
                for (Fault fault : invalid.faults()) {
                    found.merge(
                            source(fault, grid, row),
                            new Seen(row, 1),
                            (first, again) -> new Seen(first.firstRow(), first.rows() + 1));
                }
            }
        }
        found.forEach((source, seen) -> {
            // A fault that only some of those rows have comes from a combination.
            String where =
                    seen.rows() < source.rows() ? " (in the row with " + values(grid, seen.firstRow()) + ")" : "";
            faults.add(source.fault().field(), source.fault().message() + where);
        });
    }

    private static Source source(Fault fault, Grid grid, int row) {
        int rows = (int) grid.size();
        Source source = new Source(new Fault("base." + fault.field(), fault.message()), rows);
        int longest = 0;
        for (int i = 0; i < grid.axes().size(); i++) {
            Axis axis = grid.axes().get(i);
            String path = axis.path();
            if (path.length() > longest && Field.isWithin(fault.field(), path)) {
                longest = path.length();
                String field = "vary." + path + "[" + grid.indexOn(i, row) + "]"
                        + fault.field().substring(longest);
                source = new Source(
                        new Fault(field, fault.message()), rows / axis.values().size());
            }
        }
        return fault.field().equals(Fault.BODY) ? new Source(fault, 0) : source;
    }

    private static String values(Grid grid, int row) {
        return IntStream.range(0, grid.axes().size())
                .mapToObj(i -> grid.axes().get(i).path() + " = "
                        + Names.shorten(grid.valueOn(i, row).toString()))
                .collect(joining(", "));
    }
}
