package dev.rollcall.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.cli.Invocation;
import dev.rollcall.lab.plugin.PluginJars;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each folder has a jar that was built against one release, with its example protocols and the manual's adversary, and
 * bundles that this release wrote with that jar.
 */
class ReleasedPluginsTest {
    @AfterEach
    void unload() {
        PluginJars.unload();
    }

    @ParameterizedTest
    @CsvSource({"0.2.0, experiments.json, 5", "0.3.0, experiments.json, 5", "0.3.0, checks.json, 8"})
    void theJarLoadsAndGivesWhatItGave(String version, String bundle, int rows) {
        Path folder = Path.of("src/test/resources/released", version);

        Invocation verified =
                Invocation.of("verify", folder.resolve(bundle).toString(), "--plugins", folder.toString());

        assertThat(verified.expect(0).out()).endsWith("Reproduced: " + rows + " of " + rows + " rows.\n");
    }
}
