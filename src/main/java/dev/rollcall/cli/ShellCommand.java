package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A command of this jar, written so that it can be pasted into a shell. */
record ShellCommand(String text) {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./:=@%+,-]+");

    /** One line, without a backslash, which some shells' echo would take for an escape. */
    private static final Pattern EASY_TO_ECHO = Pattern.compile("[ -\\[\\]-~]{1,400}");

    /** A short text that came from standard input is echoed again. */
    ShellCommand(String name, Path file, byte[] content) {
        this(source(file, content) + "java -jar " + quoted(jar()) + " " + name + " " + quoted(file.toString()));
    }

    /** The same command if the value is null. */
    ShellCommand with(String option, @Nullable Object value) {
        return value == null ? this : new ShellCommand(text + " " + option + " " + quoted(value.toString()));
    }

    private static String source(Path file, byte[] content) {
        if (!file.toString().equals("-")) {
            return "";
        }
        String line = new String(content, US_ASCII).strip();
        return EASY_TO_ECHO.matcher(line).matches() ? "echo " + quoted(line) + " | " : "cat FILE | ";
    }

    private static String jar() {
        String path = System.getProperty("java.class.path", "");
        return path.endsWith(".jar") && !path.contains(File.pathSeparator) ? path : "rollcall.jar";
    }

    private static String quoted(String word) {
        return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
