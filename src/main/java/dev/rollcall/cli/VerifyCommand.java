package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.cli.work.CheckRunner;
import dev.rollcall.cli.work.Outcome;
import dev.rollcall.cli.work.RowPool;
import dev.rollcall.cli.work.Runner;
import dev.rollcall.cli.work.TrialRunner;
import dev.rollcall.lab.bundle.Bundle;
import dev.rollcall.lab.bundle.BundleRow;
import dev.rollcall.lab.bundle.Contents;
import dev.rollcall.lab.output.PrintedTable;
import dev.rollcall.lab.run.Status;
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
        description = {"A row reproduces if its digest, figures and verdicts come out as the bundle says.", ""},
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every result reproduces.",
            "1:Some row does not.",
            "2:The bundle is faulty, or a plug-in is missing or faulty."
        })
final class VerifyCommand extends FileCommand {
    @Parameters(
            paramLabel = "BUNDLE",
            description = "What run --export or the service exported, gzipped or not; - for standard input.")
    private Path file = Path.of("-");

    private int judged;
    private int reproduced;

    /** Whether a plug-in failed, which says nothing of the bundle. */
    private boolean failed;

    VerifyCommand(Streams streams) {
        super(streams);
    }

    @Override
    Path file() {
        return file;
    }

    @Override
    int run(InputStream input) throws IOException {
        // What is available of a file is all of it, even as standard input.
        Bundle.requireWithinLimit(input.available());
        try (Spool source = new Spool();
                Spool report = new Spool();
                TrialRunner trials = new TrialRunner(threads, TrialRunner.Aim.RESULT)) {
            Bundle.spool(input, charset, source);
            Bundle<?> bundle = Bundle.read(source);
            bundle.remarks().forEach(streams::say);
            bundle.holding(Contents.EXPERIMENTS).ifPresent(experiments -> verify(experiments, trials, report));
            bundle.holding(Contents.CHECKS).ifPresent(checks -> verify(checks, new CheckRunner(), report));
            write(conclusion(bundle), report);
            report.read(0).transferTo(streams.out());
            if (judged < bundle.claims()) {
                return ExitStatus.INTERRUPTED;
            }
            return failed ? ExitStatus.FAULT : reproduced == judged ? ExitStatus.GOOD : ExitStatus.FINDING;
        }
    }

    private <S> void verify(Bundle<S> bundle, Runner<S> runner, Spool report) {
        Stream<BundleRow<S>> claimed = bundle.rows().filter(row -> row.claim() != null);
        new RowPool<>(streams, threads, runner)
                .run(claimed.iterator(), bundle.claims(), BundleRow::spec, (row, outcome) -> {
                    if (outcome.status() == Status.CANCELLED) {
                        return false;
                    }
                    judge(row, outcome, bundle.usesPlugins(row), report);
                    return true;
                });
        if (bundle.claims() < bundle.size() && !isInterrupted()) {
            bundle.rows()
                    .filter(row -> row.claim() == null)
                    .forEach(row -> write(label(row) + " has no result to verify: " + row.status(), report));
        }
    }

    private void judge(BundleRow<?> row, Outcome outcome, boolean usesPlugins, Spool report) {
        List<String> discrepancies =
                Objects.requireNonNull(row.claim()).discrepanciesWith(outcome.result(), outcome.error());
        judged++;
        reproduced += discrepancies.isEmpty() ? 1 : 0;
        failed |= usesPlugins && outcome.status() == Status.FAILED;
        write(label(row) + (discrepancies.isEmpty() ? " reproduces" : " does not reproduce"), report);
        discrepancies.stream()
                .flatMap(discrepancy -> discrepancy.replace("\t", "  ").lines())
                .forEach(line -> write("  " + line, report));
    }

    private String conclusion(Bundle<?> bundle) {
        if (judged < bundle.claims()) {
            return "Interrupted, so this is partial. Reproduced: " + reproduced + " of the first " + judged + " of "
                    + bundle.claims() + " rows.";
        }
        int without = bundle.size() - bundle.claims();
        return "Reproduced: " + reproduced + " of " + bundle.claims() + (bundle.claims() == 1 ? " row" : " rows")
                + (without == 0 ? "." : " with a result. Without one: " + without + ".");
    }

    private static String label(BundleRow<?> row) {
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
