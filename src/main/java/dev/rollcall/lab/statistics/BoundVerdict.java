package dev.rollcall.lab.statistics;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.rollcall.core.model.Names;

/** How the measured latency stands to its bound. */
public enum BoundVerdict {
    MATCHES,
    BELOW,
    EXCEEDS,
    UNKNOWN;

    @JsonValue
    @Override
    public String toString() {
        return Names.of(this);
    }
}
