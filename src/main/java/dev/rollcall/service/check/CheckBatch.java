package dev.rollcall.service.check;

import dev.rollcall.lab.sweep.CheckBatchPlan;
import dev.rollcall.service.batch.BatchEntry;
import jakarta.persistence.Entity;

/** A batch of checks. */
@Entity
class CheckBatch extends BatchEntry {
    private boolean imported;

    CheckBatch() {}

    /** Only a bundle gives its rows one by one, and so has no request. */
    CheckBatch(String id, CheckBatchPlan plan) {
        super(id, plan);
        this.imported = plan.request() == null;
    }

    @Override
    protected boolean ofChecks() {
        return true;
    }

    @Override
    protected boolean imported() {
        return imported;
    }
}
