package dev.rollcall.service.experiment;

import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecWriter;
import java.util.List;

/**
 * All that is stored of an experiment when it is accepted. It is made before the transaction, since reading and writing
 * a long spec takes longer than a transaction may stand idle.
 *
 * @param trials up to the first look of its stopping rule
 * @param spec as JSON
 * @param parameters as JSON
 */
public record NewExperiment(
        Labels labels,
        String algorithm,
        String adversary,
        int n,
        int trials,
        List<Plugin> plugins,
        String spec,
        String parameters,
        List<String> warnings) {
    static NewExperiment of(ExperimentSpec spec, String parameters) {
        return new NewExperiment(
                new Labels(spec.name(), spec.tags(), spec.notes()),
                spec.spec().protocol().name(),
                SpecWriter.typeOf(spec.spec().adversary()),
                spec.spec().n(),
                spec.stoppingRule().nextLook(0),
                Plugins.usedBy(spec.spec()),
                SpecWriter.toJson(spec),
                parameters,
                spec.warnings());
    }
}
