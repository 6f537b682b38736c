package dev.rollcall.service.platform.storage.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rollcall.service.platform.storage.h2.History.CrashPoint;
import dev.rollcall.service.platform.storage.h2.History.Phase;
import dev.rollcall.support.Database;
import dev.rollcall.support.Folders;
import dev.rollcall.support.Release;
import dev.rollcall.support.Slow;
import dev.rollcall.upgrade.ReleasedArchive;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.util.FileSystemUtils;

/**
 * Kills the archive, or cuts its power, between any two writes to its files and within one. Real crashes almost never
 * hit the moments that matter. {@code -DcrashPoints=1200} tries so many of each kind in place of a few, and {@code
 * -Dseed=2} others.
 */
@Slow
class CrashPointsTest {
    private static final int PER_PHASE = Integer.getInteger("crashPoints", 12) / Phase.values().length;
    private static final long SEED = Long.getLong("seed", 1);
    private static final List<CrashPoint> POINTS = new ArrayList<>();

    private interface Check {
        void run(CrashPoint point, Random random) throws IOException, SQLException;
    }

    @BeforeAll
    static void recordANewArchiveAndAReleasedOne() throws IOException, SQLException {
        Random random = new Random(SEED);
        do {
            POINTS.addAll(History.ofUse(Folders.temporary(), random));
            Release release = List.of(Release.values()).get(random.nextInt(Release.values().length));
            POINTS.addAll(History.ofUse(
                    ReleasedArchive.restore(release, Database.H2).file().path().getParent(), random));
        } while (Math.min(in(Phase.MIGRATION).size(), in(Phase.COMPACTION).size()) < PER_PHASE);
        Collections.shuffle(POINTS, random);
    }

    @ParameterizedTest
    @EnumSource(Phase.class)
    void afterAKillTheArchiveHoldsAllThatWasCommittedAndGoesOn(Phase phase) throws IOException, SQLException {
        tryPoints(phase, false, (point, random) -> {
            Path image = point.image();
            assertSurvives(image, point.allowed(), random);
            if (phase != Phase.REPAIR && point.written() == 0) {
                assertThat(keptCopy(image)).as("nothing was torn").doesNotExist();
            }
            FileSystemUtils.deleteRecursively(image);
        });
    }

    @ParameterizedTest
    @EnumSource(Phase.class)
    void afterAPowerCutItHoldsAllThatWasForcedAndKeepsTheFileIfItDropsMore(Phase phase)
            throws IOException, SQLException {
        tryPoints(phase, true, (point, random) -> {
            PowerCut cut = point.cut(random);
            Map<String, Integer> found = assertSurvives(cut.folder(), point.sinceForce(), random);
            if (point.sinceForce().lastIndexOf(found) < point.lastShownBy(cut)) {
                assertThat(keptCopy(cut.folder())).as("a commit was dropped").exists();
            }
            FileSystemUtils.deleteRecursively(cut.folder());
        });
    }

    /** This also shows that the crash points reach the fault that {@link ChunkRepair} is there for. */
    @Test
    void aFileThatH2AloneBreaksAfterAKillIsRescued() throws IOException, SQLException {
        for (CrashPoint point : in(Phase.COMPACTION)) {
            Path image = point.image();
            Throwable failure = catchThrowable(() -> startAndStopTwiceWithoutRepair(image));
            if (ExceptionUtils.getRootCauseMessage(failure).contains("Double mark")) {
                assertSurvives(image, point.allowed(), new Random(~SEED));
                return;
            }
            FileSystemUtils.deleteRecursively(image);
        }
        throw new AssertionError("H2 alone survived every kill");
    }

    private static void tryPoints(Phase phase, boolean power, Check check) throws IOException, SQLException {
        Random random = new Random(~SEED);
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < PER_PHASE; i++) {
            CrashPoint point = phase == Phase.REPAIR
                    ? inRepair(i, power, random)
                    : in(phase).get(i);
            Throwable failure = catchThrowable(() -> check.run(point, random));
            if (failure != null) {
                failures.add(point + ": " + ExceptionUtils.getRootCauseMessage(failure));
            }
        }
        assertThat(failures).isEmpty();
    }

    /** Gives the content that the first start found. */
    private static Map<String, Integer> assertSurvives(Path folder, List<Map<String, Integer>> allowed, Random random)
            throws SQLException {
        RecordedFiles.watch(folder, change -> {});
        List<Map<String, Integer>> expected = allowed;
        List<Map<String, Integer>> found = new ArrayList<>();
        for (int start = 1; start <= 4; start++) {
            try (ArchiveUse use = new ArchiveUse(folder)) {
                found.add(use.content());
                assertThat(expected.contains(found.get(start - 1)))
                        .as("start %d finds what was acknowledged", start)
                        .isTrue();
                use.commitSomething(random);
                expected = List.of(use.content());
                if (start % 2 == 1) {
                    use.kill();
                }
            }
        }
        return found.get(0);
    }

    /** A second crash, while the service starts after a first one. */
    private static CrashPoint inRepair(int index, boolean power, Random random) throws IOException, SQLException {
        CrashPoint first = in(index % 2 == 0 ? Phase.COMPACTION : Phase.COMMITS).get(index / 2);
        List<CrashPoint> second = History.ofStartOn(power ? first.cut(random).folder() : first.image(), random);
        assertThat((power ? first.sinceForce() : first.allowed())
                        .contains(second.get(0).sinceForce().get(0)))
                .as("the start after a crash %s finds what was acknowledged", first)
                .isTrue();
        return second.get(random.nextInt(second.size()));
    }

    private static Path keptCopy(Path folder) {
        return folder.resolve("rollcall.mv.db.damaged");
    }

    private static void startAndStopTwiceWithoutRepair(Path folder) throws SQLException {
        // The fault needs the first stop to come within the retention time.
        String url = "jdbc:h2:" + folder.resolve("rollcall") + ";WRITE_DELAY=0;MAX_COMPACT_TIME=0;TRACE_LEVEL_FILE=0"
                + ";RETENTION_TIME=3600000";
        for (int start = 1; start <= 2; start++) {
            try (Connection connection = DriverManager.getConnection(url, "sa", "");
                    Statement statement = connection.createStatement()) {
                statement.execute("UPDATE archive_total SET experiments = experiments");
            }
        }
    }

    private static List<CrashPoint> in(Phase phase) {
        return POINTS.stream().filter(point -> point.phase() == phase).toList();
    }
}
