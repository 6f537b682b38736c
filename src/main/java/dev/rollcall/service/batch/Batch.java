package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.service.platform.lifecycle.ArchiveEntry;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.stream.Stream;

/** A batch's row. Only its labels change: status and progress are those of its experiments. */
@Entity
class Batch extends ArchiveEntry {
    int rowCount;
    int skippedCount;

    /** One dotted path a line. */
    String varied = "";

    Batch() {}

    Batch(String id, BatchPlan plan) {
        super(id);
        this.varied = String.join("\n", plan.varied());
        describe(new Labels(plan.name(), plan.tags(), plan.notes()), Stream.of(varied));
        this.rowCount = plan.size();
        this.skippedCount = plan.skipped().size();
    }

    List<String> variedPaths() {
        return varied.lines().toList();
    }

    /** Without its rows. */
    BatchView view(List<RowCounts> tallies) {
        Labels labels = new Labels(name(), tags(), notes());
        return BatchView.of(
                id(), new BatchView.Head(labels, rowCount, skippedCount, variedPaths()), createdAt(), tallies);
    }
}
