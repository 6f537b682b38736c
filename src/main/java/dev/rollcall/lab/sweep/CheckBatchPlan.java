package dev.rollcall.lab.sweep;

import dev.rollcall.lab.check.CheckRequest;
import tools.jackson.databind.node.ObjectNode;

/** The plan of a batch of checks. */
public interface CheckBatchPlan extends Plan<CheckBatchPlan.Row> {
    /** One check of a batch, with the value that each varied path has in it; null where it has no use for one. */
    record Row(ObjectNode parameters, CheckRequest request) {}
}
