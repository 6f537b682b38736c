package dev.rollcall.sampling;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.experiment.Experiment;
import dev.rollcall.plugin.Plugin;
import dev.rollcall.plugin.Plugins;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names an experiment's tasks after what can run them: the engine's version and the checksums of its plug-ins. A node
 * leaves alone the names that it does not know.
 */
final class TaskNames {
    static final String BUILT_IN = of(Simulation.VERSION, Stream.of());

    private TaskNames() {}

    static String of(Experiment experiment) {
        return of(experiment.engineVersion(), experiment.plugins().stream());
    }

    /** Older engines' too, whose experiments start over. A spec has at most two plug-ins: a protocol and an adversary. */
    static List<String> takenHere() {
        List<List<Plugin>> choices = Stream.concat(
                        Stream.of(List.<Plugin>of()),
                        Plugins.all().stream()
                                .flatMap(one -> Plugins.all().stream().map(other -> List.of(one, other))))
                .toList();
        return IntStream.rangeClosed(0, Simulation.VERSION)
                .boxed()
                .flatMap(version -> choices.stream().map(plugins -> of(version, plugins.stream())))
                .distinct()
                .toList();
    }

    private static String of(int engineVersion, Stream<Plugin> plugins) {
        return "trials-" + engineVersion
                + plugins.map(plugin -> "+" + plugin.checksum())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining());
    }
}
