package dev.rollcall.lab.bundle;

import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.spec.SpecWriter;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Rows that are experiments. */
final class ExperimentContents implements Contents<ExperimentSpec> {
    @Override
    public String format() {
        return BundleDocument.OF_EXPERIMENTS;
    }

    @Override
    public ExperimentSpec read(JsonNode spec) {
        return SpecReader.read(spec);
    }

    @Override
    public ObjectNode written(ExperimentSpec spec) {
        return SpecWriter.writeSome(spec, field -> true);
    }

    @Override
    public List<String> fields() {
        return SpecPaths.fields();
    }

    @Override
    public List<Plugin> plugins(ExperimentSpec spec) {
        return Plugins.usedBy(spec.spec());
    }

    @Override
    public long longestResult(ExperimentSpec spec) {
        long bars = Math.min(spec.trials(), spec.spec().maxRounds());
        return (32 << 10) + 64 * bars;
    }
}
