package dev.rollcall.service.platform.storage;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Folders;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.springframework.util.FileSystemUtils;

/** The H2 file is taken away from under a running service. */
@DisabledOnOs(OS.WINDOWS)
class GoneFileTest {
    private static final String SPEC = "{n: 3, trials: 5}";
    private static final String READINESS = "/actuator/health/readiness";

    private final Path folder = Folders.temporary().resolve("data");
    private final Path file = folder.resolve("rollcall.mv.db");
    private final Path elsewhere = Folders.temporary().resolve("kept");
    private final Archive archive = new Archive(
            Database.H2, "jdbc:h2:file:" + folder.resolve("rollcall"), List.of("--rollcall.data-dir=" + folder));

    @Test
    void nothingIsAcceptedWhileItIsMovedReplacedOrDeleted() throws IOException {
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=1")) {
            Api api = app.api();
            String done = "/experiments/" + api.run(SPEC).path("id").asString();
            api.post("/experiments", SPEC, "Idempotency-Key", "sent").expect(202);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                    .isEqualTo("rwx------");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");

            Files.move(file, elsewhere);
            assertRefusesWrites(api, done);
            Files.copy(elsewhere, file);
            assertRefusesWrites(api, done);

            Files.move(elsewhere, file, REPLACE_EXISTING);
            api.get(READINESS).expect(200);
            api.run(SPEC);

            FileSystemUtils.deleteRecursively(folder);
            assertRefusesWrites(api, done);
            assertThat(api.get("/experiments").json().path("total").asInt()).isEqualTo(3);
        }
        assertThat(folder).doesNotExist();
    }

    @Test
    void aBackupThatIsCopiedOverItIsLeftAsItIs() throws IOException {
        try (TestApp app = TestApp.start(archive, "--rollcall.workers=0")) {
            Api api = app.api();
            api.submit(SPEC);
            byte[] backup = Files.readAllBytes(file);
            api.post("/batches", "{base: {n: 3}, vary: {seed: {from: 1, to: 300}}}")
                    .expect(202);

            Files.write(file, backup);

            await().atMost(Workloads.PATIENCE).until(() -> api.get(READINESS).status() == 503);
            assertThat(api.post("/experiments", SPEC).expect(503).body()).contains("overwritten");
            app.close();
            assertThat(file).hasBinaryContent(backup);
        }
    }

    private static void assertRefusesWrites(Api api, String stored) {
        assertThat(api.post("/experiments", SPEC).expect(503).body()).contains("deleted, moved or replaced");
        api.post("/experiments", SPEC, "Idempotency-Key", "sent").expect(503);
        api.delete(stored).expect(503);
        api.get(READINESS).expect(503);
        api.get("/actuator/health/liveness").expect(200);
        api.get(stored + "/export").expect(200);
    }
}
