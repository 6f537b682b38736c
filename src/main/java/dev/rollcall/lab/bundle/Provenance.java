package dev.rollcall.lab.bundle;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.databind.JsonNode;

/** Says where the engine and the plug-ins that made a result are not the ones here. That alone is no discrepancy. */
final class Provenance {
    static final String PLUGINS = "plugins";

    /** A spec has one protocol and one adversary. */
    private static final int MAX_PLUGINS = 2;

    private static final int CHECKSUM_DIGITS = 64;

    private Provenance() {}

    static Stream<String> remarks(Stream<Integer> engineVersions, JsonNode result, List<Plugin> used) {
        Stream<String> engines = engineVersions
                .filter(version -> version != Simulation.VERSION)
                .distinct()
                .map(version -> "The bundle is from engine version " + version + ", and this is engine version "
                        + Simulation.VERSION + ", whose results may differ.");
        Stream<String> plugins = pluginsBeyond(used, result)
                .map(plugin -> "The bundle was made with the plug-in " + plugin + ", which is not what runs here.");
        return Stream.concat(engines, plugins);
    }

    /** The refusal of a spec, led by the plug-ins that its result names and that are not loaded. */
    static InvalidInputException withMissingPlugins(InvalidInputException refusal, JsonNode result) {
        List<InputFault> faults = new ArrayList<>();
        pluginsBeyond(Plugins.all(), result)
                .map(plugin -> "needs the plug-in " + plugin + ", which is not loaded; put it in a folder, and name"
                        + " that with --rollcall.plugins=DIR")
                .forEach(message -> faults.add(new InputFault(InputFault.BODY, message)));
        faults.addAll(refusal.faults());
        return new InvalidInputException(faults);
    }

    private static Stream<String> pluginsBeyond(List<Plugin> present, JsonNode result) {
        List<String> checksums = present.stream().map(Plugin::checksum).toList();
        return result.path(PLUGINS)
                .valueStream()
                .filter(plugin -> !checksums.contains(plugin.path("checksum").asString("")))
                .limit(MAX_PLUGINS)
                .map(plugin -> TypedText.quote(plugin.path("name").asString("")) + " (SHA-256 "
                        + StringUtils.left(plugin.path("checksum").asString(""), CHECKSUM_DIGITS) + ")");
    }
}
