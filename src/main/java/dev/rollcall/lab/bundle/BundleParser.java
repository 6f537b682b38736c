package dev.rollcall.lab.bundle;

import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.spec.ExperimentSpec;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/**
 * Walks the JSON of a bundle, which may be far larger than the heap, and cuts it into parts of bounded size. Each part
 * is compact JSON in UTF-8, whatever the bundle's layout.
 */
final class BundleParser {
    /** The list of rows. Checks go by this name too. */
    static final String EXPERIMENTS = "experiments";

    /** Room for a spec at the limit of a request, with the longest result and parameters beside it. */
    private static final int MAX_OBJECT_BYTES = 2 * Documents.MAX_BYTES;

    private static final int MAX_FIELDS = 100;

    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Documents.MAX_BYTES)
                    .maxNestingDepth(20)
                    .build())
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
            .build();

    private final JsonParser parser;
    private int room;

    BundleParser(InputStream bytes) {
        parser = JSON.createParser(ObjectReadContext.empty(), bytes);
    }

    /** Reads the whole document, and gives its fields. The list of experiments is left empty. */
    Map<String, byte[]> header() {
        return explained(() -> {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InvalidInputException(InputFault.BODY, "is not a bundle, which is one JSON object");
            }
            Map<String, byte[]> fields = fields(InputFault.BODY);
            if (parser.nextToken() != null) {
                throw new InvalidInputException(InputFault.BODY, "goes on after the end of the bundle");
            }
            return fields;
        });
    }

    /** The fields of the next experiment, or null after the last. For a document whose header has been checked. */
    @Nullable
    Map<String, byte[]> nextExperiment(String path) {
        if (!parser.hasCurrentToken()) {
            parser.nextToken();
            while (!EXPERIMENTS.equals(parser.nextName())) {
                parser.nextToken();
                parser.skipChildren();
            }
            parser.nextToken();
        }
        if (parser.nextToken() == JsonToken.END_ARRAY) {
            return null;
        }
        if (!parser.isExpectedStartObjectToken()) {
            throw new InvalidInputException(path, "must be an object with spec, parameters and result");
        }
        return explained(() -> fields(path));
    }

    private Map<String, byte[]> fields(String path) {
        Map<String, byte[]> fields = new LinkedHashMap<>();
        room = MAX_OBJECT_BYTES;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            if (fields.containsKey(name)) {
                throw new InvalidInputException(path, "has " + TypedText.quote(name) + " twice");
            }
            if (fields.size() == MAX_FIELDS) {
                throw new InvalidInputException(path, "has more than " + MAX_FIELDS + " fields");
            }
            if (parser.nextToken() == JsonToken.START_ARRAY && name.equals(EXPERIMENTS)) {
                parser.skipChildren();
                fields.put(name, new byte[] {'[', ']'});
            } else {
                fields.put(name, value(path));
            }
        }
        return fields;
    }

    private byte[] value(String path) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator copy = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
            do {
                if (parser.currentToken().isNumeric()) {
                    copy.writeNumber(parser.getString());
                } else {
                    copy.copyCurrentEvent(parser);
                }
                if (bytes.size() > room) {
                    throw InvalidInputException.tooLarge("has more than " + (MAX_OBJECT_BYTES >> 20) + " MiB in "
                            + (path.equals(InputFault.BODY) ? "the fields beside its experiments" : path));
                }
            } while (!copy.streamWriteContext().inRoot() && parser.nextToken() != null);
        }
        room -= bytes.size();
        return bytes.toByteArray();
    }

    /** Says which limit of the parser the next value passes. */
    private InvalidInputException pastALimit(String reason) {
        String where = " at line " + parser.currentLocation().getLineNr();
        if (reason.startsWith("String value length")) {
            boolean notes = "notes".equals(parser.currentName());
            return InvalidInputException.tooLarge(
                    notes
                            ? "has notes" + where + " that pass the limit of " + ExperimentSpec.MAX_NOTES_CHARS
                                    + " characters, and even that of " + (Documents.MAX_BYTES >> 20)
                                    + " MiB for any text"
                            : "has a text" + where + " that passes the limit of " + (Documents.MAX_BYTES >> 20)
                                    + " MiB");
        }
        return new InvalidInputException(
                InputFault.BODY, "passes a limit" + where + ": " + reason.replaceFirst("(?s), from `.*", ")"));
    }

    private <T> T explained(Supplier<T> step) {
        try {
            return step.get();
        } catch (StreamConstraintsException tooMuch) {
            throw pastALimit(String.valueOf(tooMuch.getOriginalMessage()));
        } catch (JacksonIOException unreadable) {
            throw new UncheckedIOException(unreadable.getCause());
        } catch (JacksonException malformed) {
            TokenStreamLocation at = malformed.getLocation();
            String reason = String.valueOf(malformed.getOriginalMessage());
            throw new InvalidInputException(
                    InputFault.BODY,
                    "is not a whole JSON document, as a bundle is"
                            + (at == null ? "" : "; see line " + at.getLineNr() + ", column " + at.getColumnNr())
                            + ": "
                            + (reason.startsWith("Unexpected end-of-input")
                                    ? "it ends too early"
                                    : reason.replaceFirst(
                                            "(?s)(: was expecting|: expected|: enable `|: maybe a |, from `| \\(for ).*",
                                            "")));
        }
    }
}
