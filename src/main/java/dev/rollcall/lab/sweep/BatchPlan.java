package dev.rollcall.lab.sweep;

import dev.rollcall.lab.spec.ExperimentSpec;
import tools.jackson.databind.node.ObjectNode;

/** The plan of a batch of experiments. */
public interface BatchPlan extends Plan<BatchPlan.Row> {
    /** One experiment of a batch, with the value that each varied path has in it; null where it has no use for one. */
    record Row(ObjectNode parameters, ExperimentSpec spec) {}
}
