package dev.rollcall.lab.table;

import dev.rollcall.lab.run.Wording;
import java.util.List;

/** How one kind of job stands in a table, in each format. */
public sealed interface Columns permits ExperimentColumns, CheckColumns {
    Columns OF_EXPERIMENTS = new ExperimentColumns();
    Columns OF_CHECKS = new CheckColumns();

    /** The row as JSON has it. */
    Object shown(TableRow row, Wording wording);

    /** What one job is called. */
    String noun();

    /** The columns of a CSV that follow the row's labels and status. */
    List<Column> csv(Layout layout);

    /** The columns of text and LaTeX that follow the row's labels. */
    List<Column> printed(Layout layout);
}
