package dev.rollcall.lab.job;

import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.Reading;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.table.Columns;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Experiments, which run some trials of a spec. */
final class ExperimentKind implements JobKind<ExperimentSpec> {
    @Override
    public Kind single() {
        return Kind.EXPERIMENT;
    }

    @Override
    public Kind batch() {
        return Kind.BATCH;
    }

    @Override
    public List<String> fields() {
        return SpecPaths.fields();
    }

    @Override
    public ExperimentSpec read(JsonNode request, Reading reading) {
        return SpecReader.read(request, reading);
    }

    @Override
    public List<InputFault> faultsOfForm(JsonNode request) {
        return SpecReader.faultsOfForm(request);
    }

    @Override
    public List<String> fieldsUnusedBy(JsonNode deciding) {
        return SpecPaths.fieldsUnusedBy(deciding.path("algorithm"));
    }

    @Override
    public String json(ExperimentSpec spec) {
        return SpecWriter.toJson(spec);
    }

    @Override
    public ObjectNode written(ExperimentSpec spec) {
        return SpecWriter.writeInFull(spec);
    }

    @Override
    public Labels labels(ExperimentSpec spec) {
        return spec.labels();
    }

    @Override
    public List<String> warnings(ExperimentSpec spec) {
        return spec.warnings();
    }

    @Override
    public List<Plugin> plugins(ExperimentSpec spec) {
        return Plugins.usedBy(spec.spec());
    }

    @Override
    public boolean hasTrials() {
        return true;
    }

    @Override
    public Long seed(ExperimentSpec spec) {
        return spec.spec().seed();
    }

    @Override
    public Progress unstarted(ExperimentSpec spec) {
        return new Progress(0, spec.stoppingRule().nextLook(0));
    }

    @Override
    public Runner<ExperimentSpec> runner(int threads, Runner.Aim aim) {
        return new TrialRunner(threads, aim);
    }

    @Override
    public Columns columns() {
        return Columns.OF_EXPERIMENTS;
    }

    @Override
    public String bundleFormat() {
        return "rollcall-bundle/1";
    }

    @Override
    public long longestResult(ExperimentSpec spec) {
        long bars = Math.min(spec.trials(), spec.spec().maxRounds());
        return (32 << 10) + 64 * bars;
    }
}
