package dev.rollcall.cli;

import dev.rollcall.cli.console.Interruption;
import dev.rollcall.cli.console.Locales;
import dev.rollcall.cli.console.ResultStream;
import dev.rollcall.cli.console.Streams;
import dev.rollcall.cli.console.Terminal;
import dev.rollcall.service.RollcallApplication;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The jar's entry point: starts the service, or runs a command. */
public final class Main {
    /** What Spring takes: {@code --key=value}, a flag such as {@code --rollcall.some-flag}, and its own two. */
    private static final Pattern SETTING = Pattern.compile("(?s)-.*[=.].*|--debug|--trace|");

    private static final Pattern FOLDER_SETTING = Pattern.compile("(?s)--rollcall\\.(data-?[dD]ir|plugins)=.*");

    private Main() {}

    public static void main(String[] arguments) {
        boolean service = areSettings(arguments);
        Optional<String> garbled = Arrays.stream(arguments)
                .filter(argument -> !service || FOLDER_SETTING.matcher(argument).matches())
                .filter(Locales::garbled)
                .findFirst();
        if (garbled.isPresent()) {
            System.err.println("rollcall: " + Locales.advice(garbled.get()));
            System.exit(ExitStatus.FAULT);
        }
        if (service) {
            RollcallApplication.main(arguments);
            return;
        }
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::requestAndWait));
        // System.out would swallow a failure to write, such as that of a full disk.
        Streams streams = new Streams(
                System.in,
                new ResultStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                Terminal::widthOfStandardError,
                interruption);
        // What a plug-in or a library prints is no result.
        System.setOut(System.err);
        int status = Commands.execute(streams, arguments);
        interruption.commandEnded();
        System.exit(status);
    }

    static boolean areSettings(String... arguments) {
        return Arrays.stream(arguments).allMatch(SETTING.asMatchPredicate());
    }
}
