package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.cli.console.Locales;
import dev.rollcall.cli.console.Streams;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.service.RollcallApplication;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.Unmatched;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, and runs the command that they name. */
@Command(
        name = "rollcall",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        customSynopsis = {
            "java -jar rollcall.jar [--KEY=VALUE...]",
            "       java -jar rollcall.jar COMMAND [ARGUMENT...]"
        },
        description = {
            "Runs experiments on consensus under unknown participation.",
            "",
            "Without a command, it starts the service on 127.0.0.1:8080, with its archive in ./data. Settings such as"
                    + " --server.port=9000 and --rollcall.data-dir=DIR change that.",
            ""
        })
final class Commands {
    private Commands() {}

    /** Gives the exit status. */
    static int execute(Streams streams, String... arguments) {
        PrintWriter out = new PrintWriter(streams.out(), false, UTF_8);
        int status = new CommandLine(new Commands())
                .addSubcommand(new RunCommand(streams))
                .addSubcommand(new TraceCommand(streams))
                .addSubcommand(new ShrinkCommand(streams))
                .addSubcommand(new VerifyCommand(streams))
                .addSubcommand(new CommandLine(new Move(streams)).setUnmatchedOptionsArePositionalParams(true))
                .addSubcommand(new CommandLine.HelpCommand())
                .registerConverter(Path.class, Commands::path)
                .registerConverter(Charset.class, Commands::charset)
                .setOut(out)
                .setErr(streams.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((fault, unused) -> refuse(fault, streams))
                .setExitCodeExceptionMapper(fault -> ExitStatus.FAULT)
                .execute(arguments);
        out.flush();
        Optional<String> loss = streams.out().loss();
        loss.ifPresent(reason -> streams.say("rollcall: standard output could not be written: " + reason));
        return loss.isPresent() ? Math.max(status, ExitStatus.FAULT) : status;
    }

    private static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException invalid) {
            throw new TypeConversionException(Locales.garbled(typed) ? Locales.advice(typed) : invalid.getMessage());
        }
    }

    private static Charset charset(String typed) {
        try {
            return Charset.forName(typed);
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException(
                    "unknown charset " + TypedText.quote(typed) + ". A usual one is windows-1252");
        }
    }

    private static int refuse(ParameterException fault, Streams streams) {
        CommandLine command = fault.getCommandLine();
        boolean atTheTop = command.getParent() == null;
        streams.say("rollcall: " + reason(fault, command, atTheTop));
        streams.say("See: java -jar rollcall.jar " + (atTheTop ? "" : command.getCommandName() + " ") + "--help");
        return ExitStatus.FAULT;
    }

    private static String reason(ParameterException fault, CommandLine command, boolean atTheTop) {
        if (!(fault instanceof UnmatchedArgumentException unmatched)) {
            return String.valueOf(fault.getMessage());
        }
        String typed = unmatched.getUnmatched().get(0);
        if (typed.startsWith("-")) {
            List<String> options = command.getCommandSpec().options().stream()
                    .map(option -> option.longestName())
                    .toList();
            return TypedText.unknown("option", typed.replaceFirst("(?s)=.*", ""), options)
                    + (atTheTop && Main.areSettings(typed) ? ". Settings go after a command, or stand alone." : "");
        }
        if (!atTheTop) {
            return "one file at a time, so not " + TypedText.quote(typed) + " too";
        }
        return typed.matches("(?si).*\\.(json|ya?ml)")
                ? "a command is missing; did you mean 'run " + typed + "'?"
                : TypedText.unknown("command", typed, command.getSubcommands().keySet());
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version =
                    Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
            return new String[] {"Rollcall " + version + ", engine version " + Simulation.VERSION};
        }
    }

    @Command(
            name = "move",
            header = "Copy the archive from H2 to PostgreSQL.",
            customSynopsis = "java -jar rollcall.jar move --spring.datasource.url=URL [--KEY=VALUE...]",
            description = {
                "Stop the service first. The H2 file stays as it is. These settings count:",
                "  --rollcall.data-dir=DIR         the archive's folder; ./data by default",
                "  --spring.datasource.url=URL     jdbc:postgresql://HOST/DATABASE",
                "  --spring.datasource.username=NAME",
                "  --spring.datasource.password=PASSWORD",
                ""
            })
    private static final class Move implements Callable<Integer> {
        private final Streams streams;

        @Unmatched
        private List<String> settings = new ArrayList<>();

        Move(Streams streams) {
            this.streams = streams;
        }

        @Override
        public Integer call() {
            return RollcallApplication.move(
                    new PrintStream(streams.out(), true, UTF_8), settings.toArray(String[]::new));
        }
    }
}
