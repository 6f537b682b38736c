package dev.rollcall.lab.input;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Refuses a request, with every fault that was found in it. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int FAULTS_IN_MESSAGE = 5;

    private final transient List<InputFault> faults;
    private final boolean tooLarge;

    public InvalidInputException(List<InputFault> faults) {
        this(faults, false);
    }

    public InvalidInputException(String field, String message) {
        this(List.of(new InputFault(field, message)));
    }

    private InvalidInputException(List<InputFault> faults, boolean tooLarge) {
        super(summary(faults), null, false, false);
        this.faults = List.copyOf(faults);
        this.tooLarge = tooLarge;
    }

    /** Refuses a document for its size alone. */
    public static InvalidInputException tooLarge(String message) {
        return new InvalidInputException(List.of(new InputFault(InputFault.BODY, message)), true);
    }

    public List<InputFault> faults() {
        return faults;
    }

    public boolean isTooLarge() {
        return tooLarge;
    }

    private static String summary(List<InputFault> faults) {
        String first = faults.stream()
                .limit(FAULTS_IN_MESSAGE)
                .map(InputFault::toString)
                .collect(joining(" | "));
        int more = faults.size() - FAULTS_IN_MESSAGE;
        return more > 0 ? first + " | and " + more + " more" : first;
    }
}
