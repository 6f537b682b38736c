package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.bundle.Bundle;
import dev.rollcall.lab.bundle.BundleRow;
import dev.rollcall.lab.output.PrintedTable;
import dev.rollcall.lab.spool.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code verify BUNDLE}. */
@Command(
        name = "verify",
        header = "Run a bundle again, and say row by row whether it reproduces.",
        customSynopsis = "java -jar rollcall.jar verify [OPTION...] BUNDLE",
        description = {"A row reproduces if its digest and all its figures come out as the bundle says.", ""},
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every result reproduces.",
            "1:Some row does not.",
            "2:The bundle is faulty, or needs a missing plug-in."
        })
final class VerifyCommand extends FileCommand {
    @Parameters(paramLabel = "BUNDLE", description = "What run --export or the service exported; - for standard input.")
    private Path file = Path.of("-");

    private int reproduced;

    VerifyCommand(Streams streams) {
        super(streams);
    }

    @Override
    Path file() {
        return file;
    }

    @Override
    int run(InputStream input) throws IOException {
        try (Spool source = new Spool();
                Spool report = new Spool()) {
            Bundle.spool(input, source);
            Bundle bundle = Bundle.read(source);
            bundle.remarks().forEach(streams::say);
            Stream<BundleRow> claimed = bundle.rows().filter(row -> row.claim() != null);
            new TrialPool(streams, threads, bundle.claims())
                    .run(claimed.iterator(), BundleRow::spec, (row, outcome) -> judge(row, outcome, report));
            if (bundle.claims() < bundle.size()) {
                bundle.rows()
                        .filter(row -> row.claim() == null)
                        .forEach(row -> write(label(row) + " has no result to verify: " + row.status(), report));
            }
            write(conclusion(bundle), report);
            report.read(0).transferTo(streams.out());
            return reproduced == bundle.claims() ? ExitStatus.GOOD : ExitStatus.FINDING;
        }
    }

    private void judge(BundleRow row, TrialPool.Outcome outcome, Spool report) {
        List<String> discrepancies =
                Objects.requireNonNull(row.claim()).discrepanciesWith(outcome.result(), outcome.error());
        reproduced += discrepancies.isEmpty() ? 1 : 0;
        write(label(row) + (discrepancies.isEmpty() ? " reproduces" : " does not reproduce"), report);
        discrepancies.forEach(discrepancy -> write("  " + discrepancy, report));
    }

    private String conclusion(Bundle bundle) {
        int without = bundle.size() - bundle.claims();
        return "Reproduced: " + reproduced + " of " + bundle.claims() + (bundle.claims() == 1 ? " row" : " rows")
                + (without == 0 ? "." : " with a result. Without one: " + without + ".");
    }

    private static String label(BundleRow row) {
        return RowLabel.of(row.number(), row.parameters());
    }

    private static void write(String line, Spool report) {
        try {
            report.write((PrintedTable.printable(line) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
