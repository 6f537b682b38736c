package dev.rollcall.lab.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.model.Share;
import dev.rollcall.lab.batch.Partners;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.PluginJars;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.sweep.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsTest {
    /** It has a constant of each type, and a component that is none. */
    private static final String TUNED = """
            package example;
            import dev.rollcall.core.catalog.*;
            import dev.rollcall.core.model.Share;
            import dev.rollcall.core.protocol.*;
            public record Tuned(Share resilience, String source, int largestInput, boolean renamed, Mood mood)
                    implements Protocol<Voter> {
                enum Mood { CALM, VERY_BOLD }
                public Tuned {
                    if (largestInput > 9) throw new IllegalArgumentException("largestInput is at most 9");
                }
                public Tuned() { this(Share.THIRD, "a test", 1, false, Mood.CALM); }
                public String name() { return renamed ? "other" : "tuned"; }
                public String description() { return "The paper's algorithm, with constants."; }
                public Voter start(int input) { return new ProbabilisticConsensus().start(input); }
                public Program<Voter> program() { return new ProbabilisticConsensus().program(); }
            }
            """;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException {
        PluginJars.write(folder.resolve("tuned.jar"), TUNED);
        PluginFolder.load(folder);
    }

    @AfterAll
    static void unload() {
        PluginJars.unload();
    }

    @Test
    void aSpecSetsSomeAndIsWrittenWithAll() {
        ExperimentSpec read = Specs.read("{algorithm: tuned, n: 21, constants: {Resilience: 0.25, mood: very bold}}");
        assertThat(read.spec().corruption().most(21)).isEqualTo(5);
        assertThat(read.spec().protocol().source()).isEqualTo("a test");
        assertThat(Plugins.usedBy(read.spec())).map(Plugin::name).containsExactly("tuned.jar");
        String written = SpecWriter.toJson(read);
        assertThat(written)
                .contains(
                        "\"constants\":{\"resilience\":\"1/4\",\"largestInput\":1,\"renamed\":false,\"mood\":\"very-bold\"}");
        assertThat(SpecReader.fromJson(written).spec()).isEqualTo(read.spec());
    }

    @Test
    void aSweepVariesOneOverARangeAndOtherProtocolsDropIt() {
        Plan<ExperimentSpec> batch = Sweep.read(JobKind.EXPERIMENTS, Specs.tree("""
                {base: {n: 21, seed: 1, constants: {mood: very-bold}}, vary: {algorithm: [tuned, commit-adopt],
                 constants.resilience: [1/3, {from: 0.1, to: 0.2, step: 0.1}]}}"""));

        assertThat(batch.rows())
                .map(row -> row.parameters().path("constants.resilience") + " "
                        + row.spec().spec().corruption().most(21))
                .containsExactly("\"1/3\" 6", "\"1/10\" 2", "\"1/5\" 4", "null 10");
        assertThat(SpecWriter.toJson(batch.rows().get(1).spec())).contains("very-bold");
        assertThat(Sweep.read(JobKind.EXPERIMENTS, batch.request()).rows()).containsExactlyElementsOf(batch.rows());
        assertThat(Partners.ofPlanned("constants.resilience:0.2", batch).of("1"))
                .isEqualTo("3");
    }

    @Test
    void aSweepSkipsWhatTheProtocolRefusesButNoMisspelling() {
        String request = "{skipInvalid: true, base: {algorithm: tuned, n: 3}, vary: {constants.largestInput: [9, 10]}}";
        assertThat(Sweep.read(JobKind.EXPERIMENTS, Specs.tree(request)).skipped())
                .hasSize(1);
        assertThatThrownBy(
                        () -> Sweep.read(JobKind.EXPERIMENTS, Specs.tree(request.replace("largestInput", "largest"))))
                .hasMessageContaining("unknown constant 'largest'; did you mean 'largestInput'?");
        assertThatThrownBy(() -> Sweep.read(JobKind.EXPERIMENTS, Specs.tree(request.replace("tuned", "commit-adopt"))))
                .hasMessageContaining("commit-adopt has no constants");
    }

    @Test
    void aProtocolWithoutConstantsHasNoSuchField() {
        assertThat(SpecWriter.toJson(Specs.read("{n: 3, constants: {}}"))).doesNotContain("constants");
    }

    @ParameterizedTest
    @CsvSource({
        "0.35, 7, 20",
        "333333/1000000, 333333, 1000000",
        "0.333333, 333333, 1000000",
        "0.3333333333333333, 1, 3",
        "1.5/6, 1, 4"
    })
    void aShareIsReadExactly(String typed, int numerator, int denominator) {
        assertThat(Specs.read("{algorithm: tuned, n: 3, constants: {resilience: " + typed + "}}")
                        .spec()
                        .protocol()
                        .resilience())
                .isEqualTo(new Share(numerator, denominator));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '|', textBlock = """
            tuned        # {resilence: 0.2}   # constants.resilence    # did you mean 'resilience'
            tuned        # {source: mine}     # constants.source       # unknown field
            tuned        # {resilience: 5/4}  # constants.resilience   # must be a share
            tuned        # {largestInput: 1.5} # constants.largestInput # whole number
            tuned        # {mood: sad}        # constants.mood         # Known: calm, very-bold
            tuned        # {largestInput: 10} # constants              # refused by tuned: largestInput is at most 9
            tuned        # {largestInput: 0}  # constants              # must take the inputs 0 and 1
            tuned        # {renamed: true}    # constants              # change its name
            tuned        # 0.7                # constants              # must be an object
            tund         # {resilience: 0.2}  # algorithm              # did you mean 'tuned'
            commit-adopt # {resilience: 0.2}  # constants              # commit-adopt has no constants
            """)
    void aFaultIsNamedOnce(String algorithm, String constants, String field, String reason) {
        assertThat(Specs.faults("{n: 9, algorithm: " + algorithm + ", constants: " + constants + "}"))
                .singleElement()
                .satisfies(
                        fault -> assertThat(fault.field()).isEqualTo(field),
                        fault -> assertThat(fault.message()).contains(reason));
    }
}
