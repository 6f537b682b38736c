package dev.rollcall.statistics;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.rollcall.core.model.Names;

/** How the measured latency stands to the paper's bound. */
public enum Verdict {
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
