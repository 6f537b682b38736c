package dev.rollcall.lab.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.Specs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultTableTest {
    @Test
    void aWarningOfAResultNamesItsRows() throws IOException {
        List<TableRow> rows = List.of(
                check(2, "[]"), check(3, "[\"It stalls.\"]"), check(4, "[\"It stalls.\", \"It is untested.\"]"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new ResultTable(Columns.OF_CHECKS, List.of("n"), rows).write(Format.TEXT, out);

        assertThat(out.toString(UTF_8).lines().filter(line -> line.startsWith("warning")))
                .containsExactly(
                        "warning: in the row n = 3, and 1 more: It stalls.",
                        "warning: in the row n = 4: It is untested.");
    }

    private static TableRow check(int n, String warnings) {
        return new TableRow(new Row(
                null,
                null,
                Specs.tree("{n: " + n + "}"),
                Status.COMPLETED,
                new Progress(1, 1),
                "{\"holds\": true, \"complete\": true, \"warnings\": " + warnings + "}",
                null,
                List.of(),
                null,
                1,
                null));
    }
}
