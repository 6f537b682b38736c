package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.lab.bundle.Bundle;
import dev.rollcall.lab.bundle.Claim;
import dev.rollcall.lab.job.Outcome;
import dev.rollcall.lab.job.Runner;
import dev.rollcall.lab.output.PrintedTable;
import dev.rollcall.lab.output.RowLabel;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spool.Spool;
import dev.rollcall.lab.sweep.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.json.JsonMapper;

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
                Spool report = new Spool()) {
            Bundle.spool(input, charset, source);
            Bundle<?> bundle = Bundle.read(source);
            bundle.remarks().forEach(streams::say);
            Plan<?> plan = bundle.plan();
            verify(plan, bundle.claims(), report);
            if (bundle.claims() < plan.size() && !isInterrupted()) {
                bundle.rows()
                        .filter(row -> row.claim() == null)
                        .forEach(row -> write(
                                RowLabel.of(row.number(), row.parameters()) + " has no result to verify: "
                                        + row.status(),
                                report));
            }
            write(conclusion(bundle.claims(), plan.size()), report);
            report.read(0).transferTo(streams.out());
            if (judged < bundle.claims()) {
                return ExitStatus.INTERRUPTED;
            }
            return failed ? ExitStatus.FAULT : reproduced == judged ? ExitStatus.GOOD : ExitStatus.FINDING;
        }
    }

    private <S> void verify(Plan<S> plan, int claims, Spool report) {
        Stream<Plan.Row<S>> claimed = plan.rows().stream().filter(row -> row.claim() != null);
        try (Runner<S> runner = plan.kind().runner(threads, Runner.Aim.RESULT)) {
            new RowPool<>(streams, threads, plan.kind(), runner).run(claimed.iterator(), claims, (row, outcome) -> {
                if (outcome.status() == Status.CANCELLED) {
                    return false;
                }
                failed |= outcome.status() == Status.FAILED
                        && !plan.kind().plugins(row.spec()).isEmpty();
                judge(row, outcome, report);
                return true;
            });
        }
    }

    private void judge(Plan.Row<?> row, Outcome outcome, Spool report) {
        Claim claim = JsonMapper.shared().readValue(Objects.requireNonNull(row.claim()), Claim.class);
        List<String> discrepancies = claim.discrepanciesWith(outcome.result(), outcome.error());
        judged++;
        reproduced += discrepancies.isEmpty() ? 1 : 0;

        write(row.label() + (discrepancies.isEmpty() ? " reproduces" : " does not reproduce"), report);
        discrepancies.stream()
                .flatMap(discrepancy -> discrepancy.replace("\t", "  ").lines())
                .forEach(line -> write("  " + line, report));
    }

    private String conclusion(int claims, int rows) {
        if (judged < claims) {
            return "Interrupted, so this is partial. Reproduced: " + reproduced + " of the first " + judged + " of "
                    + claims + " rows.";
        }
        return "Reproduced: " + reproduced + " of " + Phrases.count(claims, "row")
                + (rows == claims ? "." : " with a result. Without one: " + (rows - claims) + ".");
    }

    private static void write(String line, Spool report) {
        Uncheck.run(() -> report.write((PrintedTable.printable(line) + "\n").getBytes(UTF_8)));
    }
}
