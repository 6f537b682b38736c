package dev.rollcall.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.lang3.StringUtils.deleteWhitespace;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Java that a manual shows, and the example plug-in that came with it, compile against today's core. */
class ManualsJavaTest {
    private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");

    private static final String IMPORTS = Stream.of("adversary", "catalog", "engine", "model", "protocol")
            .map(name -> "import dev.rollcall.core." + name + ".*;\n")
            .collect(Collectors.joining("", "", "import java.util.*;\n"));

    @ParameterizedTest
    @CsvSource({
        "docs/extending.md, examples/plugin/src/main/java/example",
        "src/test/resources/released/0.3.0/manual.txt, src/test/resources/released/0.3.0/source"
    })
    void eachPieceCompilesOrIsPartOfAnExampleThatDoes(Path manual, Path example, @TempDir Path folder)
            throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> sources = Files.list(example)) {
            sources.forEach(files::add);
        }
        StringBuilder compiled = new StringBuilder();
        for (Path file : files) {
            compiled.append(bare(Files.readString(file)));
        }
        List<String> pieces = JAVA.matcher(Files.readString(manual))
                .results()
                .map(piece -> piece.group(1))
                .toList();
        for (String piece : pieces) {
            if (!piece.lines().allMatch(line -> compiled.indexOf(bare(line).replaceFirst(";$", "")) >= 0)) {
                String name = "Piece" + files.size();
                files.add(Files.writeString(folder.resolve(name + ".java"), inClass(name, piece)));
            }
        }

        assertThat(pieces).hasSizeGreaterThan(5);
        assertThat(faultsOf(files, folder)).isEmpty();
    }

    /** Without comments, layout, or the outer class in the name of a type argument. */
    private static String bare(String source) {
        return deleteWhitespace(source.replaceAll("(?s)/\\*.*?\\*/|//[^\n]*|(?<=<)\\w+\\.", ""));
    }

    /** A declaration becomes a member, and statements become the body of a rule. */
    private static String inClass(String name, String piece) {
        String code = piece.replace("{ ... }", "{}");
        String member = code.startsWith("public ") ? code : "void rule(Inbox inbox) {\n" + code + "}";
        return IMPORTS + "class " + name + " {\n" + member + "\n}";
    }

    private static String faultsOf(List<Path> files, Path classes) {
        ByteArrayOutputStream faults = new ByteArrayOutputStream();
        Stream<String> options =
                Stream.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString());
        String[] arguments =
                Stream.concat(options, files.stream().map(Path::toString)).toArray(String[]::new);
        int status = ToolProvider.getSystemJavaCompiler().run(null, faults, faults, arguments);
        return status == 0 ? "" : "javac ended with " + status + ":\n" + faults.toString(UTF_8);
    }
}
