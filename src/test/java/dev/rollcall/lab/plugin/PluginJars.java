package dev.rollcall.lab.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.NamedPolicy;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.lab.spec.PluginFolder;
import dev.rollcall.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles plug-ins for tests. Each is one public type in the package {@code example}. */
public final class PluginJars {
    /** An adversary with one setting, which backs that value in every round. */
    public static final String STUBBORN = """
            package example;
            import dev.rollcall.core.adversary.*;
            import java.util.List;
            public record Stubborn(int value) implements NamedPolicy {
                public Stubborn() { this(0); }
                public String name() { return "stubborn"; }
                public String description() { return "Backs one value in every round."; }
                public Adversary start(Arena arena) {
                    return turn -> turn.relays() ? List.of() : List.of(turn.say(turn.impersonated(), arena.all(), turn.voteFor(value)));
                }
            }
            """;

    private PluginJars() {}

    /** The source of the example plug-in, whose protocol is {@code three-quarters}. */
    public static String example() throws IOException {
        return Files.readString(Path.of("examples/plugin/src/main/java/example/ThreeQuarters.java"));
    }

    /** Writes a jar of this source, listed as the protocol or the adversary that it is. */
    public static Path write(Path jar, String source) throws IOException {
        return write(
                jar, source, arguments -> ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    }

    static Path write(Path jar, String source, ToIntFunction<String[]> javac) throws IOException {
        Matcher declared = Pattern.compile("public record (\\w+)").matcher(source);
        assertThat(declared.find()).isTrue();
        Path classes = Folders.temporary();
        Path file = Files.writeString(Folders.temporary().resolve(declared.group(1) + ".java"), source);
        assertThat(javac.applyAsInt(new String[] {
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes.toString(),
                    file.toString()
                }))
                .isZero();
        Class<?> service = source.contains("implements NamedPolicy") ? NamedPolicy.class : Protocol.class;
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> compiled = Files.list(classes.resolve("example"))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + service.getName()));
            out.write(("example." + declared.group(1)).getBytes(UTF_8));
            for (Path one : compiled.sorted().toList()) {
                out.putNextEntry(new JarEntry("example/" + one.getFileName()));
                Files.copy(one, out);
            }
        }
        return jar;
    }

    /** Leaves this JVM without plug-ins, as the tests that share it expect. */
    public static void unload() {
        PluginFolder.load(Folders.temporary());
    }
}
