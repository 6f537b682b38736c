package dev.rollcall.core.model;

import java.util.ArrayList;
import java.util.List;

/** Collects the faults of a spec, so that all of them come in one answer. */
public final class Faults {
    /** A list of a million bad values must not become a million messages. */
    private static final int MOST_KEPT = 1_000;

    private final List<Fault> found;
    private final String prefix;

    public Faults() {
        this(new ArrayList<>(), "");
    }

    private Faults(List<Fault> found, String prefix) {
        this.found = found;
        this.prefix = prefix;
    }

    /** The same collection, for the fields inside {@code field}. */
    public Faults inside(String field) {
        return new Faults(found, prefix + field + ".");
    }

    public void add(String field, String message) {
        if (found.size() < MOST_KEPT) {
            found.add(new Fault(prefix + field, message));
        }
    }

    public void requireRange(String field, long value, long least, long most) {
        if (value < least || value > most) {
            add(field, "must be from " + least + " to " + most + ", not " + value);
        }
    }

    public void requireProbability(String field, double value) {
        if (!(value >= 0 && value <= 1)) {
            add(field, "must be a probability from 0 to 1, not " + value);
        }
    }

    public void requireProcessors(String field, ProcessorSet set, int n) {
        if (set.after(n) != 0) {
            add(field, "names processor " + set.after(n) + ", but n is " + n);
        }
    }

    public List<Fault> list() {
        return List.copyOf(found);
    }
}
