package dev.rollcall.cli;

import dev.rollcall.service.RollcallApplication;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The jar's entry point: starts the service, or runs a command. */
public final class Main {
    /** What Spring takes: {@code --key=value}, a flag such as {@code --rollcall.some-flag}, and its own two. */
    private static final Pattern SETTING = Pattern.compile("(?s)-.*[=.].*|--debug|--trace|");

    private Main() {}

    public static void main(String[] arguments) {
        if (areSettings(arguments)) {
            RollcallApplication.main(arguments);
            return;
        }
        // System.out would swallow a failure to write, such as that of a full disk.
        Streams streams = new Streams(
                System.in,
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                Terminal::widthOfStandardError);
        // What a plug-in or a library prints is no result.
        System.setOut(System.err);
        System.exit(Commands.execute(streams, arguments));
    }

    static boolean areSettings(String... arguments) {
        return Arrays.stream(arguments).allMatch(SETTING.asMatchPredicate());
    }
}
