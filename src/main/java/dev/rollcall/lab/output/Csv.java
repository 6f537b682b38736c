package dev.rollcall.lab.output;

import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvSchema;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** Writes RFC 4180 rows in UTF-8. Numbers keep all their digits, null is an empty cell, and text never becomes a formula. */
public final class Csv implements AutoCloseable {
    private static final CsvMapper MAPPER =
            CsvMapper.builder().enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING).build();

    /** Also after a semicolon or tab, where a spreadsheet in some locales starts a new cell. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@])");

    private final JsonGenerator generator;

    public Csv(OutputStream out, List<String> header) {
        generator =
                MAPPER.writer(CsvSchema.emptySchema().withLineSeparator("\r\n")).createGenerator(out);
        row(header);
    }

    /** A JSON value as a cell: a number, text, or null. A list or an object is its JSON. */
    public static @Nullable Object cell(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return null;
        }
        return value.isNumber() ? value.numberValue() : value.isString() ? value.asString() : value.toString();
    }

    /** As {@link #cell}, for a setting. A type without settings is its name alone, as in a request. */
    public static @Nullable Object setting(JsonNode value) {
        return cell(value.size() == 1 && value.has(Cells.TYPE) ? value.get(Cells.TYPE) : value);
    }

    public void row(List<? extends @Nullable Object> cells) {
        generator.writeStartArray();
        for (Object cell : cells) {
            if (cell == null) {
                generator.writeString("");
            } else if (cell instanceof Number number) {
                generator.writeNumber(Cells.number(number));
            } else {
                String text = cell.toString();
                generator.writeString(
                        text.isEmpty() ? text : FORMULA_START.matcher(text).replaceAll("$1'"));
            }
        }
        generator.writeEndArray();
    }

    @Override
    public void close() {
        generator.close();
    }
}
