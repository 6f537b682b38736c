package dev.rollcall.service.platform.startup;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Keeps HotSpot's optimizing compiler off the code that loads classes and wires beans, for as long as the start lasts.
 * That code is hot only then, and compiling it takes a core from the start. A jar cannot carry options for the JVM, so
 * this does what {@code jcmd Compiler.directives_add} would.
 */
public final class QuietCompiler implements AutoCloseable {
    private static final List<String> START_UP_CODE = List.of(
            "org/springframework/",
            "org/flywaydb/",
            "java/lang/Class",
            "java/lang/invoke/",
            "java/lang/reflect/",
            "java/net/UR",
            "java/security/",
            "java/util/jar/",
            "java/util/zip/",
            "jdk/internal/jimage/",
            "jdk/internal/loader/",
            "jdk/internal/module/",
            "jdk/internal/org/objectweb/",
            "sun/invoke/",
            "sun/net/www/",
            "sun/reflect/");

    private final CompletableFuture<Boolean> quiet =
            CompletableFuture.supplyAsync(QuietCompiler::addDirectives, work -> new Thread(work, "quiet").start());

    @Override
    public void close() {
        if (quiet.join()) {
            // Each call removes one, and leaves any that the operator gave.
            command("compilerDirectivesRemove");
            command("compilerDirectivesRemove");
        }
    }

    private static boolean addDirectives() {
        String patterns =
                START_UP_CODE.stream().map(name -> '"' + name + "*.*\"").collect(joining(", "));
        // The second keeps the JDK's collections and lambdas, which stay hot, from pulling Spring's code in.
        String directives = """
                [{match: [%s], c2: {Exclude: true}},
                 {match: "*.*", c2: {inline: "-org/springframework/*.*"}}]""".formatted(patterns);
        try {
            Path file = Files.createTempFile("rollcall-", ".json");
            try {
                Files.writeString(file, directives);
                return command("compilerDirectivesAdd", file.toString());
            } finally {
                Files.delete(file);
            }
        } catch (IOException noTemporaryFolder) {
            return false;
        }
    }

    /** Says whether the JVM took it. One that does not merely starts more slowly. */
    private static boolean command(String name, String... arguments) {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            name,
                            new Object[] {arguments},
                            new String[] {String[].class.getName()});
            return true;
        } catch (JMException | RuntimeException unsupported) {
            return false;
        }
    }
}
