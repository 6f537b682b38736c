package dev.rollcall.service.platform.storage.h2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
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
     * A kill in place of one change or in the middle of it, or a power cut at that moment.
     *
     * @param written how many bytes of the change reach the file
     * @param sinceForce the content that had been forced, and that of each later transaction, ended or under way
     * @param committed the index in that list of the last transaction that had ended
     */
    record CrashPoint(
            History history,
            Phase phase,
            int change,
            int written,
            List<Map<String, Integer>> sinceForce,
            int committed) {
        /** What a kill may leave in the archive. */
        List<Map<String, Integer>> allowed() {
            return sinceForce.subList(committed, sinceForce.size());
        }

        /** Makes the files that the kill leaves. */
        Path image() throws IOException {
            Path folder = history.copyOfStart();
            for (FileChange made : changes()) {
                made.applyIn(folder);
            }
            return folder;
        }

        PowerCut cut(Random random) throws IOException {
            return new PowerCut(history.copyOfStart(), changes(), random);
        }

        /** The index in {@code sinceForce} of the last transaction of whose commit the cut has left a sign, or -1. */
        int lastShownBy(PowerCut cut) {
            return history.commits.entrySet().stream()
                    .filter(commit -> cut.keptAnEndOf(history.changes.get(commit.getKey())))
                    .mapToInt(commit -> sinceForce.indexOf(commit.getValue()))
                    .max()
                    .orElse(-1);
        }

        private List<FileChange> changes() {
            List<FileChange> made = new ArrayList<>(history.changes.subList(0, change));
            if (written > 0 && history.changes.get(change) instanceof FileChange.Write write) {
                made.add(write.tornAfter(written));
            }
            return made;
        }

        @Override
        public String toString() {
            return "in " + phase + ", after " + written + " bytes of change " + change;
        }
    }

    private static final int PAGE_BYTES = 4096;

    private final Path start;
    private final Path folder = Folders.temporary();
    private final List<FileChange> changes = new ArrayList<>();
    private final List<CrashPoint> points = new ArrayList<>();
    private final Random random;

    /** The content after each transaction, by the index of the write that committed it. */
    private final Map<Integer, Map<String, Integer>> commits = new HashMap<>();

    private List<Map<String, Integer>> sinceForce = List.of();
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
        try (ArchiveUse use = new ArchiveUse(history.folder)) {
            history.sinceForce = List.of(use.content());
            history.endPhase(Phase.MIGRATION, 0);
            for (int round = 0; round < 3; round++) {
                // Space is reused only after the retention time, which the later rounds take to be over.
                use.database.store().setRetentionTime(round == 0 ? 45_000 : 0);
                history.commit(use, Phase.COMMITS, 40);
                use.database.compact();
                history.endPhase(Phase.COMPACTION, 0);
                history.force(use, Phase.COMPACTION);
            }
            history.commit(use, Phase.COMMITS, 5);
        }
        history.endPhase(Phase.COMMITS, 0);
        return history.done();
    }

    /** Starts on the files that a crash has left, and commits a little. Which content it finds is not checked here. */
    static List<CrashPoint> ofStartOn(Path image, Random random) throws IOException, SQLException {
        History history = new History(image, random);
        try (ArchiveUse use = new ArchiveUse(history.folder)) {
            history.sinceForce = List.of(use.content());
            history.endPhase(Phase.REPAIR, 0);
            history.commit(use, Phase.REPAIR, 1);
        }
        return history.done();
    }

    /** As in the service, some commits are those of requests, and are forced. */
    private void commit(ArchiveUse use, Phase phase, int times) throws SQLException {
        for (int i = 0; i < times; i++) {
            use.commitSomething(random);
            Map<String, Integer> content = use.content();
            commits.put(lastChunkWritten(), content);
            sinceForce = Stream.concat(sinceForce.stream(), Stream.of(content)).toList();
            endPhase(phase, 1);
            if (random.nextInt(8) == 0) {
                force(use, phase);
            }
        }
    }

    private void force(ArchiveUse use, Phase phase) {
        assertThat(use.database.force()).isTrue();
        endPhase(phase, 0);
        sinceForce = List.of(sinceForce.get(sinceForce.size() - 1));
    }

    private int lastChunkWritten() {
        int index = changes.size() - 1;
        while (!(changes.get(index) instanceof FileChange.Write write && write.position() > 0)) {
            index--;
        }
        return index;
    }

    private Path copyOfStart() throws IOException {
        Path copy = Folders.temporary();
        FileSystemUtils.copyRecursively(start, copy);
        return copy;
    }

    /** A kill tears a write at the end of a page, and a limit on the file's size tears it anywhere. */
    private void endPhase(Phase phase, int underWay) {
        int committed = sinceForce.size() - 1 - underWay;
        for (; recorded < changes.size(); recorded++) {
            points.add(new CrashPoint(this, phase, recorded, 0, sinceForce, committed));
            if (changes.get(recorded) instanceof FileChange.Write write) {
                int written = 1 + random.nextInt(write.bytes().length - 1);
                boolean atPage = written > PAGE_BYTES && random.nextBoolean();
                points.add(new CrashPoint(
                        this,
                        phase,
                        recorded,
                        atPage ? written - written % PAGE_BYTES : written,
                        sinceForce,
                        committed));
            }
        }
    }

    private List<CrashPoint> done() throws IOException {
        RecordedFiles.watch(folder, change -> {});
        FileSystemUtils.deleteRecursively(folder);
        return points;
    }
}
