package dev.rollcall.lab.batch;

import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.table.Row;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import tools.jackson.databind.JsonNode;

/** Where the rows of a table are kept: in the archive, or in the files of one command. Any that have gone are left out. */
public interface RowSource {
    /** A few rows at once, by their keys and in that order. */
    Map<String, Row> rows(List<String> keys);

    /** Any number of rows, which load as they are walked. */
    default List<Row> walk(List<String> keys) {
        return new LazyList<>(keys, some -> List.copyOf(rows(some).values()));
    }

    /** Hands over, in order, the key and the spec as JSON of each of any number of rows. */
    void specs(List<String> keys, BiConsumer<String, String> action);

    /** The same for their parameters. */
    void parameters(List<String> keys, BiConsumer<String, JsonNode> action);
}
