package dev.rollcall.service.platform.queue;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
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

    /** Stores a status under the name that the API shows. */
    @Converter(autoApply = true)
    public static class Column implements AttributeConverter<Status, String> {
        @Override
        public String convertToDatabaseColumn(Status status) {
            return status.toString();
        }

        @Override
        public Status convertToEntityAttribute(String name) {
            return named(name);
        }
    }
}
