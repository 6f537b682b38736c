package dev.rollcall.lab.plugin;

import dev.rollcall.core.adversary.NamedPolicy;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.protocol.Protocol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a spec can name in this process. Plug-ins are loaded once, before any spec is read, and from one folder only. */
public final class Plugins {
    private static volatile List<PluginJar> loaded = List.of();

    private Plugins() {}

    /**
     * Takes the jars of a folder in place of any earlier ones, all or none.
     *
     * @param builtInAdversaries the names that no plug-in may take
     * @param vet throws {@link IllegalArgumentException} for an adversary that a spec cannot hold
     * @throws PluginException for a missing folder, a broken jar or a name used twice
     */
    public static void load(Path folder, List<String> builtInAdversaries, Consumer<NamedPolicy> vet) {
        List<PluginJar> jars =
                jarsIn(folder).stream().map(file -> PluginJar.open(file, vet)).toList();
        requireDistinct(
                "protocol",
                Catalog.protocols().stream().map(Protocol::name).toList(),
                jars,
                jar -> jar.protocols().stream().map(Protocol::name));
        requireDistinct(
                "adversary",
                builtInAdversaries,
                jars,
                jar -> jar.adversaries().stream().map(NamedPolicy::name));
        loaded = jars;
    }

    public static List<Plugin> all() {
        return loaded.stream().map(PluginJar::plugin).toList();
    }

    /** The built-in protocols, the default one first, and then those of the plug-ins. */
    public static List<Protocol<?>> protocols() {
        return Stream.concat(Catalog.protocols().stream(), loaded.stream().flatMap(jar -> jar.protocols().stream()))
                .toList();
    }

    public static List<String> protocolNames() {
        return protocols().stream().map(Protocol::name).toList();
    }

    public static Optional<Protocol<?>> protocol(String name) {
        return protocols().stream()
                .filter(protocol -> protocol.name().equals(name))
                .findFirst();
    }

    /** Asks a protocol all that can be asked without a trial, and throws if an answer will not do. */
    public static void tryOut(Protocol<?> protocol) {
        PluginJar.tryOut(protocol);
    }

    /** The adversaries of the plug-ins, each with its default settings. */
    public static List<NamedPolicy> adversaries() {
        return loaded.stream().flatMap(jar -> jar.adversaries().stream()).toList();
    }

    /** The plug-in that has this protocol; none for a built-in one. */
    public static List<Plugin> usedBy(Protocol<?> protocol) {
        return those(jar -> jar.has(protocol));
    }

    /** The plug-ins that have this spec's protocol or its adversary. */
    public static List<Plugin> usedBy(Spec spec) {
        return those(jar -> jar.has(spec.protocol())
                || jar.adversaries().stream()
                        .anyMatch(adversary -> adversary.getClass().isInstance(spec.adversary())));
    }

    private static List<Plugin> those(Predicate<PluginJar> test) {
        return loaded.stream().filter(test).map(PluginJar::plugin).toList();
    }

    private static List<Path> jarsIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new PluginException(
                    "The folder of plug-ins " + folder
                            + (Files.exists(folder)
                                    ? " is a file. Name the folder that holds it."
                                    : " does not exist."),
                    null);
        }
        try (Stream<Path> files = Files.list(folder)) {
            // A hidden file is what an editor or a copy from macOS leaves beside a jar.
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar"))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw new PluginException("The folder of plug-ins " + folder + " cannot be read.", unreadable);
        }
    }

    /** A spec may leave out hyphens, so names that differ only in them are one. */
    private static void requireDistinct(
            String kind, List<String> builtIn, List<PluginJar> jars, Function<PluginJar, Stream<String>> names) {
        Map<String, String> owners = new HashMap<>();
        builtIn.forEach(name -> owners.put(name.replace("-", ""), "Rollcall itself"));
        for (PluginJar jar : jars) {
            for (String name : names.apply(jar).toList()) {
                String earlier = owners.put(name.replace("-", ""), jar.plugin().name());
                if (earlier != null) {
                    throw new PluginException(
                            "The " + kind + " name " + name + " is used twice: by " + earlier + " and by "
                                    + jar.plugin().name() + ".",
                            null);
                }
            }
        }
    }
}
