package dev.rollcall.lab.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.PluginFolder;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PluginsTest {
    @TempDir
    Path folder;

    @AfterEach
    void unload() {
        PluginJars.unload();
    }

    @Test
    void aSpecNamesAProtocolAndAnAdversaryOfTwoJarsAndItsScriptReplays() throws IOException {
        PluginJars.write(folder.resolve("a.jar"), PluginJars.example());
        PluginJars.write(folder.resolve("b.JAR"), PluginJars.STUBBORN);
        Files.writeString(folder.resolve("._a.jar"), "what macOS leaves beside a copy");
        Files.writeString(folder.resolve("README.txt"), "not a plug-in");
        PluginFolder.load(folder);

        Spec spec =
                read("{\"algorithm\": \"Three Quarters\", \"n\": 9, \"adversary\": {\"type\": \"stubborn\", \"value\": 1}}")
                        .spec();
        assertThat(Plugins.usedBy(spec)).map(Plugin::name).containsExactly("a.jar", "b.JAR");
        assertThat(Plugins.usedBy(Spec.builder(3).build())).isEmpty();
        assertThat(SpecWriter.toJson(read("{\"n\": 3, \"adversary\": \"stubborn\"}")))
                .contains("{\"type\":\"stubborn\",\"value\":0}");

        String script =
                SpecWriter.toJson(new ExperimentSpec(null, List.of(), 1, new Simulation(spec).script(1, () -> false)));
        assertThat(script).contains("\"coin(1)\"");
        assertThat(new Simulation(read(script).spec()).run(2).outputs())
                .isNotEmpty()
                .isEqualTo(new Simulation(spec).run(1).outputs());
    }

    @Test
    void theServiceDescribesThemBesideItsOwn() throws IOException {
        Api api = TestApp.on(Database.H2).api();
        PluginJars.write(folder.resolve("a.jar"), PluginJars.example());
        PluginFolder.load(folder);

        JsonNode items = api.get("/protocols").expect(200).json().get("items");
        assertThat(items.valueStream())
                .map(item -> item.get("name").asString())
                .startsWith("probabilistic-consensus")
                .endsWith("three-quarters");
        assertThat(items.get(0).get("rounds").valueStream())
                .map(round ->
                        round.get("task").asString() + " " + round.get("phase").asString())
                .containsExactly(
                        "conciliator input",
                        "conciliator proposal",
                        "conciliator leader",
                        "commit-adopt input",
                        "commit-adopt proposal");
        JsonNode last = items.get(items.size() - 1);
        assertThat(last.get("resilience").asString()).isEqualTo("1/4");
        assertThat(last.get("settings").toString()).isEqualTo("[\"coins\",\"leaders\"]");
        assertThat(last.at("/plugin/checksum").asString()).matches("[0-9a-f]{64}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '|', textBlock = """
            "three-quarters"                         # "commitadopt"                 # name commitadopt is used twice: by Rollcall itself and by a.jar
            "three-quarters"                         # "Three Quarters"              # must be lower-case words
            Part.decide(ThreeQuarters::decision),    # ||                            # needs a round, and a part that outputs or decides
            new Share(3, 4)                          # new Share(4, 3)               # a share is above 0 and at most 1
            return "Rollcall's tutorial"             # return null                   # source() gives null
            int coin) implements State {}            # int coin) implements State { public boolean equals(Object o) { return this == o; } } # must compare by their contents
            """)
    void aBrokenProtocolIsRefusedWithItsCause(String right, String wrong, String cause) throws IOException {
        PluginJars.write(folder.resolve("a.jar"), PluginJars.example().replace(right, wrong));
        assertRefused(folder, "a.jar", cause);
    }

    @Test
    void aBrokenAdversaryIsRefusedWithItsCause() throws IOException {
        Path jar = folder.resolve("b.jar");
        PluginJars.write(jar, PluginJars.STUBBORN.replace("\"stubborn\"", "\"split\""));
        assertRefused(folder, "adversary name split is used twice");
        PluginJars.write(jar, PluginJars.STUBBORN.replace("public Stubborn() { this(0); }", ""));
        assertRefused(folder, "b.jar", "no-arg constructor");
        PluginJars.write(
                jar,
                PluginJars.STUBBORN
                        .replace("int value", "int value, Thread odd")
                        .replace("this(0)", "this(0, null)"));
        assertRefused(folder, "b.jar", "cannot hold", "Thread");
    }

    @Test
    void aSettingThatAnAdversaryRefusesIsAFaultOfTheRequestWhichASweepMaySkip() throws IOException {
        Api api = TestApp.on(Database.H2).api();
        PluginJars.write(folder.resolve("b.jar"), PluginJars.STUBBORN.replace("public Stubborn() {", """
                public Stubborn {
                    if (value == 1) throw new IllegalArgumentException("value may not be 1");
                    if (value == 2) throw new AssertionError("unreachable");
                }
                public Stubborn() {"""));
        PluginFolder.load(folder);

        String spec = "{n: 3, adversary: {type: stubborn, value: %d}}";
        assertThat(api.post("/experiments", spec.formatted(1)).expect(400).body())
                .contains("adversary: is refused by stubborn: value may not be 1");
        assertThat(api.post("/experiments", spec.formatted(2)).expect(400).body())
                .contains("is refused by stubborn: java.lang.AssertionError: unreachable");
        String sweep = "{base: " + spec.formatted(0) + ", vary: {adversary.value: [0, 1, 3]}, skipInvalid: true}";
        JsonNode preview = api.post("/batches/preview", sweep).expect(200).json();
        assertThat(preview.path("size").intValue()).isEqualTo(2);
        assertThat(preview.path("skippedCount").intValue()).isOne();
    }

    @Slow
    @Test
    void aLoopWhileTheJarLoadsIsRefusedWithItsLine() throws IOException {
        PluginJars.write(
                folder.resolve("b.jar"),
                PluginJars.STUBBORN.replace(
                        "this(0);", "this(0); while (value == 0) java.util.concurrent.locks.LockSupport.park();"));
        assertRefused(folder, "b.jar cannot be loaded", "endless loop", "(Stubborn.java:5)");
    }

    @Test
    void aMissingClassIsNamedWithTheRemedy() throws IOException {
        Path jar = PluginJars.write(
                folder.resolve("b.jar"),
                PluginJars.STUBBORN.replace("this(0)", "this(Lib.zero())")
                        + "class Lib { static int zero() { return 0; } }");
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Files.delete(entries.getPath("example/Lib.class"));
        }
        assertRefused(folder, "b.jar", "needs the class example.Lib, which is not in the jar");
    }

    @Test
    void aClassOfAJavaThatIsYetToComeIsRefusedAsSuch() throws IOException {
        try (FileSystem entries =
                FileSystems.newFileSystem(PluginJars.write(folder.resolve("b.jar"), PluginJars.STUBBORN))) {
            byte[] classFile = Files.readAllBytes(entries.getPath("example/Stubborn.class"));
            classFile[7] = 120;
            Files.write(entries.getPath("example/Stubborn.class"), classFile);
        }
        assertRefused(folder, "b.jar", "compiled for a newer Java");
    }

    @Test
    void aFileThatIsNoPlugInIsRefusedAndNoneIsLoaded() throws IOException {
        Path good = PluginJars.write(folder.resolve("a.jar"), PluginJars.example());
        Path other = folder.resolve("b.jar");
        Files.copy(good, other);
        assertRefused(folder, "three-quarters is used twice: by a.jar and by b.jar");
        Files.write(other, Arrays.copyOf(Files.readAllBytes(good), 900));
        assertRefused(folder, "b.jar", "cannot be read as a jar");
        new JarOutputStream(Files.newOutputStream(other)).close();
        assertRefused(folder, "b.jar", "lists nothing", "META-INF/services/dev.rollcall.core.protocol.Protocol");
        assertRefused(good, "is a file");
        assertRefused(folder.resolve("absent"), "does not exist");
    }

    private static void assertRefused(Path folder, String... words) {
        assertThatThrownBy(() -> PluginFolder.load(folder))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll(words);
        assertThat(Plugins.all()).isEmpty();
    }

    private static ExperimentSpec read(String json) {
        return SpecReader.read(JsonMapper.shared().readTree(json));
    }
}
