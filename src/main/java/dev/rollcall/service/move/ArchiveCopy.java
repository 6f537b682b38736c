package dev.rollcall.service.move;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Streams every table from H2 to PostgreSQL in one transaction, which commits only if all of it reads back alike. */
final class ArchiveCopy {
    private static final int BATCH_ROWS = 1_000;
    private static final long BATCH_BYTES = 8 << 20;

    /** This has a row even in an archive that holds no work. */
    private static final String NEVER_EMPTY = "archive_total";

    private ArchiveCopy() {}

    /** Returns each table's number of rows. After a failure, closing {@code postgres} undoes everything. */
    static Map<String, Long> copy(SourceArchive source, Connection postgres) throws SQLException {
        postgres.setAutoCommit(false);
        // Reading a large table back may keep the server silent for minutes.
        postgres.setNetworkTimeout(Runnable::run, 0);
        List<Table> tables = Table.all(postgres, source.tables());
        clear(postgres, tables);
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Table table : tables) {
            RowTally sent = send(table, source.connection(), postgres);
            if (!sent.matches(readBack(table, postgres, sent.largestRowBytes()))) {
                throw new SQLException("The table " + table.name() + " did not read back as it was written.");
            }
            counts.put(table.name(), sent.rows());
        }
        postgres.commit();
        return counts;
    }

    private static void clear(Connection postgres, List<Table> tables) throws SQLException {
        String names = tables.stream().map(Table::name).collect(joining(", "));
        try (Statement statement = postgres.createStatement()) {
            statement.execute("LOCK TABLE " + names + " IN ACCESS EXCLUSIVE MODE");
            for (Table table : tables) {
                // The statement closes its results.
                ResultSet any = statement.executeQuery("SELECT 1 FROM " + table.name() + " LIMIT 1");
                if (any.next() && !NEVER_EMPTY.equals(table.name())) {
                    throw new SQLException(
                            "The new database already has rows in " + table.name() + ". Use an empty one.");
                }
            }
            statement.execute("TRUNCATE " + names);
        }
    }

    private static RowTally send(Table table, Connection h2, Connection postgres) throws SQLException {
        RowTally tally = new RowTally();
        try (Statement select = h2.createStatement();
                ResultSet rows = select.executeQuery(table.select());
                PreparedStatement insert = postgres.prepareStatement(table.insert())) {
            long pendingBytes = 0;
            while (rows.next()) {
                List<@Nullable Object> row = table.row(rows);
                for (int i = 0; i < row.size(); i++) {
                    insert.setObject(i + 1, row.get(i));
                }
                insert.addBatch();
                pendingBytes += tally.add(row);
                if (pendingBytes >= BATCH_BYTES || tally.rows() % BATCH_ROWS == 0) {
                    insert.executeBatch();
                    pendingBytes = 0;
                }
            }
            insert.executeBatch();
        }
        return tally;
    }

    private static RowTally readBack(Table table, Connection postgres, long largestRowBytes) throws SQLException {
        RowTally tally = new RowTally();
        try (Statement select = postgres.createStatement()) {
            select.setFetchSize((int) Math.min(BATCH_ROWS, 1 + BATCH_BYTES / (1 + largestRowBytes)));
            try (ResultSet rows = select.executeQuery(table.select())) {
                while (rows.next()) {
                    tally.add(table.row(rows));
                }
            }
        }
        return tally;
    }
}
