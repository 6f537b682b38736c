package dev.rollcall.lab.table;

import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What an experiment and a check have in common as rows of a table. */
public interface TableRow {
    String PARAMETERS = "The value that it ran with for each path in `varied`; null where it has no use for one.";
    String SETTINGS = "The same for each path in `shown`.";
    String REPRODUCED = "Whether its figures equal the bundle's. Only in an import, once it has ended.";
    String DISCREPANCIES = "Where it departs from the bundle. Given together with `reproduced`.";

    /** That of the experiment or the check. Null on the command line, which archives nothing. */
    @Nullable
    String id();

    @Nullable
    String name();

    JsonNode parameters();

    JsonNode settings();

    Status status();

    Progress progress();

    /** As JSON. Null until it has completed. */
    @Nullable
    String result();

    /** As JSON, the figures so far of a row that has no result. */
    default @Nullable String partial() {
        return null;
    }

    default List<String> warnings() {
        return List.of();
    }

    default @Nullable Difference difference() {
        return null;
    }

    @Nullable
    String error();

    int engineVersion();

    @Nullable
    Boolean reproduced();

    TableRow withSettings(JsonNode values);
}
