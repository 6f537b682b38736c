package dev.rollcall.cli;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.lab.batch.Partners;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckResult;
import dev.rollcall.lab.check.CheckText;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.check.NoProofException;
import dev.rollcall.lab.check.Proof;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.job.CheckRunner;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.job.Runner;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.run.Course;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.run.Times;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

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
        return switch (input.kind()) {
            case EXPERIMENT -> experiment(input, file);
            case CHECK -> check(input, file);
            case BATCH, CHECK_BATCH -> batch(input, input.plan(JobKind.of(input.kind())), file);
        };
    }

    private <S> int batch(Input input, Plan<S> plan, @Nullable ExportFile file) throws IOException {
        Partners partners;
        try {
            partners = baseline == null ? null : Partners.ofPlanned(baseline, plan);
        } catch (InvalidInputException invalid) {
            throw Refusal.ofOption(invalid);
        }
        JsonNode drawn = input.drawsSeed()
                ? Objects.requireNonNull(plan.request()).path("base").get("seed")
                : null;
        Runner.Aim aim = partners == null ? Runner.Aim.RESULT : Runner.Aim.RESULT_AND_LATENCIES;
        try (Run<S> run = new Run<>(streams, plan, plan.kind().runner(threads, aim), tableFormat())) {
            run.execute(threads, file);
            run.printBatch(partners);
            return run.end(traceOf(input).with("--seed", drawn));
        }
    }

    private int experiment(Input input, @Nullable ExportFile file) throws IOException {
        Plan<ExperimentSpec> plan = input.plan(JobKind.EXPERIMENTS);
        ExperimentSpec spec = plan.rows().get(0).spec();
        Long drawn = input.drawsSeed() ? spec.spec().seed() : null;
        // A batch's table shows its seed, and an experiment's does not.
        if (drawn != null && format != Form.JSON) {
            sayDrawn(drawn);
        }
        if (file != null) {
            BundleDocument.requireReadable(SpecWriter.toJson(spec));
        }
        try (Run<ExperimentSpec> run =
                new Run<>(streams, plan, plan.kind().runner(threads, Runner.Aim.RESULT), tableFormat())) {
            run.execute(threads, file);
            if (format == Form.JSON) {
                Row row = run.onlyRow();
                Course course = new Course(row.error(), run.startedAt, run.startedAt, Times.now(), row.engineVersion());
                streams.printJson(ExperimentView.unarchived(spec, row.status(), row.progress(), row.result(), course));
            } else {
                run.printRow();
            }
            return run.end(traceOf(input).with("--seed", drawn));
        }
    }

    private int check(Input input, @Nullable ExportFile file) {
        Plan<CheckRequest> plan = input.plan(JobKind.CHECKS);
        CheckRequest request = plan.rows().get(0).spec();
        if (format == Form.SMT2 && !request.everyN()) {
            throw new Refusal(NO_PROOF);
        }
        if (format == Form.CSV || format == Form.LATEX) {
            throw new Refusal("one check is no table, so its --format is text or json");
        }
        AtomicReference<@Nullable CheckResult> found = new AtomicReference<>();
        try (Run<CheckRequest> run = new Run<>(streams, plan, new CheckRunner(found::set), tableFormat())) {
            run.execute(threads, file);
            CheckResult result = found.get();
            if (result != null) {
                switch (format) {
                    case JSON -> streams.printJson(CheckView.unarchived(request, result, run.startedAt));
                    case SMT2 -> printProof(request, result, run);
                    default -> streams.print(CheckText.of(result));
                }
            }
            return run.end(traceOf(input));
        }
    }

    private void printProof(CheckRequest request, CheckResult result, Run<?> run) {
        if (!Boolean.TRUE.equals(result.holds()) || !result.complete()) {
            streams.say("There is no proof. " + result.summary());
            return;
        }
        run.warn(result.warnings());
        Proof proof = new Proof(request, JsonMapper.shared().valueToTree(result));
        try {
            Watchdog.watch(() -> isInterrupted() || streams.out().isShut(), stopped -> {
                proof.writeTo(streams.out(), stopped, () -> {});
                return proof;
            });
        } catch (NoProofException none) {
            throw new Refusal(String.valueOf(none.getMessage()));
        } catch (CancellationException stopped) {
            // A reader such as head has had enough.
            if (!streams.out().isShut()) {
                throw stopped;
            }
        }
    }

    private Format tableFormat() {
        return format == Form.SMT2 ? Format.TEXT : Format.valueOf(format.name());
    }
}
