package dev.rollcall.lab.run;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Times as the archive keeps them, so that one reads the same before and after it is stored. */
public final class Times {
    private Times() {}

    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
