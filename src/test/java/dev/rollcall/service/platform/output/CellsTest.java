package dev.rollcall.service.platform.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.output.Latex;
import dev.rollcall.lab.output.PrintedTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' text in CSV, text and LaTeX. */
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

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '¬', textBlock = """
            50% & $1_a #{b} => 50\\% \\& \\$1\\_a \\#\\{b\\}
            \\input{x}^^~ => \\textbackslash{}input\\{x\\}\\textasciicircum{}\\textasciicircum{}\\textasciitilde{}
            [1,2] => {}[1,2]
            a---b <c> => a-{}-{}-b \\textless{}c\\textgreater{}
            -1.50 to 2.00 => \\ensuremath{-1.50} to 2.00
            >=12.30 => \\ensuremath{\\geq}12.30
            café λ => café \\ifdefined\\Umathcode{λ}\\else{[U+03BB]}\\fi{}
            """)
    void aLatexCellPrintsItsTextAndObeysNothingInIt(String text, String cell) {
        assertThat(Latex.cell(text)).isEqualTo(cell);
    }

    @Test
    void aLatexCellIsOneLine() {
        assertThat(Latex.cell("\n*a\n\nb\u2028c")).isEqualTo("{}*a b c");
    }

    @Test
    void aTextTableSendsNoControlsToTheTerminal() throws IOException {
        PrintedTable table = new PrintedTable(List.of("name", "n"));
        table.row(List.of("\u001b[2J\nx", "100"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        table.write(Format.TEXT, out);

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("name      n\n?[2J?x  100\n");
    }
}
