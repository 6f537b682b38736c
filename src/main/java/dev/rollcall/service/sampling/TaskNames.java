package dev.rollcall.service.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import java.util.List;
import java.util.stream.IntStream;

/** Names an experiment's tasks after what can run them: the engine's version and its plug-ins. */
final class TaskNames {
    static final String BUILT_IN = of(Simulation.VERSION, "");

    private TaskNames() {}

    static String of(Experiment experiment) {
        return of(experiment.engineVersion(), PluginSuffix.of(experiment.plugins()));
    }

    /** Older engines' too, whose experiments start over. */
    static List<String> takenHere() {
        return IntStream.rangeClosed(0, Simulation.VERSION)
                .boxed()
                .flatMap(version -> PluginSuffix.loadedHere().map(suffix -> of(version, suffix)))
                .toList();
    }

    private static String of(int engineVersion, String pluginSuffix) {
        return "trials-" + engineVersion + pluginSuffix;
    }
}
