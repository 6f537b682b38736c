package dev.rollcall.cli.console;

import java.util.OptionalInt;
import org.apache.commons.lang3.SystemUtils;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.spi.SystemStream;

/** Finds out whether standard error is a terminal. {@code System.console()} speaks only of input and output. */
public final class Terminal {
    private static final int USUAL_WIDTH = 80;

    private Terminal() {}

    /** The width of the terminal that standard error goes to; empty if it goes anywhere else. */
    public static OptionalInt widthOfStandardError() {
        // The one provider of JLine that loads no native library, of which newer JDKs warn.
        ExecTerminalProvider terminals = new ExecTerminalProvider();
        if (SystemUtils.IS_OS_WINDOWS ? !hasConsole() : !terminals.isPosixSystemStream(SystemStream.Error)) {
            return OptionalInt.empty();
        }
        int width = terminals.systemStreamWidth(SystemStream.Error);
        return OptionalInt.of(width > 0 ? width : USUAL_WIDTH);
    }

    /** The nearest that Windows offers. Java 22 to 24 claim a console where there is none. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }
}
