package dev.rollcall.service.batch;

import dev.rollcall.service.platform.lifecycle.ArchiveEntry;
import dev.rollcall.service.platform.lifecycle.Labels;
import dev.rollcall.lab.sweep.BatchPlan;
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
}
