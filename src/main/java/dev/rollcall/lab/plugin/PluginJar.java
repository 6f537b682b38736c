package dev.rollcall.lab.plugin;

import dev.rollcall.core.adversary.Attack;
import dev.rollcall.core.adversary.NamedPolicy;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Protocol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;

/** One jar, opened in a class loader of its own, with what it provides. */
record PluginJar(Plugin plugin, List<Protocol<?>> protocols, List<NamedPolicy> adversaries) {
    /**
     * Opens a jar, and tries what can be tried without a trial.
     *
     * @param vet throws {@link IllegalArgumentException} for an adversary that a spec cannot hold
     */
    static PluginJar open(Path file, Consumer<NamedPolicy> vet) {
        try {
            return Watchdog.watchLoading(() -> read(file, vet));
        } catch (RunawayException runaway) {
            throw new PluginException("The plug-in " + file + " cannot be loaded. " + runaway.getMessage(), runaway);
        }
    }

    private static PluginJar read(Path file, Consumer<NamedPolicy> vet) {
        try {
            Plugin plugin =
                    new Plugin(String.valueOf(file.getFileName()), DigestUtils.sha256Hex(Files.readAllBytes(file)));
            ClassLoader loader = new PluginLoader(file);
            List<Protocol<?>> protocols = new ArrayList<>();
            provided(Protocol.class, loader).forEach(protocols::add);
            List<NamedPolicy> adversaries = provided(NamedPolicy.class, loader);
            // An attack is looked up in the first trial, and one that cannot be made would fail only there.
            List<Attack> attacks = provided(Attack.class, loader);
            if (protocols.isEmpty() && adversaries.isEmpty()) {
                throw new IllegalArgumentException((attacks.isEmpty() ? "it lists nothing" : "it lists only attacks")
                        + ". Name each protocol's class in META-INF/services/" + Protocol.class.getName()
                        + ", and each adversary's in META-INF/services/" + NamedPolicy.class.getName());
            }
            protocols.forEach(PluginJar::tryOut);
            for (NamedPolicy adversary : adversaries) {
                requireLabels(adversary.name(), adversary.description());
                vet.accept(adversary);
            }
            return new PluginJar(plugin, protocols, adversaries);
        } catch (IOException unreadable) {
            throw broken(file, "it cannot be read as a jar (" + unreadable.getMessage() + ")", unreadable);
        } catch (UnsupportedClassVersionError tooNew) {
            throw broken(
                    file,
                    "it was compiled for a newer Java than this one, "
                            + Runtime.version().feature(),
                    tooNew);
        } catch (RuntimeException | LinkageError | ServiceConfigurationError | StackOverflowError fault) {
            throw broken(file, inWords(fault), fault);
        }
    }

    /** Whether this is one of its protocols, with any constants. */
    boolean has(Protocol<?> protocol) {
        return protocols.stream().anyMatch(own -> own.getClass() == protocol.getClass());
    }

    private static <T> List<T> provided(Class<T> service, ClassLoader loader) {
        return ServiceLoader.load(service, loader).stream()
                .filter(provider -> loader.equals(provider.type().getClassLoader()))
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    static void tryOut(Protocol<?> protocol) {
        requireLabels(protocol.name(), protocol.description());
        Objects.requireNonNull(protocol.source(), "source() gives null");
        Objects.requireNonNull(protocol.resilience(), "resilience() gives null");
        if (protocol.largestInput() < 1) {
            throw new IllegalArgumentException(protocol.name() + " must take the inputs 0 and 1");
        }
        Outline.of(protocol);
        if (!protocol.start(0).equals(protocol.start(0))) {
            throw new IllegalArgumentException(
                    "the states of " + protocol.name() + " must compare by their contents: make them records");
        }
    }

    private static void requireLabels(String name, String description) {
        Names.requireWellFormed("the name", name);
        Objects.requireNonNull(description, "description() gives null");
    }

    private static String inWords(Throwable fault) {
        Throwable cause = fault.getCause();
        if (fault instanceof NoClassDefFoundError && cause instanceof ClassNotFoundException) {
            return "it needs the class " + cause.getMessage() + ", which is not in the jar. A plug-in sees only its own"
                    + " jar and Rollcall, so put the classes of its libraries into the jar";
        }
        String own = fault instanceof IllegalArgumentException || fault instanceof ServiceConfigurationError
                ? String.valueOf(fault.getMessage())
                : fault.toString();
        return cause == null ? own : own + ": " + inWords(cause);
    }

    private static PluginException broken(Path file, String why, Throwable cause) {
        return new PluginException("The plug-in " + file + " is broken: " + why + ".", cause);
    }
}
