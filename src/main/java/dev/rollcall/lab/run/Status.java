package dev.rollcall.lab.run;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a piece of submitted work stands. */
public enum Status {
    QUEUED,
    RUNNING,
    COMPLETED,
    FAILED,
    CANCELLED;

    /** The inverse of {@link #toString}. */
    public static Status named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    public boolean ended() {
        return this != QUEUED && this != RUNNING;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
