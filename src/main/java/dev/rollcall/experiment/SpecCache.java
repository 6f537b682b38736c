package dev.rollcall.experiment;

import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecReader;
import java.lang.ref.SoftReference;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** Reads archived specs, and remembers the last few: a long script takes longer to read than a chunk takes to run. */
@Component
public class SpecCache {
    private final ExperimentDocuments documents;
    private final ConcurrentLruCache<String, Slot> recent = new ConcurrentLruCache<>(16, id -> new Slot());

    SpecCache(ExperimentDocuments documents) {
        this.documents = documents;
    }

    public ExperimentSpec of(Experiment experiment) {
        Slot slot = recent.get(experiment.id());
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
