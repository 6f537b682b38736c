package dev.rollcall.platform.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Users' text in CSV and in text tables. */
class CellsTest {
    @Test
    void noCsvCellStartsAFormula() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Csv(out, List.of("=1+1", "+1", "-x", "@sum", " =1", "a;=1", "a=1", "two\nlines")).close();

        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo("'=1+1,'+1,'-x,'@sum,' =1,a;'=1,a=1,\"two\nlines\"\r\n");
    }

    @Test
    void csvLeavesNumbersAsTheyAreAndNullsInTheirPlace() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Csv csv = new Csv(out, List.of("a", "b", "c", "d"))) {
            csv.row(Arrays.asList(null, -1.5, null, 9007199254740991L));
        }

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("a,b,c,d\r\n,-1.5,,9007199254740991\r\n");
    }

    @Test
    void aTextTableSendsNoControlsToTheTerminal() throws IOException {
        TextTable table = new TextTable(List.of("name", "n"));
        table.row(List.of("\u001b[2J\nx", "100"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        table.writeTo(out);

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("name      n\n?[2J?x  100\n");
    }
}
