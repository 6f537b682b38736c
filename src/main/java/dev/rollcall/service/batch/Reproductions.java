package dev.rollcall.service.batch;

import dev.rollcall.lab.table.ResultRow;
import java.util.List;

/** Knows what a bundle claimed for the rows of a batch that was imported from it. */
public interface Reproductions {
    /** Some rows of an import, in the same order, with {@link ResultRow#withReproduction} on those that have ended. */
    List<ResultRow> judge(String batchId, List<ResultRow> someRows);
}
