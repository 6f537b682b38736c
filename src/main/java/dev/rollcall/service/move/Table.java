package dev.rollcall.service.move;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One table of the archive, as PostgreSQL describes it, and how to read its rows alike from both databases. */
record Table(String name, List<Column> columns) {
    /** A column, with its {@link Types} code. */
    record Column(String name, int type) {}

    /** The tables of these names, each after those that it refers to. */
    static List<Table> all(Connection postgres, List<String> names) throws SQLException {
        DatabaseMetaData catalogue = postgres.getMetaData();
        Map<String, Set<String>> parents = new TreeMap<>();
        names.forEach(name -> parents.put(name, new HashSet<>()));
        for (var table : parents.entrySet()) {
            try (ResultSet keys = catalogue.getImportedKeys(null, postgres.getSchema(), table.getKey())) {
                while (keys.next()) {
                    table.getValue().add(keys.getString("PKTABLE_NAME"));
                }
            }
        }
        List<Table> ordered = new ArrayList<>();
        while (!parents.isEmpty()) {
            String next = parents.entrySet().stream()
                    .filter(table -> table.getValue().stream().noneMatch(parents::containsKey))
                    .findFirst()
                    .orElseThrow(() -> new SQLException("These tables refer to each other: " + parents.keySet()))
                    .getKey();
            parents.remove(next);
            ordered.add(describe(postgres, next));
        }
        return ordered;
    }

    String select() {
        return "SELECT " + columnNames() + " FROM " + name;
    }

    String insert() {
        return "INSERT INTO " + name + " (" + columnNames() + ") VALUES (?" + ", ?".repeat(columns.size() - 1) + ")";
    }

    /** The current row of a {@link #select}. */
    List<@Nullable Object> row(ResultSet rows) throws SQLException {
        List<@Nullable Object> row = new ArrayList<>();
        for (int i = 1; i <= columns.size(); i++) {
            row.add(
                    switch (columns.get(i - 1).type()) {
                        case Types.BINARY -> rows.getBytes(i);
                        case Types.CHAR, Types.VARCHAR -> rows.getString(i);
                        case Types.TIMESTAMP -> inUtc(rows.getObject(i, OffsetDateTime.class));
                        default -> rows.getObject(i);
                    });
        }
        return row;
    }

    private static @Nullable OffsetDateTime inUtc(@Nullable OffsetDateTime time) {
        return time == null ? null : time.withOffsetSameInstant(ZoneOffset.UTC);
    }

    private String columnNames() {
        return columns.stream().map(Column::name).collect(joining(", "));
    }

    private static Table describe(Connection postgres, String name) throws SQLException {
        try (Statement statement = postgres.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + name + " LIMIT 0")) {
            ResultSetMetaData shape = none.getMetaData();
            List<Column> columns = new ArrayList<>();
            for (int i = 1; i <= shape.getColumnCount(); i++) {
                columns.add(new Column(shape.getColumnName(i), shape.getColumnType(i)));
            }
            return new Table(name, columns);
        }
    }
}
