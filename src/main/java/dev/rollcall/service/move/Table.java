package dev.rollcall.service.move;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapperResultSetExtractor;

/** One table of the archive, as PostgreSQL describes it, and how to read its rows alike from both databases. */
record Table(String name, List<String> columns) {
    /** The tables of these names, each after those that it refers to. None refers to itself, even through others. */
    static List<Table> all(Connection postgres, List<String> names) throws SQLException {
        Map<String, Table> ordered = new LinkedHashMap<>();
        addAfterParents(postgres, names, ordered);
        return List.copyOf(ordered.values());
    }

    String select() {
        return "SELECT " + String.join(", ", columns) + " FROM " + name;
    }

    String insert() {
        return "INSERT INTO %s (%s) VALUES (?%s)"
                .formatted(name, String.join(", ", columns), ", ?".repeat(columns.size() - 1));
    }

    /** The current row of a {@link #select}. */
    List<@Nullable Object> row(ResultSet rows) throws SQLException {
        List<@Nullable Object> row = new ArrayList<>();
        for (int i = 1; i <= columns.size(); i++) {
            Object value = rows.getObject(i);
            boolean isTime = value instanceof Timestamp || value instanceof OffsetDateTime;
            row.add(isTime ? rows.getObject(i, OffsetDateTime.class).withOffsetSameInstant(ZoneOffset.UTC) : value);
        }
        return row;
    }

    private static void addAfterParents(Connection postgres, List<String> names, Map<String, Table> ordered)
            throws SQLException {
        for (String name : names) {
            if (!ordered.containsKey(name)) {
                ResultSet keys = postgres.getMetaData().getImportedKeys(null, postgres.getSchema(), name);
                addAfterParents(postgres, read(keys, "PKTABLE_NAME"), ordered);
                ResultSet columns = postgres.getMetaData().getColumns(null, postgres.getSchema(), name, null);
                ordered.put(name, new Table(name, read(columns, "COLUMN_NAME")));
            }
        }
    }

    private static List<String> read(ResultSet described, String label) throws SQLException {
        try (described) {
            return new RowMapperResultSetExtractor<>((row, index) -> row.getString(label)).extractData(described);
        }
    }
}
