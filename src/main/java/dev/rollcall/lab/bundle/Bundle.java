package dev.rollcall.lab.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.rollcall.lab.input.Compression;
import dev.rollcall.lab.input.Encodings;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spool.Spool;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.sweep.Sweep;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A bundle whose rows have all been checked. They stay in the spool, and are read one by one whenever they are walked. */
public final class Bundle<S> {
    private static final int MAX_BYTES = 1 << 30;

    private static final int MAX_REMARKS = 5;
    private static final String SEED = "seed";

    /** Twice what the rows of a batch may hold as typed, since they are written out in full. */
    private static final long MAX_PARAMETER_CHARS = 2L * Sweep.MAX_CHARS;

    private final Spool source;
    private final JobKind<S> kind;
    private final int engineVersion;
    private final boolean statesVersions;
    private final Labels labels;
    private final Map<String, Integer> rowsByPath = new LinkedHashMap<>();

    /** Each path of the parameters, and whether so many rows have it that it is amiss in any other. */
    private final Map<String, Boolean> varied = new LinkedHashMap<>();

    private final Set<String> remarks = new LinkedHashSet<>();
    private int size;
    private int claims;
    private @Nullable Long seed;
    private boolean seedsDiffer;
    private long parameterChars;

    private Bundle(Spool source, JsonNode header, JobKind<S> kind) {
        this.source = source;
        this.kind = kind;
        statesVersions = !OlderResults.FORMATS.containsKey(header.path("format").asString());
        InputFaults faults = new InputFaults();
        Fields fields = Field.root(header, faults).fields();
        engineVersion = Objects.requireNonNullElse(
                fields.get("engineVersion").required().integer(0, Integer.MAX_VALUE), 0);
        labels = Labels.read(fields);
        if (!header.path(BundleParser.EXPERIMENTS).isArray()) {
            faults.add(BundleParser.EXPERIMENTS, "must be a list");
        }
        faults.throwIfAny();
    }

    /**
     * Copies a file to the spool, unpacked and in UTF-8. Neither the file nor the copy may pass the size of a bundle.
     *
     * @param declared the charset that the sender named, if any
     */
    public static void spool(InputStream file, @Nullable Charset declared, Spool spool) throws IOException {
        Writer copy = new OutputStreamWriter(
                new ThresholdingOutputStream(MAX_BYTES, stream -> requireWithinLimit(Long.MAX_VALUE), stream -> spool),
                UTF_8);
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(file)
                .setMaxCount(MAX_BYTES + 1L)
                .setOnMaxCount((most, count) -> requireWithinLimit(count))
                .get();
        Encodings.decode(Compression.undo(bounded), declared, copy);
        copy.flush();
    }

    /** Throws {@link InvalidInputException} if no bundle may have this many bytes. */
    public static void requireWithinLimit(long bytes) {
        if (bytes > MAX_BYTES) {
            throw InvalidInputException.tooLarge("is larger than a bundle may be, " + (MAX_BYTES >> 30) + " GiB");
        }
    }

    /**
     * Reads the bundle in a spool, which must stay open while the bundle is used.
     *
     * @throws InvalidInputException if it is no bundle, or at the first row that is at fault
     */
    public static Bundle<?> read(Spool source) throws IOException {
        JsonNode header = Figures.read(new BundleParser(source.read(0)).header());
        Bundle<?> bundle = new Bundle<>(source, header, kindOf(header.path("format")));
        bundle.checkRows();
        if (bundle.claims == 0) {
            throw new InvalidInputException(
                    BundleParser.EXPERIMENTS, "has no result, so there is nothing to reproduce");
        }
        return bundle;
    }

    /** The batch that runs it again. Rows are taken to share their coins unless the seed is among their parameters. */
    public Plan<S> plan() {
        List<String> paths = Stream.concat(varied.keySet().stream(), seedsDiffer ? Stream.of(SEED) : Stream.of())
                .distinct()
                .toList();
        List<Plan.Row<S>> planned = LazyList.streamed(size, () -> rows().map(row -> planned(row, paths)));
        return new Plan<>(kind, labels, paths, planned, List.of(), null);
    }

    private Plan.Row<S> planned(BundleRow<S> row, List<String> paths) {
        ObjectNode parameters = row.parameters().objectNode();
        paths.forEach(path -> parameters.set(path, row.parameters().get(path)));
        if (parameters.has(SEED)) {
            parameters.put(SEED, kind.seed(row.spec()));
        }
        Claim claim = row.claim();
        List<String> warnings = new ArrayList<>(kind.warnings(row.spec()));
        warnings.addAll(claim == null ? List.of() : claim.remarks());
        String json = claim == null ? null : JsonMapper.shared().writeValueAsString(claim);
        return new Plan.Row<>(row.number(), parameters, row.spec(), warnings, json);
    }

    public Stream<BundleRow<S>> rows() {
        BundleParser parser = new BundleParser(Uncheck.get(() -> source.read(0)));
        return IntStream.iterate(0, index -> index + 1)
                .mapToObj(index -> row(parser, index))
                .takeWhile(Objects::nonNull);
    }

    /** How many rows have a result. */
    public int claims() {
        return claims;
    }

    /** Sentences on how the making of the bundle differs from what runs here. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    private @Nullable BundleRow<S> row(BundleParser parser, int index) {
        String path = BundleParser.EXPERIMENTS + "[" + index + "]";
        Map<String, byte[]> parts = parser.nextExperiment(path);
        if (parts != null && index == Sweep.MAX_ROWS) {
            throw new InvalidInputException(
                    BundleParser.EXPERIMENTS, "has more rows than the " + Sweep.MAX_ROWS + " of a batch");
        }
        try {
            return parts == null ? null : BundleRow.read(index + 1, parts, kind, engineVersion, statesVersions, varied);
        } catch (InvalidInputException invalid) {
            throw BundleRow.within(path, invalid);
        }
    }

    private void checkRows() {
        rows().forEach(this::count);
        rowsByPath.forEach((path, rows) -> varied.put(path, 2 * rows >= size));
    }

    private void count(BundleRow<S> row) {
        size++;
        Long own = kind.seed(row.spec());
        seedsDiffer |= seed != null && !seed.equals(own);
        seed = own;
        parameterChars += row.parameters().toString().length();
        if (parameterChars > MAX_PARAMETER_CHARS) {
            throw new InvalidInputException(
                    BundleParser.EXPERIMENTS,
                    "has parameters of more than " + (MAX_PARAMETER_CHARS >> 20) + " MiB together");
        }
        row.parameters().propertyNames().forEach(path -> rowsByPath.merge(path, 1, Integer::sum));
        Claim claim = row.claim();
        if (claim != null) {
            claims++;
            claim.remarks().stream()
                    .takeWhile(remark -> remarks.size() < MAX_REMARKS)
                    .forEach(remarks::add);
        }
    }

    private static JobKind<?> kindOf(JsonNode format) {
        String text = format.isString() ? format.asString() : "";
        for (JobKind<?> kind : JobKind.ALL) {
            if (kind.bundleFormat().equals(text) || kind.equals(OlderResults.FORMATS.get(text))) {
                return kind;
            }
        }
        String known = JobKind.ALL.stream()
                .map(kind -> '"' + kind.bundleFormat() + '"')
                .collect(joining(" or "));
        throw new InvalidInputException(
                "format",
                text.startsWith(BundleDocument.FORMAT_NAME)
                        ? "is " + TypedText.quote(text) + ", and this version of Rollcall reads only " + known
                                + "; the bundle needs a newer one"
                        : "must be " + known + ", as in a bundle that Rollcall exported");
    }
}
