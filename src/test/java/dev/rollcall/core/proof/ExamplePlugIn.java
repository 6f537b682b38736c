package dev.rollcall.core.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.lab.plugin.PluginJars;
import dev.rollcall.support.Folders;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.reflect.ConstructorUtils;

/** The protocols of the example plug-in, compiled from their own source. */
public final class ExamplePlugIn {
    private static final Map<String, Class<?>> COMPILED = new HashMap<>();

    private ExamplePlugIn() {}

    public static Protocol<?> threeQuarters(Share enough) {
        return load("ThreeQuarters", "", "", enough);
    }

    static Protocol<?> threeQuartersInPlainRounds() {
        return load("ThreeQuarters", "simulated(", "plain(", new Share(3, 4));
    }

    static Protocol<?> gradedAgreement(Share enough) {
        return load("GradedAgreement", "", "", enough);
    }

    /** One that has no constants, by the name of its class. */
    public static Protocol<?> named(String name) {
        return load(name, "", "");
    }

    private static synchronized Protocol<?> load(String name, String text, String replacement, Object... constants) {
        try {
            if (!COMPILED.containsKey(name + text)) {
                String source = Files.readString(Path.of("examples/plugin/src/main/java/example", name + ".java"));
                assertThat(source).contains(text);
                Path jar =
                        PluginJars.write(Folders.temporary().resolve("example.jar"), source.replace(text, replacement));
                ClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()}, Protocol.class.getClassLoader());
                COMPILED.put(name + text, loader.loadClass("example." + name));
            }
            return (Protocol<?>) ConstructorUtils.invokeConstructor(COMPILED.get(name + text), constants);
        } catch (IOException | ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
