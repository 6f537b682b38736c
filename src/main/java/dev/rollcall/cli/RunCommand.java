package dev.rollcall.cli;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.lab.batch.Partners;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.lab.sweep.CheckBatchSpec;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

/** {@code run FILE}. */
@Command(
        name = "run",
        header = "Run an experiment, a check or a batch of either, with no server and no archive.",
        customSynopsis = "java -jar rollcall.jar run [OPTION...] FILE",
        description = {"The results are those of the service.", ""},
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:All is well.",
            "1:A trial broke a property, or a check did not prove all that its protocol promises.",
            "2:The input or a plug-in is faulty, or something could not be run or written.",
            "130:Ctrl-C stopped it. The rows that had finished were printed."
        })
final class RunCommand extends SpecCommand {
    private static final String NO_PROOF = "--format smt2 is the proof of one check with everyN, and this is not one";

    enum Form {
        TEXT,
        JSON,
        CSV,
        LATEX,
        SMT2
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 1,
            description = "text (the default), json, csv or latex; or smt2 for the proof of a check with everyN.")
    private Form format = Form.TEXT;

    @Option(
            names = "--export",
            paramLabel = "BUNDLE",
            order = 2,
            description = "Also write a bundle, which verify can check.")
    private @Nullable Path export;

    @Option(
            names = "--baseline",
            paramLabel = "PATH:VALUE",
            order = 3,
            description = "Compare each row of a batch with the one that has this value, as in adversary:split.")
    private @Nullable String baseline;

    RunCommand(Streams streams) {
        super(streams);
    }

    @Override
    int run(Input input) throws IOException {
        if (baseline != null && input.kind() != Kind.BATCH) {
            throw new Refusal("--baseline compares the rows of a batch of experiments, and this is not one");
        }
        if (format == Form.SMT2 && input.kind() != Kind.CHECK) {
            throw new Refusal(NO_PROOF);
        }
        ExportFile file = export == null ? null : new ExportFile(export);
        if (file != null) {
            file.requireWritable(input.bytes());
        }
        Format table = format == Form.SMT2 ? Format.TEXT : Format.valueOf(format.name());
        try (Run run = new Run(streams, threads, table, file)) {
            return switch (input.kind()) {
                case EXPERIMENT -> experiment(input, run);
                case BATCH -> batch(input, run);
                case CHECK -> check(input, run);
                case CHECK_BATCH -> new CheckRun(run, traceOf(input)).batch(CheckBatchSpec.read(input.document()));
            };
        }
    }

    private int experiment(Input input, Run run) throws IOException {
        ExperimentSpec experiment = SpecReader.read(input.document());
        Long drawn = input.drawsSeed() ? experiment.spec().seed() : null;
        // A batch's table shows its seed, and an experiment's does not.
        if (drawn != null && format != Form.JSON) {
            sayDrawn(drawn);
        }
        return new SamplingRun(run, traceOf(input).with("--seed", drawn)).experiment(experiment);
    }

    private int batch(Input input, Run run) throws IOException {
        BatchSpec batch = BatchSpec.read(input.document());
        Partners partners;
        try {
            partners = baseline == null ? null : Partners.ofPlanned(baseline, batch);
        } catch (InvalidInputException invalid) {
            throw Refusal.ofOption(invalid);
        }
        JsonNode drawn = input.drawsSeed() ? batch.request().path("base").get("seed") : null;
        return new SamplingRun(run, traceOf(input).with("--seed", drawn)).batch(batch, partners);
    }

    private int check(Input input, Run run) throws IOException {
        CheckRequest request = CheckRequest.read(input.document());
        if (format == Form.SMT2 && !request.everyN()) {
            throw new Refusal(NO_PROOF);
        }
        CheckRun check = new CheckRun(run, traceOf(input));
        return switch (format) {
            case TEXT, JSON -> check.check(request);
            case SMT2 -> check.proof(request);
            case CSV, LATEX -> throw new Refusal("one check is no table, so its --format is text or json");
        };
    }
}
