package dev.rollcall.lab.bundle;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.sweep.CheckBatchSpec;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Rows that are checks. */
final class CheckContents implements Contents<CheckRequest> {
    /** A counterexample for each property, or an invariant. */
    private static final int LONGEST_RESULT = 4 << 20;

    @Override
    public String format() {
        return BundleDocument.OF_CHECKS;
    }

    @Override
    public CheckRequest read(JsonNode spec) {
        return CheckRequest.read(spec);
    }

    @Override
    public ObjectNode written(CheckRequest spec) {
        return CheckBatchSpec.written(spec);
    }

    @Override
    public List<String> fields() {
        return CheckBatchSpec.FIELDS;
    }

    @Override
    public List<Plugin> plugins(CheckRequest spec) {
        return Plugins.usedBy(spec.check().protocol());
    }

    @Override
    public long longestResult(CheckRequest spec) {
        return LONGEST_RESULT;
    }
}
