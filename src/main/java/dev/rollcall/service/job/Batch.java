package dev.rollcall.service.job;

import dev.rollcall.lab.batch.BatchEntry;
import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.batch.Standing;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.service.platform.lifecycle.ArchiveEntry;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** A batch of either kind. Only its labels change: status and progress are those of its rows. */
@Entity
public class Batch extends ArchiveEntry {
    /** As a request names it. */
    private String kind = "";

    private int rowCount;
    private int skippedCount;

    /** One dotted path a line. */
    private String varied = "";

    private boolean imported;

    Batch() {}

    public Batch(String id, Plan<?> plan) {
        super(id);
        this.kind = plan.kind().batch().toString();
        this.varied = String.join("\n", plan.varied());
        describe(plan.labels(), Stream.of(varied));
        this.rowCount = plan.size();
        this.skippedCount = plan.skipped().size();
        this.imported = plan.request() == null;
    }

    public boolean isOf(JobKind<?> jobs) {
        return kind.equals(jobs.batch().toString());
    }

    public boolean imported() {
        return imported;
    }

    public List<String> varied() {
        return varied.lines().toList();
    }

    /** As a list has it. {@code notReproduced} is asked only of an import that has ended. */
    public BatchEntry entry(List<RowCounts> tallies, ToIntFunction<Standing> notReproduced) {
        Standing standing = Standing.of(rowCount, tallies);
        Integer departing = imported && standing.status().ended() ? notReproduced.applyAsInt(standing) : null;
        return new BatchEntry(heading(), standing, rowCount, skippedCount, varied(), imported, departing, createdAt());
    }
}
