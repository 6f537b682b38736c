package dev.rollcall.core.model;

/** What is wrong with one field of a spec. The field is a path such as {@code corruption.count}. */
public record Fault(String field, String message) {
    @Override
    public String toString() {
        return field + ": " + message;
    }
}
