package dev.rollcall.service.move;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Release;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import dev.rollcall.upgrade.ReleasedAnswers;
import dev.rollcall.upgrade.ReleasedArchive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An H2 archive with finished and waiting work is backed up as a file, and the copy is moved to PostgreSQL. */
@Slow
class MoveTest {
    private static final String WAITING = "{n: 5, trials: 300, seed: 3}";
    private static final Map<String, String> ANSWERS = new LinkedHashMap<>();

    @TempDir
    static Path backup;

    private static String waitingPath;
    private static String waitingDigest;

    @BeforeAll
    static void fillAnArchiveAndBackItUp() throws IOException {
        Archive original = Database.H2.fresh();
        try (TestApp app = TestApp.start(original)) {
            Api api = app.api();
            String experiment = "/experiments/"
                    + api.run("{name: 'é 😀 \\ \"', tags: [a, b], n: 7, trials: 3000}")
                            .get("id")
                            .asString();
            String batch = "/batches/"
                    + api.runBatch("{base: {trials: 5}, vary: {n: [3, 4]}}")
                            .get("id")
                            .asString();
            waitingDigest = api.run(WAITING).at("/result/digest").asString();
            for (String path : List.of(
                    experiment,
                    experiment + "/trials?format=csv",
                    experiment + "/trials/1/trace",
                    batch,
                    "/experiments?tag=b")) {
                ANSWERS.put(path, api.get(path).expect(200).body());
            }
        }
        try (TestApp app = TestApp.start(original, "--rollcall.workers=0")) {
            waitingPath = app.api().submit(WAITING);
        }
        Files.copy(original.file().path(), backup.resolve("rollcall.mv.db"));
    }

    @Test
    void theMovedArchiveReadsTheSameAndFinishesWhatWasWaiting() throws IOException {
        byte[] before = Files.readAllBytes(backup.resolve("rollcall.mv.db"));
        Archive postgres = Database.POSTGRESQL.fresh();
        assertThat(move(backup, postgres.arguments(), 0)).contains("experiment: 5 rows copied and verified");
        assertThat(move(backup, postgres.arguments(), 1)).contains("Nothing was moved", "already has rows");
        assertThat(backup.resolve("rollcall.mv.db")).hasBinaryContent(before);
        try (TestApp app = TestApp.start(postgres)) {
            ANSWERS.forEach(
                    (path, answer) -> assertThat(app.api().get(path).body()).isEqualTo(answer));
            assertThat(app.api()
                            .awaitCompleted(waitingPath)
                            .at("/result/digest")
                            .asString())
                    .isEqualTo(waitingDigest);
            assertThat(app.api().get("/experiments").json().get("total").asInt())
                    .isEqualTo(5);
        }
    }

    @Test
    void anArchiveOfAReleaseIsMovedAsItWasLeftByAKill() throws IOException {
        Release release = Release.V0_3_0;
        Path file = ReleasedArchive.restore(release, Database.H2).file().path();
        byte[] before = Files.readAllBytes(file);
        Archive postgres = Database.danishPostgres();
        String report = move(file.getParent(), postgres.arguments(), 0);
        assertThat(file).hasBinaryContent(before);
        assertThat(postgres.jdbc()
                        .sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> ?")
                        .param("flyway_schema_history")
                        .query(String.class)
                        .list())
                .allSatisfy(table -> assertThat(report).contains(table + ": " + postgres.count(table) + " rows"));
        try (TestApp app = TestApp.start(postgres)) {
            ReleasedAnswers.assertFinishedAlike(ReleasedArchive.of(release, Database.H2), app.api());
        }
    }

    @Test
    void itTakesTheSettingsThatTheServiceWould() {
        Archive postgres = Database.POSTGRESQL.fresh();
        postgres.jdbc()
                .sql("CREATE SCHEMA lab; CREATE TABLE lab.foreign_table (x INT)")
                .update();
        List<String> settings = List.of(
                "--spring.datasource.hikari.jdbc-url=" + postgres.url(),
                "--spring.flyway.default-schema=lab",
                "--spring.flyway.table=history",
                "--spring.flyway.baseline-on-migrate=true",
                "--spring.datasource.hikari.schema=lab");
        assertThat(move(backup, settings.subList(0, 4), 1)).contains("spring.datasource.hikari.schema");
        move(backup, settings, 0);
        assertThat(postgres.count("lab.experiment")).isEqualTo(5);
        assertThat(postgres.count("pg_tables WHERE schemaname = 'public'")).isZero();
    }

    @Test
    void anArchiveInUseIsLeftAlone() {
        Path folder = TestApp.on(Database.H2).archive().file().path().getParent();
        assertThat(move(folder, Database.POSTGRESQL.fresh().arguments(), 1)).contains("in use");
    }

    @Test
    void aCopyThatReadsBackDifferentlyIsUndone() {
        Archive postgres = Database.POSTGRESQL.fresh();
        postgres.upgrade();
        postgres.jdbc()
                .sql("ALTER TABLE experiment ALTER mean_latency TYPE REAL")
                .update();
        assertThat(move(backup, postgres.arguments(), 1)).contains("experiment did not read back");
        assertThat(postgres.jdbc()
                        .sql("SELECT COUNT(*) FROM batch")
                        .query(Long.class)
                        .single())
                .isZero();
    }

    @Test
    void aMissingSourceOrTargetIsNamed(@TempDir Path empty) {
        assertThat(move(backup, List.of(), 1)).contains("--spring.datasource.url=jdbc:postgresql:");
        assertThat(move(empty, Database.POSTGRESQL.fresh().arguments(), 1))
                .contains("There is no", "--rollcall.data-dir");
        assertThat(empty).isEmptyDirectory();
    }

    private static String move(Path folder, List<String> target, int expectedStatus) {
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of("move", "--rollcall.data-dir=" + folder, "--logging.level.root=warn"),
                        target.stream())
                .toArray(String[]::new);
        int status = MoveCommand.run(new PrintStream(report, true, UTF_8), arguments);
        assertThat(status).as(report.toString(UTF_8)).isEqualTo(expectedStatus);
        return report.toString(UTF_8);
    }
}
