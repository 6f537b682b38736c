package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ends a task's name with the checksums of the plug-ins that it needs. A node leaves alone the names that it does not
 * know, so only one with the very same jars takes the task.
 */
public final class PluginSuffix {
    private PluginSuffix() {}

    /** Empty if there are none. */
    public static String of(List<Plugin> plugins) {
        return plugins.stream()
                .map(plugin -> "+" + plugin.checksum())
                .distinct()
                .sorted()
                .collect(Collectors.joining());
    }

    /** All that this node can run, the empty one first. A job has at most two: a protocol's and an adversary's. */
    public static Stream<String> loadedHere() {
        List<Plugin> loaded = Plugins.all();
        return Stream.concat(
                        Stream.of(""),
                        loaded.stream().flatMap(one -> loaded.stream().map(other -> of(List.of(one, other)))))
                .distinct();
    }
}
