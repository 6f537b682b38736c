package dev.rollcall.lab.bundle;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.spool.Spool;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.lab.sweep.BatchSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A bundle whose rows have all been checked. They stay in the spool, and are read one by one whenever they are walked. */
public final class Bundle {
    public static final long MAX_BYTES = 1L << 30;

    private static final int MAX_REMARKS = 5;

    /** Twice what the rows of a batch may hold as typed, since they are written out in full. */
    private static final long MAX_PARAMETER_CHARS = 2L * BatchSpec.MAX_CHARS;

    private final Spool source;
    private final int engineVersion;
    private final @Nullable String name;
    private final List<String> tags;
    private final @Nullable String notes;
    private final Set<String> varied = new LinkedHashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private int size;
    private int claims;
    private long seed;
    private long parameterChars;

    private Bundle(Spool source) throws IOException {
        this.source = source;
        JsonNode header = Figures.read(new BundleParser(source.read(0)).header());
        requireFormat(header.path("format"));
        InputFaults faults = new InputFaults();
        Fields fields = Field.root(header, faults).fields();
        engineVersion = Objects.requireNonNullElse(
                fields.get("engineVersion").required().integer(0, Integer.MAX_VALUE), 0);
        name = SpecReader.name(fields.get("name"));
        tags = SpecReader.tags(fields.get("tags"));
        notes = SpecReader.notes(fields.get("notes"));
        if (!header.path(BundleParser.EXPERIMENTS).isArray()) {
            faults.add(BundleParser.EXPERIMENTS, "must be a list");
        }
        faults.throwIfAny();
    }

    /** Copies a stream to the spool, up to the size of a bundle. */
    public static void spool(InputStream bytes, Spool spool) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
            if (spool.size() + count > MAX_BYTES) {
                throw tooLarge();
            }
            spool.write(buffer, 0, count);
        }
    }

    public static InvalidInputException tooLarge() {
        return InvalidInputException.tooLarge("is larger than a bundle may be, " + (MAX_BYTES >> 30) + " GiB");
    }

    /**
     * Reads the bundle in a spool, which must stay open while the bundle is used.
     *
     * @throws InvalidInputException if it is no bundle, or at the first row that is at fault
     */
    public static Bundle read(Spool source) throws IOException {
        Bundle bundle = new Bundle(source);
        bundle.rows().forEach(bundle::count);
        if (bundle.claims == 0) {
            throw new InvalidInputException(
                    BundleParser.EXPERIMENTS, "has no result, so there is nothing to reproduce");
        }
        return bundle;
    }

    public Stream<BundleRow> rows() {
        BundleParser parser;
        try {
            parser = new BundleParser(source.read(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return IntStream.iterate(0, index -> index + 1)
                .mapToObj(index -> row(parser, index))
                .takeWhile(Objects::nonNull);
    }

    public BatchPlan asBatch() {
        return new ImportPlan(this, name, tags, notes, List.copyOf(varied));
    }

    public int size() {
        return size;
    }

    /** How many rows have a result. */
    public int claims() {
        return claims;
    }

    /** Sentences on how the making of the bundle differs from what runs here. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    private @Nullable BundleRow row(BundleParser parser, int index) {
        String path = BundleParser.EXPERIMENTS + "[" + index + "]";
        Map<String, byte[]> parts = parser.nextExperiment(path);
        if (parts != null && index == BatchSpec.MAX_ROWS) {
            throw new InvalidInputException(
                    BundleParser.EXPERIMENTS, "has more rows than the " + BatchSpec.MAX_ROWS + " of a batch");
        }
        try {
            return parts == null ? null : BundleRow.read(index + 1, parts, engineVersion);
        } catch (InvalidInputException invalid) {
            throw BundleRow.within(path, invalid);
        }
    }

    private void count(BundleRow row) {
        long rowSeed = row.spec().spec().seed();
        if (size++ > 0 && rowSeed != seed) {
            varied.add(ImportPlan.SEED);
        }
        seed = rowSeed;
        parameterChars += row.parameters().toString().length();
        if (parameterChars > MAX_PARAMETER_CHARS) {
            throw new InvalidInputException(
                    BundleParser.EXPERIMENTS,
                    "has parameters of more than " + (MAX_PARAMETER_CHARS >> 20) + " MiB together");
        }
        varied.addAll(row.parameters().propertyNames());
        Claim claim = row.claim();
        if (claim != null) {
            claims++;
            claim.remarks().stream()
                    .takeWhile(remark -> remarks.size() < MAX_REMARKS)
                    .forEach(remarks::add);
        }
    }

    private static void requireFormat(JsonNode format) {
        String text = format.isString() ? format.asString() : "";
        if (!text.startsWith(BundleDocument.FORMAT_NAME)) {
            throw new InvalidInputException(
                    "format", "must be \"" + BundleDocument.FORMAT + "\", as in a bundle that Rollcall exported");
        }
        if (!text.equals(BundleDocument.FORMAT)) {
            throw new InvalidInputException(
                    "format",
                    "is " + TypedText.quote(text) + ", and this version of Rollcall reads only " + BundleDocument.FORMAT
                            + "; the bundle needs a newer one");
        }
    }
}
