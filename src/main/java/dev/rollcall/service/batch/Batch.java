package dev.rollcall.service.batch;

import dev.rollcall.lab.sweep.BatchPlan;
import jakarta.persistence.Entity;
import org.hibernate.annotations.Formula;

/** A batch of experiments. */
@Entity
class Batch extends BatchEntry {
    @Formula("(exists (select 1 from imported_batch i where i.batch_id = id))")
    private boolean imported;

    Batch() {}

    Batch(String id, BatchPlan plan) {
        super(id, plan);
    }

    @Override
    protected boolean ofChecks() {
        return false;
    }

    @Override
    protected boolean imported() {
        return imported;
    }
}
