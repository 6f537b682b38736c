package dev.rollcall.core.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Output;
import dev.rollcall.core.engine.RoundTrace;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.OwnProperty;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.core.shrink.Shrinker;
import dev.rollcall.lab.plugin.PluginJars;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.PluginFolder;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.statistics.Result;
import dev.rollcall.lab.statistics.Summary;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** Protocols in real jars: the example's graded agreement, and one that goes wrong in a way that a constant chooses. */
class AuthorsPluginTest {
    private static final String CARELESS = """
            package example;
            import dev.rollcall.core.model.*;
            import dev.rollcall.core.protocol.*;
            public record Careless(int mistake) implements Protocol<Careless.Count> {
                public record Count(int value, int seen) implements State {}
                public Careless() { this(0); }
                public String name() { return "careless"; }
                public String description() { return "Sends a tally that it does not forge."; }
                public String source() { return "A test"; }
                public Count start(int input) { return new Count(input, 0); }
                public Program<Count> program() {
                    Round<Count> round = Round.<Count>simulated("tally", self -> new Seen(self.seen()))
                            .summing(all -> mistake == 4 ? "".substring(1) : "").reacting(this::count);
                    return Program.once(round, round, Part.output(self -> Message.value(self.seen())));
                }
                Reaction<Count> count(Count self, Inbox inbox) {
                    if (self.seen() > 0 && mistake == 1) throw new AssertionError("unreachable");
                    if (self.seen() > 0 && mistake == 2) Lib.help();
                    if (self.seen() > 0 && mistake == 3) return count(self, inbox);
                    return new Reaction<>("count", "it counts", new Count(self.value(), inbox.heardOf()));
                }
            }
            record Seen(int count) implements Message.Own { public String toString() { return "seen(" + count + ")"; } }
            class Lib { static void help() {} }
            """;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException {
        PluginJars.write(
                folder.resolve("graded.jar"),
                Files.readString(Path.of("examples/plugin/src/main/java/example/GradedAgreement.java")));
        try (FileSystem jar = FileSystems.newFileSystem(PluginJars.write(folder.resolve("careless.jar"), CARELESS))) {
            Files.delete(jar.getPath("example/Lib.class"));
        }
        PluginFolder.load(folder);
    }

    @AfterAll
    static void unload() {
        PluginJars.unload();
    }

    private static Spec read(String json) {
        return SpecReader.read(JsonMapper.shared().readTree(json.replace('\'', '"')))
                .spec();
    }

    private static Spec writtenAndRead(Spec script) {
        return read(SpecWriter.toJson(new ExperimentSpec(null, List.of(), 1, script)));
    }

    private static Summary summary(Spec spec) {
        Simulation simulation = new Simulation(spec);
        Summary summary = new Summary();
        for (int trial = 1; trial <= 400; trial++) {
            summary.add(trial, simulation.run(trial));
        }
        return Summary.fromBytes(summary.toBytes());
    }

    @Test
    void ownPropertiesAreCountedWhereTheirPremisesHold() {
        Spec spec = read("{'algorithm': 'graded-agreement', 'n': 4, 'inputs': 'random', 'adversary': 'random'}");
        List<Result.PropertyCount> properties = Result.of(summary(spec), spec).properties();
        assertThat(properties)
                .map(Result.PropertyCount::property)
                .containsExactly("graded-consistency", "graded-uniqueness", "graded-validity");
        assertThat(properties).allMatch(property -> property.broken() == 0);
        assertThat(properties.get(1).tested()).isEqualTo(400);
        assertThat(properties.get(2).tested())
                .as("one trial in eight is unanimous")
                .isBetween(25L, 75L);
    }

    @Test
    void ownOutputsGoIntoTheDigest() {
        String unanimous = "{'algorithm': 'graded-agreement', 'n': 4, 'inputs': {'type': 'unanimous', 'value': %d}}";
        Simulation ones = new Simulation(read(unanimous.formatted(1)));
        assertThat(ones.run(1).outputs()).map(Output::own).singleElement().hasToString("graded(1,2)");
        assertThat(ones.run(1).fingerprint())
                .isNotEqualTo(
                        new Simulation(read(unanimous.formatted(0))).run(1).fingerprint());
    }

    @Test
    void aConstantBreaksAnOwnPropertyWhichIsShrunkWrittenReadAndTraced() {
        Spec spec = read("{'algorithm': 'graded-agreement', 'constants': {'enough': '2/5'}, 'n': 7,"
                + " 'inputs': 'random', 'adversary': 'random', 'seed': 1}");
        NamedProperty property = new OwnProperty("graded-consistency");
        Counterexample shrunk = Shrinker.shrink(
                spec, summary(spec).firstViolatingTrial().orElseThrow(), property, Duration.ofMinutes(1), () -> false);
        assertThat(shrunk.script().protocol()).isEqualTo(spec.protocol());
        assertThat(shrunk.minimal()).isTrue();
        assertThat(((Scripted) shrunk.script().adversary()).sends()).hasSizeBetween(1, 4);

        List<RoundTrace> rounds = new ArrayList<>();
        assertThat(new Simulation(writtenAndRead(shrunk.script()))
                        .trace(1, rounds::add, () -> false)
                        .violations())
                .map(Violation::broken)
                .containsExactly(property);
        assertThat(rounds.get(1).summary()).contains("This breaks graded-consistency: processors entered as Grader[");
    }

    @Test
    void aScriptWithATallyThatNoRoundForgesIsRead() {
        Simulation simulation = new Simulation(read("{'algorithm': 'careless', 'n': 7, 'adversary': 'honest'}"));
        Spec script = simulation.script(1, () -> false);
        assertThat(script.adversary().toString()).contains("seen(7)");
        assertThat(writtenAndRead(script).adversary()).isEqualTo(script.adversary());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | "tally" threw java.lang.AssertionError: unreachable | in round 4, in the state Count[ | count(Careless.java:17)
            2 | needs the class example.Lib, which is missing       | in round 4, in the state Count[ | count(Careless.java:18)
            3 | may be calling itself without end                   | in round 4, in the state Count[ | count(Careless.java:19)
            4 | a plug-in's code threw java.lang.StringIndexOut     | in round 3                      | (Careless.java:13)
            """)
    void anErrorNamesItsRoundStateAndLine(int mistake, String what, String where, String line) {
        Simulation simulation = new Simulation(read(
                "{'algorithm': 'careless', 'n': 3, 'adversary': 'silent', 'constants': {'mistake': " + mistake + "}}"));
        assertThatThrownBy(() -> simulation.trace(1, round -> {}, () -> false))
                .isInstanceOf(FaultyProtocolException.class)
                .hasMessageContainingAll("careless: ", what, where, line)
                .satisfies(fault -> assertThat(fault.getMessage().lines()).hasSize(3));
    }
}
