package dev.rollcall.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.service.platform.lifecycle.Submissions;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.UncategorizedSQLException;

/** Ids, keys and stored fractions mean the same on every database and in every version. */
class StorageTest {
    @Test
    void idsSortByAgeWhateverTheLanguageOfTheDatabase() {
        Archive danish = Database.danishPostgres();
        danish.upgrade();
        List<String> ids = List.of("1k00000000000a90", "1k00000000000aa0", "1k00000000000ab0", "1k00000000000v00");
        ids.forEach(id -> danish.jdbc()
                .sql("INSERT INTO batch (id, search_text, row_count, varied, created_at) VALUES (?, ?, 0, '', now())")
                .params(id, id)
                .update());

        assertThat(column(danish, "SELECT id FROM batch ORDER BY id")).isEqualTo(ids);
        assertThat(column(danish, "SELECT id FROM batch ORDER BY search_text")).isNotEqualTo(ids);
        assertThat(column(danish, """
                        SELECT table_name || '.' || column_name FROM information_schema.columns
                        WHERE table_schema = 'public' AND data_type = 'character varying'
                          AND column_name ~ '^id$|_id$|^task_instance$' AND collation_name IS DISTINCT FROM 'C'"""))
                .as("columns that hold ids, and lack the type archive_id")
                .isEmpty();
    }

    @Test
    void aFullDiskUnderPostgresIsNamed() {
        Transactions transactions = TestApp.on(Database.POSTGRESQL).context().getBean(Transactions.class);
        Runnable filling = () -> {
            throw new UncategorizedSQLException("", "", new SQLException("could not extend file", "53100"));
        };
        assertThatThrownBy(() -> transactions.write(filling))
                .isInstanceOf(WritesRefusedException.class)
                .hasMessageContaining("disk is full");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abc          | abc
            "abc"        | abc
            "a \\"b\\\\" | a "b\\
            "abc         | "abc
            "a"b"        | "a"b"
            """)
    void aQuotedKeyIsTheBareOne(String header, String bare) {
        assertThat(Submissions.keyIn(header)).isEqualTo(bare);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"\"", "\" \""})
    void anEmptyKeyIsRefused(String header) {
        assertThatThrownBy(() -> Submissions.keyIn(header)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.3333333333333333   | 300     | "count":99
            0.06999999999999999  | 100     | "count":6
            9.9999999999999E-7   | 1000000 | "count":0
            0.29                 | 100     | "fraction":0.29
            0.3333333333333333   | 10      | "fraction":0.3333333333333333
            0.33333333           | 3       | "fraction":0.33333333
            0.33333333333333337  | 3       | "fraction":0.33333333333333337
            0.0                  | 5       | "fraction":0.0
            """)
    void aStoredFractionBecomesItsOldCountOnlyWhereTheNewRuleDiffers(String fraction, int n, String expected) {
        String spec = "{\"name\":\"\\\"corruption\\\":{\\\"type\\\":\\\"a\\\",\\\"fraction\\\":0.99999999999999\","
                + "\"corruption\":{\"type\":\"static\",%s,\"stayOnline\":false}}";
        assertThat(V4__Keep_impersonated_counts.withCount(spec.formatted("\"fraction\":" + fraction), n))
                .isEqualTo(spec.formatted(expected));
    }

    private static List<String> column(Archive archive, String query) {
        return archive.jdbc().sql(query).query(String.class).list();
    }
}
