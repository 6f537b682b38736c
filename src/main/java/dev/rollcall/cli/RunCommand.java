package dev.rollcall.cli;

import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.sweep.BatchSpec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/** {@code run FILE}. */
@Command(
        name = "run",
        header = "Run an experiment, a batch or a check, with no server and no archive.",
        customSynopsis = "java -jar rollcall.jar run [OPTION...] FILE",
        description = {
            "The file is JSON or YAML, as the service takes it, and the results are those of the service.",
            ""
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:All is well.",
            "1:A trial broke a property, or a check did not prove them all.",
            "2:The input is faulty, or an experiment could not run."
        })
final class RunCommand extends FileCommand {
    @Parameters(paramLabel = "FILE", description = "What to run; - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 1,
            description = "text (the default), json, csv or latex.")
    private Format format = Format.TEXT;

    @Option(
            names = "--export",
            paramLabel = "BUNDLE",
            order = 2,
            description = "Also write a bundle, which verify can check.")
    private @Nullable Path export;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = 3,
            description =
                    "experiment, batch or check. By default the file's fields decide, and then whether its name starts with check.")
    private @Nullable Kind kind;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            order = 4,
            description = "The file's encoding, such as windows-1252, unless it is UTF-8, UTF-16 or UTF-32.")
    private @Nullable Charset charset;

    RunCommand(Streams streams) {
        super(streams);
    }

    @Override
    Path file() {
        return file;
    }

    @Override
    int run(InputStream input) throws IOException {
        if (export != null) {
            requireWritable(export);
        }
        byte[] bytes = input.readNBytes(Documents.MAX_BYTES + 1);
        if (BundleDocument.looksLikeOne(bytes)) {
            return refuse("this is a bundle; did you mean 'verify " + file + "'?");
        }
        JsonNode document = Documents.read(bytes, charset);
        SamplingRun sampling = new SamplingRun(streams, threads, format, export);
        return switch (kind == null ? Kind.of(document, String.valueOf(file.getFileName())) : kind) {
            case EXPERIMENT -> sampling.experiment(experiment(document));
            case BATCH -> sampling.batch(BatchSpec.read(document));
            case CHECK -> check(document);
        };
    }

    private int check(JsonNode document) throws IOException {
        CheckRequest request = CheckRequest.read(document);
        if (export != null) {
            return refuse("a bundle holds experiments, and this is a check; publish the file itself");
        }
        if (format != Format.TEXT && format != Format.JSON) {
            return refuse("a check is no table, so its --format is text or json");
        }
        return CheckRun.run(request, format, streams);
    }

    /** A batch's table shows its seed, and an experiment's does not. */
    private ExperimentSpec experiment(JsonNode document) {
        ExperimentSpec experiment = SpecReader.read(document);
        if (format != Format.JSON && !document.hasNonNull(TypedText.spelling(document, "seed"))) {
            streams.say("The seed was drawn. To run the same trials again, add seed: "
                    + experiment.spec().seed());
        }
        return experiment;
    }

    /** Asked before the run, which may take hours. */
    private void requireWritable(Path bundle) throws IOException {
        Path folder = bundle.toAbsolutePath().getParent();
        String fault = null;
        if (bundle.toString().equals("-")) {
            fault = "must be a file, since the table goes to standard output";
        } else if (folder == null || Files.isDirectory(bundle)) {
            fault = "is a folder, not a file";
        } else if (!Files.isDirectory(folder)) {
            fault = "there is no folder " + folder;
        } else if (!Files.isWritable(Files.exists(bundle) ? bundle : folder)) {
            fault = "permission denied";
        } else if (Files.exists(bundle) && !readsStandardInput() && Files.isSameFile(bundle, file)) {
            fault = "would overwrite the file to run";
        }
        if (fault != null) {
            throw new FileSystemException("--export " + bundle, null, fault);
        }
    }
}
