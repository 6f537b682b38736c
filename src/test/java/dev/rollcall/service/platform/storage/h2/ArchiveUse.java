package dev.rollcall.service.platform.storage.h2;

import static java.util.stream.Collectors.joining;

import dev.rollcall.service.platform.storage.Migrations;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** One run of the storage on a folder, from start to stop, with random transactions that span two tables. */
final class ArchiveUse implements AutoCloseable {
    final H2Database database;
    private final Connection connection;
    private final JdbcTemplate jdbc;

    ArchiveUse(Path folder) throws SQLException {
        database = H2Database.open(fileIn(folder), () -> {});
        if (!Migrations.isCurrent(Migrations.plain(database, false).load())) {
            database.change(draft -> Migrations.plain(draft, false).load().migrate());
        }
        connection = database.getConnection();
        connection.setAutoCommit(false);
        jdbc = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    }

    static ArchiveFile fileIn(Path folder) {
        return ArchiveFile.of(folder.resolve("rollcall").toString(), "sa", "");
    }

    /** Adds, changes and deletes a few batches. Now and then H2 has to save the transaction before it is complete. */
    void commitSomething(Random random) throws SQLException {
        List<String> ids = new ArrayList<>(
                jdbc.queryForList("SELECT id FROM batch WHERE varied = 'made up' ORDER BY id", String.class));
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            String text = random.longs(1 << random.nextInt(12))
                    .mapToObj(Long::toHexString)
                    .collect(joining());
            int choice = ids.isEmpty() ? 0 : random.nextInt(4);
            if (choice < 2) {
                String id = Long.toHexString(random.nextLong());
                jdbc.update(
                        "INSERT INTO batch (id, search_text, row_count, varied, created_at)"
                                + " VALUES (?, '', ?, 'made up', CURRENT_TIMESTAMP)",
                        id,
                        text.length());
                jdbc.update("INSERT INTO batch_request (batch_id, request) VALUES (?, ?)", id, text);
            } else if (choice == 2) {
                String id = ids.get(random.nextInt(ids.size()));
                jdbc.update("UPDATE batch SET row_count = ? WHERE id = ?", text.length(), id);
                jdbc.update("UPDATE batch_request SET request = ? WHERE batch_id = ?", text, id);
            } else {
                jdbc.update("DELETE FROM batch WHERE id = ?", ids.remove(random.nextInt(ids.size())));
            }
            if (random.nextInt(10) == 0) {
                database.store().commit();
            }
        }
        connection.commit();
    }

    /** A hash of each row that these transactions touch, and of each spec, chunk and trace that was there before. */
    SortedMap<String, Integer> content() {
        SortedMap<String, Integer> content = new TreeMap<>();
        Map.of(
                        "batch", "id, CAST(row_count AS VARBINARY)",
                        "batch_request", "batch_id, STRINGTOUTF8(request)",
                        "experiment_spec", "experiment_id, STRINGTOUTF8(spec)",
                        "trial_chunk_data", "experiment_id || first_trial, packed",
                        "trial_trace", "experiment_id || trial, packed")
                .forEach((table, columns) -> jdbc.query("SELECT " + columns + " FROM " + table, row -> {
                    content.put(table + " " + row.getString(1), Arrays.hashCode(row.getBytes(2)));
                }));
        return content;
    }

    /** Ends the run as a kill between two transactions would. */
    void kill() {
        database.store().closeImmediately();
    }

    @Override
    public void close() {
        database.close();
    }
}
