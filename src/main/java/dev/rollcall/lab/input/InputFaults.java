package dev.rollcall.lab.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the faults of one request, so that a single answer can name them all. */
public final class InputFaults {
    /** Reading stops here: a list of a million bad entries must not become an answer of a million lines. */
    public static final int MAX_FAULTS = 100;

    private final Set<InputFault> found = new LinkedHashSet<>();
    private int count;

    /**
     * Records a fault.
     *
     * @throws InvalidInputException once there are more than an answer lists
     */
    public void add(String field, String message) {
        count++;
        InputFault fault = new InputFault(field.isEmpty() ? InputFault.BODY : field, message);
        if (found.size() == MAX_FAULTS && !found.contains(fault)) {
            List<InputFault> listed = new ArrayList<>(found);
            listed.add(new InputFault(InputFault.BODY, "has more faults than the " + MAX_FAULTS + " listed"));
            throw new InvalidInputException(listed);
        }
        found.add(fault);
    }

    /** How often {@link #add} was called: if this has not grown over a step, the step found nothing wrong. */
    public int count() {
        return count;
    }

    public List<InputFault> list() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (count > 0) {
            throw new InvalidInputException(list());
        }
    }
}
