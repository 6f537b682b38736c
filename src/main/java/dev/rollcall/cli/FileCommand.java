package dev.rollcall.cli;

import dev.rollcall.cli.console.Locales;
import dev.rollcall.cli.console.Streams;
import dev.rollcall.lab.input.Encodings;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.plugin.PluginException;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.spec.PluginFolder;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.core.exc.JacksonIOException;

/** A command that reads one file and runs what is in it. It turns what goes wrong into lines that name the cause. */
abstract class FileCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1024;

    final Streams streams;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 10,
            description =
                    "How many threads run trials and checks. By default, one for each core. No result depends on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            order = 9,
            description = "The file's encoding, such as windows-1252, unless it is UTF-8, UTF-16 or UTF-32.")
    @Nullable
    Charset charset;

    @Option(
            names = {"--plugins", "--rollcall.plugins"},
            paramLabel = "DIR",
            order = 11,
            defaultValue = "${env:ROLLCALL_PLUGINS}",
            description =
                    "A folder of jars with further protocols and adversaries. By default, the one in ROLLCALL_PLUGINS.")
    @Nullable
    Path plugins;

    FileCommand(Streams streams) {
        this.streams = streams;
    }

    /** The file, or {@code -} for standard input. */
    abstract Path file();

    /** Gives the exit status. */
    abstract int run(InputStream input) throws IOException;

    @Override
    public final Integer call() {
        if (threads < 1 || threads > MAX_THREADS) {
            return refuse("--threads must be from 1 to " + MAX_THREADS);
        }
        try (InputStream input = open()) {
            if (plugins != null && !plugins.toString().isBlank()) {
                PluginFolder.load(plugins);
            }
            // Reading a spec calls a plug-in's code too.
            return Watchdog.watch(() -> false, alive -> Uncheck.get(() -> run(input)));
        } catch (InvalidInputException invalid) {
            invalid.faults().forEach(fault -> streams.say("rollcall: " + describe(fault)));
            return ExitStatus.FAULT;
        } catch (Refusal | PluginException refusal) {
            return refuse(String.valueOf(refusal.getMessage()));
        } catch (IOException failure) {
            return refuse(failure);
        } catch (UncheckedIOException | JacksonIOException failure) {
            return refuse((IOException) Objects.requireNonNull(failure.getCause()));
        } catch (OutOfMemoryError exhausted) {
            return refuse(
                    "out of memory. Give Java more, as in java -Xmx4g -jar rollcall.jar, or use fewer --threads.");
        } catch (Throwable fault) {
            if (fault instanceof CancellationException && isInterrupted()) {
                streams.say("Interrupted.");
                return ExitStatus.INTERRUPTED;
            }
            return refuse(Faults.describe(fault));
        }
    }

    final boolean isInterrupted() {
        return streams.interruption().isRequested();
    }

    final boolean readsStandardInput() {
        return file().toString().equals("-");
    }

    private InputStream open() throws IOException {
        if (readsStandardInput()) {
            return streams.in();
        }
        if (Files.isDirectory(file())) {
            throw new FileSystemException(file().toString(), null, "is a folder, not a file");
        }
        file().getFileSystem().provider().checkAccess(file(), AccessMode.READ);
        // The stream of Files.newInputStream cannot say what is available in a pipe, such as that of <(command).
        return new FileInputStream(file().toFile());
    }

    /** The reader's messages are written for requests, and some name a header where a command has an option. */
    private String describe(InputFault fault) {
        String source = readsStandardInput() ? "standard input" : file().toString();
        String message =
                fault.message().replace(Encodings.HOW_TO_NAME_ONE, "--charset ").replace("send a JSON", "write a JSON");
        return source + (fault.field().equals(InputFault.BODY) ? " " : ": " + fault.field() + ": ") + message;
    }

    private int refuse(IOException failure) {
        if (failure instanceof NoSuchFileException missing) {
            String here = System.getProperty("user.dir", "");
            return refuse(
                    Locales.garbled(here)
                            ? here + " cannot be opened"
                            : missing.getFile() + ": no such file or folder");
        }
        if (failure instanceof AccessDeniedException denied) {
            return refuse(denied.getFile() + ": permission denied");
        }
        return refuse(String.valueOf(failure.getMessage()));
    }

    private int refuse(String reason) {
        streams.sayLines("rollcall: " + reason);
        if (Locales.garbled(reason)) {
            streams.say(Locales.REMEDY);
        }
        return ExitStatus.FAULT;
    }
}
