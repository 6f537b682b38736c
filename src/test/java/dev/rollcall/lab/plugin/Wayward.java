package dev.rollcall.lab.plugin;

import dev.rollcall.support.Folders;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.ArrayUtils;

/** A plug-in whose one rule misbehaves as its constant {@code fault} says. */
public final class Wayward {
    private static final String SOURCE = """
            package example;
            import dev.rollcall.core.model.*;
            import dev.rollcall.core.protocol.*;
            import java.util.*;
            public record Wayward(Fault fault) implements Protocol<Wayward.Holder> {
                public enum Fault { NONE, LOOPS, DAWDLES, STALLS, HOARDS, LEAKS, SQUATS, BORROWS, BREAKS, THROWS, PLANS,
                    SWALLOWS, RECURSES, RETRIES, SLEEPS, LOCKS, STREAMS, STICKS, WAITS, INITIALIZES }
                public record Holder(int value) implements State {}
                static final List<long[]> KEPT = new ArrayList<>();
                static int stalls;
                public Wayward() { this(Fault.NONE); }
                public String name() { return "wayward"; }
                public String description() { return "Misbehaves."; }
                public String source() { return "The tests"; }
                public Share resilience() { return Share.HALF; }
                public Holder start(int input) { return new Holder(input); }
                public Program<Holder> program() {
                    if (fault == Fault.PLANS) spin();
                    return Program.repeating(
                            Round.<Holder>plain("value", self -> Message.value(self.value())).reacting(this::react),
                            Part.decide(self -> OptionalInt.of(0)));
                }
                Reaction<Holder> react(Holder self, Inbox heard) {
                    switch (fault) {
                        case LOOPS -> spin();
                        case DAWDLES -> pause(25);
                        case STALLS -> pause(stalls++ < 2 ? 3000 : 0);
                        case HOARDS -> fill(new ArrayList<>());
                        case LEAKS -> fill(KEPT);
                        case SQUATS -> { if (KEPT.size() < 1400) KEPT.add(new long[8192]); }
                        case BORROWS -> Arrays.fill(new long[5 << 20], 1);
                        case BREAKS -> Table.ROWS.size();
                        case THROWS -> throw new IllegalStateException("no quorum");
                        case SWALLOWS -> { while (true) try { spin(); } catch (Throwable ignored) {} }
                        case RECURSES -> fibonacci(200);
                        case RETRIES -> retry();
                        case SLEEPS -> { while (true) try { Thread.sleep(1 << 30); } catch (InterruptedException e) {} }
                        case LOCKS -> { for (;;) synchronized (self) { try { do {} while (self != null); } finally { continue; } } }
                        case STREAMS -> java.util.stream.Stream.iterate(0, i -> i + 2).anyMatch(i -> i == 1);
                        case STICKS -> new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
                        case WAITS -> { synchronized (Void.class) { Table.ROWS.size(); } }
                        case INITIALIZES -> new Object() { static { spin(); } };
                        default -> {}
                    }
                    return new Reaction<>("on", "it goes on", self);
                }
                /** Where the property is set, memory runs out just as this class is first used. */
                static class Table {
                    static final List<long[]> ROWS = List.of(new long[Boolean.getBoolean("unlucky") ? 1 << 30 : 1]);
                }
                static void spin() { for (int even = 0; even != 1; even += 2) {} }
                static long fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
                static void retry() { try { retry(); } catch (Throwable overflow) { retry(); } }
                static void fill(List<long[]> list) { while (true) { list.add(new long[8192]); } }
                static void pause(long milliseconds) {
                    try { Thread.sleep(milliseconds); } catch (InterruptedException e) { throw new IllegalStateException(e); }
                }
            }
            """;

    /** An adversary whose constructor loops for an odd setting. */
    private static final String PONDERING = PluginJars.STUBBORN.replace(
            "public Stubborn() {",
            "public Stubborn { for (int even = 0; even != value; even += 2) {} } public Stubborn() {");

    private Wayward() {}

    /** A new folder of plug-ins that has only this protocol and that adversary. */
    public static Path folder() throws IOException {
        Path folder = Folders.temporary();
        PluginJars.write(folder.resolve("wayward.jar"), SOURCE);
        PluginJars.write(folder.resolve("pondering.jar"), PONDERING);
        return folder;
    }

    /** A new folder that has the protocol as this JDK compiles it. */
    public static Path folderCompiledBy(Path jdk) throws IOException {
        Path folder = Folders.temporary();
        PluginJars.write(folder.resolve("wayward.jar"), SOURCE, arguments -> {
            ProcessBuilder javac = new ProcessBuilder(ArrayUtils.addFirst(arguments, jdk + "/bin/javac"));
            return Uncheck.get(javac.inheritIO()::start).onExit().join().exitValue();
        });
        return folder;
    }

    public static String spec(String fault, int trials) {
        return """
                {"algorithm": "wayward", "constants": {"fault": "%s"}, "n": 3, "trials": %d, "seed": 1,
                 "inputs": "unanimous", "adversary": "silent"}""".formatted(fault, trials);
    }
}
