package dev.rollcall.service.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names tasks after what can run them: the format of what they read and write, the engine, and the plug-ins. */
final class TaskNames {
    /**
     * Goes up with any change that an earlier release would misread or leave out: in specs, summaries, chunks, results,
     * traces or a task's data. The names that it replaces then join those of the releases, which are taken for ever.
     */
    private static final int FORMAT = 3;

    static final String TRIALS = trials(Simulation.VERSION, "");
    static final String ROWS = "rows-" + FORMAT;
    static final String TRACES = "traces-" + FORMAT;
    static final String RELEASED_ROWS = "rows-1";
    static final String RELEASED_TRACES = "traces-1";

    private TaskNames() {}

    static String of(Experiment experiment) {
        return trials(experiment.engineVersion(), PluginSuffix.of(experiment.plugins()));
    }

    /** What versions 0.1.0 and 0.2.0 call its tasks. */
    static String released(Experiment experiment) {
        return releasedTrials(experiment.engineVersion(), PluginSuffix.of(experiment.plugins()));
    }

    /** Older engines' too, whose experiments start over. */
    static List<String> trialsTakenHere() {
        return IntStream.rangeClosed(0, Simulation.VERSION)
                .boxed()
                .flatMap(engine -> PluginSuffix.loadedHere()
                        .flatMap(suffix -> Stream.of(trials(engine, suffix), releasedTrials(engine, suffix))))
                .toList();
    }

    private static String trials(int engine, String pluginSuffix) {
        return "trials-" + FORMAT + "-engine-" + engine + pluginSuffix;
    }

    private static String releasedTrials(int engine, String pluginSuffix) {
        return "trials-" + engine + pluginSuffix;
    }
}
