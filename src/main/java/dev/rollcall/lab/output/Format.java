package dev.rollcall.lab.output;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The forms in which a table can be asked for. */
public enum Format {
    JSON("application/json"),
    CSV("text/csv"),
    TEXT("text/plain"),
    LATEX("text/x-tex");

    /** Documents the {@code format} parameter. */
    public static final String DESCRIPTION =
            "`json`, `csv`, `text` for a terminal, or `latex` for a booktabs table. Without it, `Accept` decides: "
                    + "`application/json`, `text/csv`, `text/plain` or `text/x-tex`.";

    private final String type;

    Format(String type) {
        this.type = type;
    }

    /** Its media type. */
    public String type() {
        return type;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
