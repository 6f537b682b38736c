package dev.rollcall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.plugin.PluginJars;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands make of a plug-in's mistakes. */
class PluginFaultsTest {
    /** Names the method of the plug-in that is to throw. */
    private static final String FAULT = "rollcall.test.fault";

    private static final String EXPERIMENT = "{algorithm: three-quarters, n: 5, seed: 1}";

    @TempDir
    static Path folder;

    @BeforeAll
    static void buildAPluginThatFailsOnDemand() throws IOException {
        String source = PluginJars.example()
                .replace("Inbox values) {", "Inbox values) { failIn(\"count\");")
                .replace("program() {", "program() { failIn(\"program\");")
                .replace("return self.support() ==", "return !asked(\"never\") && self.support() ==")
                .replace("    private static Holder holding", """
                        static boolean asked(String what) { return what.equals(System.getProperty("%s")); }
                        static void failIn(String method) { if (asked(method)) throw new Error("planted"); }
                        private static Holder holding""".formatted(FAULT));
        PluginJars.write(folder.resolve("fragile.jar"), source);
    }

    @AfterEach
    void mend() {
        System.clearProperty(FAULT);
    }

    @AfterAll
    static void unload() {
        PluginJars.unload();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run    | {algorithm: three-quarters, n: 5, seed: 1}
            run    | {algorithm: three-quarters, n: 3, values: 2}
            run    | {algorithm: three-quarters, everyN: true}
            run    | {base: {algorithm: three-quarters, values: 2}, vary: {n: [3]}}
            trace  | {algorithm: three-quarters, n: 5, seed: 1}
            trace  | {algorithm: three-quarters, n: 3, values: 2}
            shrink | {algorithm: three-quarters, n: 5, seed: 1}
            """)
    void anErrorGivesAFewLinesThatLeadToItAndStatusTwo(String command, String spec) {
        System.setProperty(FAULT, "count");

        String said = of(spec, command).expect(2).err();

        assertThat(said).contains("planted", "ThreeQuarters.count(ThreeQuarters.java:");
        assertThat(said.lines()).hasSizeBetween(2, 10);
    }

    @Test
    void soDoesOneBeforeAnyTrial() {
        System.setProperty(FAULT, "program");

        String said = of(EXPERIMENT, "run").expect(2).err();

        assertThat(said).contains("planted");
        assertThat(said.lines()).hasSizeLessThan(10);
    }

    @Test
    void soDoesOneWhileABundleIsVerified(@TempDir Path out) {
        String bundle = out.resolve("bundle.json").toString();
        Invocation.withInput(EXPERIMENT, "run", "-", "--plugins=" + folder, "--export=" + bundle)
                .expect(0);
        System.setProperty(FAULT, "count");

        assertThat(Invocation.of("verify", bundle, "--plugins=" + folder)
                        .expect(2)
                        .out())
                .contains("planted", "ThreeQuarters.count(ThreeQuarters.java:");
    }

    @Test
    void theCheckOfAProtocolThatNeverDecidesIsNoSuccess() {
        String check = "{algorithm: three-quarters, n: 3, values: 2}";
        of(check, "run").expect(0);

        System.setProperty(FAULT, "never");

        of(check, "run").expect(1);
    }

    private static Invocation of(String spec, String command) {
        return Invocation.withInput(spec, command, "-", "--plugins=" + folder);
    }
}
