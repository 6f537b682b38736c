package dev.rollcall.service.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Without Node this is skipped, or fails if the property {@code rollcall.node.required} is true. */
@Slow
class TypeScriptClientTest {
    @TempDir
    Path folder;

    @Test
    void aClientCompilesAgainstTheTypesThatOpenApiTypescriptMakesByDefault() throws Exception {
        boolean hasNode = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(programs -> Files.isExecutable(Path.of(programs, "npm")));
        assumeTrue(hasNode || Boolean.getBoolean("rollcall.node.required"), "npm is not on the PATH");
        PathUtils.copyDirectory(Path.of("src/test/resources/typescript"), folder);
        Files.writeString(
                folder.resolve("rollcall.json"),
                TestApp.on(Database.H2).api().get("/v3/api-docs").expect(200).body());

        run("npm install --prefer-offline --ignore-scripts --no-audit --no-fund");
        run("npx openapi-typescript rollcall.json --output rollcall.d.ts");
        run("npx tsc --strict --noEmit --target es2022 --module nodenext --skipDefaultLibCheck client.ts");
    }

    private void run(String command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command.split(" ", -1))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s%n%s", command, output).isZero();
    }
}
