package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.service.platform.lifecycle.ArchiveEntry;
import jakarta.persistence.MappedSuperclass;
import java.util.List;
import java.util.stream.Stream;

/** What is stored of a batch of either kind. Only its labels change: status and progress are those of its rows. */
@MappedSuperclass
public abstract class BatchEntry extends ArchiveEntry {
    private int rowCount;
    private int skippedCount;

    /** One dotted path a line. */
    private String varied = "";

    protected BatchEntry() {}

    protected BatchEntry(String id, Plan<?> plan) {
        super(id);
        this.varied = String.join("\n", plan.varied());
        describe(new Labels(plan.name(), plan.tags(), plan.notes()), Stream.of(varied));
        this.rowCount = plan.size();
        this.skippedCount = plan.skipped().size();
    }

    protected abstract boolean ofChecks();

    protected abstract boolean imported();

    List<String> variedPaths() {
        return varied.lines().toList();
    }

    BatchView view(List<RowCounts> tallies) {
        BatchView.Head head =
                new BatchView.Head(heading(), ofChecks(), imported(), rowCount, skippedCount, variedPaths());
        return BatchView.of(head, createdAt(), tallies);
    }
}
