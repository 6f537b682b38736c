package dev.rollcall.service.platform.storage.h2;

import dev.rollcall.support.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.h2.mvstore.MVStore;
import org.springframework.util.FileSystemUtils;

/** Every change that one run made to an archive's files, with what the archive had to hold at that moment. */
final class History {
    /** What the archive was doing. */
    enum Phase {
        MIGRATION,
        COMMITS,
        COMPACTION,
        REPAIR
    }

    /**
     * A kill in place of one change, or in the middle of it.
     *
     * @param written how many bytes of the change reach the file
     * @param allowed the content that had been acknowledged, and that of the transaction under way
     */
    record CrashPoint(History history, Phase phase, int change, int written, List<Map<String, Integer>> allowed) {
        /** Makes the files that the kill leaves. */
        Path image() throws IOException {
            Path folder = Folders.temporary();
            FileSystemUtils.copyRecursively(history.start, folder);
            for (FileChange earlier : history.changes.subList(0, change)) {
                earlier.applyIn(folder);
            }
            if (written > 0 && history.changes.get(change) instanceof FileChange.Write write) {
                write.tornAfter(written).applyIn(folder);
            }
            return folder;
        }

        @Override
        public String toString() {
            return "a kill in " + phase + ", after " + written + " bytes of change " + change;
        }
    }

    private static final int PAGE_BYTES = 4096;

    private final Path start;
    private final Path folder = Folders.temporary();
    private final List<FileChange> changes = new ArrayList<>();
    private final List<CrashPoint> points = new ArrayList<>();
    private final Random random;
    private int recorded;

    /** The run works on a copy of the folder. */
    private History(Path start, Random random) throws IOException {
        this.start = start;
        this.random = random;
        FileSystemUtils.copyRecursively(start, folder);
        RecordedFiles.watch(folder, changes::add);
    }

    /** Makes or upgrades the archive, and then commits and compacts in turn. */
    static List<CrashPoint> ofUse(Path start, Random random) throws IOException, SQLException {
        History history = new History(start, random);
        Map<String, Integer> content;
        try (ArchiveUse use = new ArchiveUse(history.folder)) {
            history.endPhase(Phase.MIGRATION, List.of(use.content()));
            MVStore store = use.database.store();
            for (int round = 0; round < 3; round++) {
                // Space is reused only after the retention time, which the last round takes to be over.
                store.setRetentionTime(round < 2 ? 45_000 : 0);
                history.commit(use, Phase.COMMITS, 40);
                Compaction.run(store);
                history.endPhase(Phase.COMPACTION, List.of(use.content()));
            }
            content = use.content();
        }
        history.endPhase(Phase.COMMITS, List.of(content));
        return history.done();
    }

    /** Starts after a kill, and commits a little. */
    static List<CrashPoint> ofStartAfter(CrashPoint kill, Random random) throws IOException, SQLException {
        History history = new History(kill.image(), random);
        try (ArchiveUse use = new ArchiveUse(history.folder)) {
            history.endPhase(Phase.REPAIR, kill.allowed());
            history.commit(use, Phase.REPAIR, 1);
        }
        return history.done();
    }

    private void commit(ArchiveUse use, Phase phase, int times) throws SQLException {
        Map<String, Integer> before = use.content();
        for (int i = 0; i < times; i++) {
            use.commitSomething(random);
            Map<String, Integer> after = use.content();
            endPhase(phase, List.of(before, after));
            before = after;
        }
    }

    /** A kill tears a write at the end of a page, and a limit on the file's size tears it anywhere. */
    private void endPhase(Phase phase, List<Map<String, Integer>> allowed) {
        for (; recorded < changes.size(); recorded++) {
            points.add(new CrashPoint(this, phase, recorded, 0, allowed));
            if (changes.get(recorded) instanceof FileChange.Write write) {
                int written = 1 + random.nextInt(write.bytes().length - 1);
                boolean atPage = written > PAGE_BYTES && random.nextBoolean();
                points.add(new CrashPoint(
                        this, phase, recorded, atPage ? written - written % PAGE_BYTES : written, allowed));
            }
        }
    }

    private List<CrashPoint> done() throws IOException {
        RecordedFiles.watch(folder, change -> {});
        FileSystemUtils.deleteRecursively(folder);
        return points;
    }
}
