package dev.rollcall.service.bundle;

import dev.rollcall.cli.Invocation;
import dev.rollcall.support.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The bundles that the tests keep. They stand for files that people have published, so they are never made anew. */
final class Samples {
    /** Eight rows: plain, omission, precision, deterministic, one-third, violating, undecided, and one that failed. */
    static final String FORMAT_1 = read("format-1.json");

    /** Exported from an archive that version 0.1.0 filled, with its intervals and its rounding of fractions. */
    static final String OF_THE_FIRST_RELEASE = read("results-of-0.1.0.json");

    /** Written by the command line of version 0.2.0: each protocol that decides, both elections and both models. */
    static final String OF_THE_SECOND_RELEASE = read("written-by-0.2.0.json");

    /** Three checks: one with a worst case, one with a counterexample, and one for every n. */
    static final String OF_CHECKS = read("checks-1.json");

    /** Checks with the specs and results that version 0.2.0 gave them, as an upgraded archive exports them. */
    static final String CHECKS_OF_THE_SECOND_RELEASE = read("checks-of-0.2.0.json");

    private Samples() {}

    /** What today's command line exports for a request. */
    static String exported(String request) {
        Path file = Folders.temporary().resolve("bundle.json");
        Invocation.withInput(request, "run", "-", "--export=" + file);
        return read(file.toString());
    }

    /** A bundle with a change to the object at a JSON pointer. */
    static String edited(String bundle, String pointer, Consumer<ObjectNode> change) {
        ObjectNode tree = (ObjectNode) JsonMapper.shared().readTree(bundle);
        change.accept((ObjectNode) tree.at(pointer));
        return tree.toString();
    }

    static byte[] gzipped(byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static String read(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/bundles").resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
