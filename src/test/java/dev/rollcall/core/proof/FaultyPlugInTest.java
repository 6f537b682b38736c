package dev.rollcall.core.proof;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.program.Frames;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.lab.plugin.PluginJars;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a plug-in throws outside its rules is put into words, as in a trial and in a check of one n. */
class FaultyPlugInTest {
    private static final String SOURCE = """
            package example;
            import dev.rollcall.core.model.*;
            import dev.rollcall.core.protocol.*;
            public record Unprintable() implements Protocol<Unprintable.Holder> {
                public record Holder(int value) implements State {
                    public String toString() { return "".substring(1); }
                }
                public String name() { return "unprintable"; }
                public String description() { return "Has states without a text."; }
                public String source() { return "A test"; }
                public Holder start(int input) { return new Holder(input); }
                public Program<Holder> program() {
                    return Program.once(
                            Round.<Holder>plain("only", self -> Message.value(self.value()))
                                    .reacting((self, heard) -> new Reaction<>("keep", "it keeps its value", self)),
                            Part.output(self -> Message.value(self.value())));
                }
            }
            """;

    @Test
    void anErrorInAStatesTextNamesThePlugInAndTheLine(@TempDir Path folder) throws Exception {
        URL jar = PluginJars.write(folder.resolve("unprintable.jar"), SOURCE)
                .toUri()
                .toURL();
        try (URLClassLoader loader =
                new URLClassLoader(Frames.PLUG_IN_LOADER, new URL[] {jar}, Protocol.class.getClassLoader())) {
            EveryN check = Proofs.parse(
                    (Protocol<?>) loader.loadClass("example.Unprintable")
                            .getConstructor()
                            .newInstance(),
                    "2");

            for (ThrowingCallable use : List.<ThrowingCallable>of(
                    () -> Proofs.run(check),
                    () -> check.prove(() -> false, line -> {}),
                    () -> Resilience.of(check, () -> false, done -> {}))) {
                assertThatThrownBy(use)
                        .isInstanceOf(FaultyProtocolException.class)
                        .hasMessageContainingAll("unprintable: a plug-in's code threw", "(Unprintable.java:6)");
            }
        }
    }
}
