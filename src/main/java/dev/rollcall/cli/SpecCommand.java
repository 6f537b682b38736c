package dev.rollcall.cli;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.input.Compression;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.sweep.Sweep;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A command whose file is an experiment, a check, or a batch of either. */
abstract class SpecCommand extends FileCommand {
    @Parameters(paramLabel = "FILE", description = "JSON or YAML, as the service takes it; - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--seed",
            paramLabel = "SEED",
            order = 7,
            description = "The seed of an experiment, or of a batch's base, in place of the file's.")
    private @Nullable Long seed;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = 8,
            description =
                    "experiment, batch, check or check-batch. By default the file's kind, or else its fields, decide.")
    private @Nullable Kind kind;

    /**
     * A file that has been parsed.
     *
     * @param bytes what it holds, unpacked
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
    record Input(Kind kind, JsonNode document, byte[] bytes) {

        <S> Plan<S> plan(JobKind<S> jobs) {
            return kind.isBatch() ? Sweep.read(jobs, document) : Plan.single(jobs, document);
        }

        boolean drawsSeed() {
            JsonNode spec = kind.isBatch() ? FileKind.field(document, "base") : document;
            return !kind.isOfChecks() && !spec.hasNonNull(TypedText.spelling(spec, "seed"));
        }
    }

    SpecCommand(Streams streams) {
        super(streams);
    }

    /** Gives the exit status. */
    abstract int run(Input input) throws IOException;

    @Override
    final Path file() {
        return file;
    }

    @Override
    final int run(InputStream source) throws IOException {
        byte[] bytes = Compression.undo(source).readNBytes(Documents.MAX_BYTES + 1);
        if (BundleDocument.looksLikeOne(bytes)) {
            throw new Refusal("this is a bundle; did you mean 'verify " + file + "'?");
        }
        JsonNode document = Documents.read(bytes, charset);
        Kind chosen = Optional.ofNullable(kind)
                .or(() -> Kind.statedIn(document))
                .orElseGet(() -> FileKind.of(document, String.valueOf(file.getFileName()), streams::say));
        if (FileKind.isSweep(document) && !chosen.isBatch()) {
            throw new Refusal("base, vary and cases make a sweep, whose kind is "
                    + JobKind.of(chosen).batch() + ", and not " + chosen);
        }
        JsonNode request = Kind.unstated(document);
        return run(new Input(chosen, seed == null ? request : seeded(request, chosen, seed), bytes));
    }

    /** The command that traces a trial of this same input. */
    final ShellCommand traceOf(Input input) {
        return new ShellCommand("trace", file, input.bytes)
                .with("--seed", seed)
                .with("--kind", kind)
                .with("--charset", charset)
                .with("--plugins", plugins == null || plugins.toString().isBlank() ? null : plugins);
    }

    final void sayDrawn(long drawnSeed) {
        streams.say("The seed was drawn. To run the same trials again, add seed: " + drawnSeed);
    }

    private static JsonNode seeded(JsonNode document, Kind kind, long seed) {
        if (kind.isOfChecks()) {
            throw new Refusal("--seed: a check covers every execution, so it has no seed");
        }
        JsonNode value = JsonNodeFactory.instance.numberNode(seed);
        if (!kind.isBatch()) {
            return with(document, "seed", value);
        }
        JsonNode base = FileKind.field(document, "base");
        return base.isArray() || (base.isValueNode() && !base.isNull())
                ? document
                : with(document, "base", with(base, "seed", value));
    }

    /** A copy, since the nodes of a document may be shared. */
    private static JsonNode with(JsonNode object, String name, JsonNode value) {
        ObjectNode copy = JsonNodeFactory.instance.objectNode();
        object.forEachEntry(copy::set);
        return copy.set(TypedText.spelling(object, name), value);
    }
}
