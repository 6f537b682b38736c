package dev.rollcall.service.experiment;

import dev.rollcall.lab.run.Heading;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.service.platform.web.Problem;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** Reads archived specs, and remembers the last few: a long script takes longer to read than a chunk takes to run. */
@Component
public class SpecCache {
    private final ExperimentDocuments documents;

    /** A spec holds its labels, which any node may change, so they are part of the key. */
    private final ConcurrentLruCache<Heading, Slot> recent = new ConcurrentLruCache<>(16, heading -> new Slot());

    SpecCache(ExperimentDocuments documents) {
        this.documents = documents;
    }

    /** A 409 if this node lacks a plug-in that the experiment runs. */
    public ExperimentSpec of(Experiment experiment) {
        requirePlugins(experiment);
        Slot slot = recent.get(experiment.heading());
        synchronized (slot) {
            ExperimentSpec spec = slot.spec.get();
            if (spec == null) {
                spec = experiment.specLength > ExperimentDocuments.SHORT_SPEC_LENGTH
                        ? readAlone(experiment.id())
                        : read(experiment.id());
                slot.spec = new SoftReference<>(spec);
            }
            return spec;
        }
    }

    /** As {@link #of}, for experiments that each need their spec once. The short specs come in one query. */
    public Function<Experiment, ExperimentSpec> ofSeveral(List<Experiment> experiments) {
        Map<String, String> texts = documents.shortSpecs(experiments);
        return experiment -> {
            requirePlugins(experiment);
            String text = texts.get(experiment.id());
            return text == null ? of(experiment) : SpecReader.fromJson(text);
        };
    }

    private static void requirePlugins(Experiment experiment) {
        experiment.missingPlugins().ifPresent(missing -> {
            throw Problem.conflict("This needs " + missing + ", which this node has not loaded (rollcall.plugins). "
                    + "The experiment's result, its list of trials and its stored traces can be read without it.");
        });
    }

    /** A long spec takes many times its length in memory while it is read. */
    private synchronized ExperimentSpec readAlone(String id) {
        return read(id);
    }

    private ExperimentSpec read(String id) {
        return SpecReader.fromJson(documents.spec(id));
    }

    private static final class Slot {
        SoftReference<ExperimentSpec> spec = new SoftReference<>(null);
    }
}
