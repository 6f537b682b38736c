package dev.rollcall.service.job;

import dev.rollcall.lab.batch.BatchEntry;
import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.batch.Standing;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.terms.Keywords;
import dev.rollcall.lab.terms.Term;
import dev.rollcall.service.platform.lifecycle.ArchiveEntry;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.function.ToIntFunction;
import tools.jackson.databind.json.JsonMapper;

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

    /** A JSON list. */
    private String terms = "[]";

    Batch() {}

    public Batch(String id, Plan<?> plan, List<Term> terms) {
        super(id);
        this.kind = plan.kind().batch().toString();
        this.varied = String.join("\n", plan.varied());
        this.rowCount = plan.size();
        this.skippedCount = plan.skipped().size();
        this.imported = plan.request() == null;
        this.terms = JsonMapper.shared().writeValueAsString(terms);
        describe(plan.labels(), Keywords.ofSweep(terms, plan.varied(), imported));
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
        List<Term> shared = List.of(JsonMapper.shared().readValue(terms, Term[].class));
        return new BatchEntry(
                heading(), standing, rowCount, skippedCount, varied(), shared, imported, departing, createdAt());
    }
}
