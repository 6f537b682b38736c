package dev.rollcall.lab.spec;

import dev.rollcall.lab.plugin.Plugins;
import java.nio.file.Path;

/** Makes the protocols and adversaries in a folder of jars available to specs. */
public final class PluginFolder {
    private PluginFolder() {}

    /** Throws {@link dev.rollcall.lab.plugin.PluginException} for a missing folder, a broken jar or a name used twice. */
    public static void load(Path folder) {
        Plugins.load(folder, TypedFields.builtInAdversaries(), TypedFields::typeOf);
        TypedFields.extendAdversaries(Plugins.adversaries());
    }
}
