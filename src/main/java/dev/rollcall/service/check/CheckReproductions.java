package dev.rollcall.service.check;

import dev.rollcall.lab.table.CheckRow;
import java.util.List;

/** Knows what a bundle claimed for the checks of a batch that was imported from it. */
public interface CheckReproductions {
    /** Some rows of an import, in the same order, with {@link CheckRow#withReproduction} on those that have ended. */
    List<CheckRow> judge(String batchId, List<CheckRow> someRows);
}
