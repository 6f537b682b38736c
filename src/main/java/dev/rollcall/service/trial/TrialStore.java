package dev.rollcall.service.trial;

import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.service.experiment.Experiments;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores chunks of trials, and reads them one at a time. */
@Component
public class TrialStore {
    private static final int COUNTS_PER_QUERY = 1000;
    private static final String COUNTS =
            "SELECT first_trial, trials, undecided, violating, both_kinds FROM trial_chunk";

    private final JdbcClient jdbc;
    private final Experiments experiments;

    /** A chunk that is ready to store. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Packed(String experimentId, Chunk.Counts counts, byte[] bytes) {}

    TrialStore(JdbcClient jdbc, Experiments experiments) {
        this.jdbc = jdbc;
        this.experiments = experiments;
    }

    public void add(List<Packed> chunks) {
        var counts = jdbc.sql("""
                INSERT INTO trial_chunk (experiment_id, first_trial, trials, undecided, violating, both_kinds)
                VALUES (?, ?, ?, ?, ?, ?)""").batch();
        var data = jdbc.sql("INSERT INTO trial_chunk_data (experiment_id, first_trial, packed) VALUES (?, ?, ?)")
                .batch();
        for (Packed chunk : chunks) {
            String id = chunk.experimentId;
            Chunk.Counts of = chunk.counts;
            counts.entry(List.of(id, of.firstTrial(), of.trials(), of.undecided(), of.violating(), of.bothKinds()));
            data.entry(List.of(id, of.firstTrial(), chunk.bytes));
        }
        counts.update();
        data.update();
    }

    Optional<Chunk> chunkOf(String id, int trial) {
        return startOfChunk(id, trial).map(first -> chunk(id, first)).filter(chunk -> trial < chunk.end());
    }

    long count(String id, TrialFilter filter) {
        return filter.count(jdbc.sql("""
                        SELECT SUM(trials), SUM(undecided), SUM(violating), SUM(both_kinds)
                        FROM trial_chunk WHERE experiment_id = ?""")
                .param(id)
                .query((row, index) -> new Chunk.Counts(1, row.getInt(1), row.getInt(2), row.getInt(3), row.getInt(4)))
                .single());
    }

    /** The stored chunks of an experiment, in order. Each is loaded when it is reached. */
    public Iterable<Chunk> chunks(String id) {
        List<Integer> firsts = jdbc.sql(
                        "SELECT first_trial FROM trial_chunk WHERE experiment_id = ? ORDER BY first_trial")
                .param(id)
                .query((row, index) -> row.getInt(1))
                .list();
        return () -> firsts.stream().map(first -> chunk(id, first)).iterator();
    }

    /** Hands over, in order, up to {@code limit} matching trials beyond {@code after}, less the first {@code skip}. */
    void forEach(String id, TrialFilter filter, int after, int skip, int limit, Consumer<TrialItem> action) {
        int toSkip = skip;
        int toGive = limit;
        int from = startOfChunk(id, after).orElse(1);
        List<Chunk.Counts> some;
        do {
            some = jdbc.sql(COUNTS + " WHERE experiment_id = ? AND first_trial >= ? ORDER BY experiment_id, first_trial"
                            + " FETCH FIRST " + COUNTS_PER_QUERY + " ROWS ONLY")
                    .params(id, from)
                    .query(Chunk.Counts.class)
                    .list();
            for (Chunk.Counts counts : some) {
                from = counts.firstTrial() + 1;
                int matching = filter.count(counts);
                if (counts.firstTrial() > after && matching <= toSkip) {
                    toSkip -= matching;
                    continue;
                }
                Chunk chunk = chunk(id, counts.firstTrial());
                for (int trial = Math.max(chunk.first(), after + 1); trial < chunk.end(); trial++) {
                    TrialItem item = chunk.item(trial);
                    if (!filter.matches(item)) {
                        continue;
                    }
                    if (toSkip > 0) {
                        toSkip--;
                        continue;
                    }
                    action.accept(item);
                    if (--toGive == 0) {
                        return;
                    }
                }
            }
        } while (some.size() == COUNTS_PER_QUERY);
    }

    private Optional<Integer> startOfChunk(String id, int trial) {
        return jdbc.sql("SELECT MAX(first_trial) FROM trial_chunk WHERE experiment_id = ? AND first_trial <= ?")
                .params(id, trial)
                .query(Integer.class)
                .optional();
    }

    private Chunk chunk(String id, int first) {
        return jdbc.sql("SELECT packed FROM trial_chunk_data WHERE experiment_id = ? AND first_trial = ?")
                .params(id, first)
                .query((row, index) -> Chunk.unpack(first, row.getBytes(1)))
                .optional()
                .orElseThrow(() -> experiments.missing(id));
    }
}
