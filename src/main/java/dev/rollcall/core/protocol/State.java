package dev.rollcall.core.protocol;

/**
 * What one processor remembers between rounds. It must be immutable and compare by its contents, as a record does:
 * processors in equal states are run as one, and a check ends when it meets no new state. So reset whatever a state no
 * longer needs, and hold lists in place of arrays.
 *
 * <pre>{@code
 * record Holder(int value, boolean locked) implements State {}
 * }</pre>
 */
public interface State {
    /**
     * The value that the processor holds: what a trace shows, and what it enters a subroutine with. It is never
     * negative. To say "no value", use a component of its own.
     */
    int value();

    /** The value with which it entered the running subroutine, if it keeps that apart. Adversaries vote for these. */
    default int input() {
        return value();
    }
}
