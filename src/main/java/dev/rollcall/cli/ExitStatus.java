package dev.rollcall.cli;

/** What the process tells its caller. Where several apply, the highest counts. */
final class ExitStatus {
    static final int GOOD = 0;

    /** The work ran, and found a violation, a check that is not proved, or a row that does not reproduce. */
    static final int FINDING = 1;

    /** The arguments or a file are at fault, or the work could not run. */
    static final int FAULT = 2;

    /** Ctrl-C, as shells report it. */
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
