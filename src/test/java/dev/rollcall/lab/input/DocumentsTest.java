package dev.rollcall.lab.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the bytes of a request become. */
class DocumentsTest {
    private static final String CLEAN = "{\"name\":\"café 😀\",\"n\":7,\"tags\":[\"a\",\"b\"]}";
    private static final String YAML = "name: café 😀\nn: 7\ntags:\n  - a\n  - b\n";

    private static String read(String text) {
        return Documents.read(text.getBytes(UTF_8), null).toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                YAML,
                "// why\r\n/* and */ {\r\n\t\"name\": \"café 😀\", # so\r\n\t\"n\": 7,\r\n\"tags\": [\"a\", \"b\",],}\r\n",
                "{name: 'café 😀', n: 7, tags: ['a', 'b']}",
                "{name: café 😀, n: 7, tags: [a, b]}",
                "%YAML 1.2\r\n---\r\n# why\r\nname: \"café 😀\"  \r\nn: 7 # so\r\ntags: [a, b,]\r\n...\r\n",
                "---\nname: café 😀\nn: 7\ntags: [a, b]\n---\n",
                "```json\n" + CLEAN + "\n```\n",
                "name:\u00a0café 😀\nn:\u00a07\ntags:\n\u00a0\u00a0-\u00a0a\n\u00a0\u00a0- b\n",
                "{\n\u00a0\u00a0\"name\":\u00a0\"café 😀\",\n\"n\": 7, \"tags\": [\"a\", \"b\"]}",
                "name: café 😀\rn: 7\rtags: [a, b]\r"
            })
    void jsonAndYamlAsPeopleTypeThemGiveOneTree(String text) {
        assertThat(read(text)).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingIsFoundWithOrWithoutAByteOrderMark(String encoding) {
        for (String text : new String[] {CLEAN, YAML, "\ufeff" + CLEAN, "\ufeff" + YAML}) {
            assertThat(Documents.read(text.getBytes(Charset.forName(encoding)), UTF_8))
                    .hasToString(CLEAN);
            byte[] cutInACharacter = (text + "#é").getBytes(Charset.forName(encoding));
            assertThatThrownBy(() -> Documents.read(Arrays.copyOf(cutInACharacter, cutInACharacter.length - 1), null))
                    .hasMessageContaining("is not valid UTF-");
        }
    }

    @Test
    void aCodePageIsReadOnlyWhenDeclared() {
        byte[] latin = "n: 7\nname: café\n".getBytes(ISO_8859_1);
        assertThat(Documents.read(latin, ISO_8859_1).get("name").asString()).isEqualTo("café");
        assertThatThrownBy(() -> Documents.read(latin, null)).hasMessageContaining("is not valid UTF-8");
        assertThat(Documents.read(("\ufeff" + YAML).getBytes(UTF_8), ISO_8859_1))
                .hasToString(CLEAN);
    }

    @Test
    void unquotedTextKeepsItsSpelling() {
        assertThat(read("tags: [007, 1.10, 1e3, no, 2026-01-01, 0x1F, 12345678901234567890]"))
                .isEqualTo("{\"tags\":[\"007\",1.10,\"1e3\",\"no\",\"2026-01-01\",\"0x1F\",\"12345678901234567890\"]}");
    }

    @Test
    void aDecimalInJsonKeepsItsSpellingToo() {
        assertThat(read("{tags: [1.10, 1e3, 12e345, 20.000, .5, 1.]}"))
                .isEqualTo("{\"tags\":[1.10,\"1e3\",\"12e345\",20.000,\".5\",\"1.\"]}");
    }

    @Test
    void textFromAFormIsReadWithTheDocument() {
        assertThat(read("{vary: {adversary: {$typed: 'split, {type: omission}'}}, online: {$typed: '[1, 2]'}}"))
                .isEqualTo("{\"vary\":{\"adversary\":[\"split\",{\"type\":\"omission\"}]},\"online\":[1,2]}");
    }

    @Test
    void whatJsonMadeOfADocumentDoesNotCountAgainstItAsYaml() {
        assertThat(read("{a: [" + "[],".repeat(160_000) + "], b: unquoted}")).endsWith("\"unquoted\"}");
    }

    @Test
    void aliasesAndMergeKeysAreResolved() {
        assertThat(read("a: &a {x: 1, y: 2}\nb: *a\nc: {<<: *a, Y: 3}"))
                .isEqualTo("{\"a\":{\"x\":1,\"y\":2},\"b\":{\"x\":1,\"y\":2},\"c\":{\"Y\":3,\"x\":1}}");
        assertThat(read("n: &n 7\na: &a {x: 1}\nb: {x: *n, <<: [*a]}")).endsWith("\"b\":{\"x\":7}}");
    }

    static Stream<Arguments> refused() {
        String laughs = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
                + IntStream.range(1, 12)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                        .collect(Collectors.joining());
        String wide = IntStream.range(0, 101).mapToObj(i -> "k" + i + ": 1\n").collect(Collectors.joining());
        return Stream.of(
                arguments("is empty", false, " # nothing\n"),
                arguments("not a list", false, "[{\"n\": 7}]"),
                arguments("not 'n=7'", false, "n=7"),
                arguments("JSON at line 2, before column 13, near trials", false, "{\"n\": 7,\n \"trials\": }"),
                arguments("end-of-input", false, "{\"n\": 7, \"tags\": [\"a\""),
                arguments("more follows", false, "{\"n\": 7} {\"n\": 9}"),
                arguments("a second document", false, "n: 7\n---\nn: 9"),
                arguments("YAML at line 2", false, "n: 7\n  trials: 5"),
                arguments("no complete anchor 'a'", false, "n: &a [*a]"),
                arguments("16 levels", false, "{\"a\":".repeat(100_000)),
                arguments("16 levels", false, "{\"a\":" + "[".repeat(16) + "]".repeat(16) + "}"),
                arguments("16 levels", false, "a: &a " + "[".repeat(15) + "]".repeat(15) + "\nb: [*a]"),
                arguments("near a.b[1]: ", false, "{\"a\": {\"b\": [1, 1e99999999999]}}"),
                arguments("16 levels", false, "a: " + "[".repeat(100_000)),
                arguments("1000 YAML aliases", false, "a: &a 1\nb: [" + "*a,".repeat(1001) + "]"),
                arguments("100 fields", false, wide),
                arguments("100 fields", false, "{\"k\": 1, " + wide.replace('\n', ',') + "}"),
                arguments("has more than", true, laughs),
                arguments(
                        "aliases are written out",
                        true,
                        "a: &a " + "x".repeat(100_000) + "\nb: [" + "*a,".repeat(99) + "]"),
                arguments("lists and objects", true, "{\"a\": [" + "[],".repeat(300_000) + "]}"),
                arguments("names and values", true, "{\"a\": [" + "0,".repeat(2_200_000) + "]}"),
                arguments(
                        "texts",
                        true,
                        IntStream.range(0, 700_001)
                                .mapToObj(i -> "'" + i + "'")
                                .collect(Collectors.joining(",", "{a: [", "]}"))),
                arguments("8 MiB", true, " ".repeat(Documents.MAX_BYTES + 1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refused")
    void aBrokenOrOversizedDocumentIsRefusedWithItsCause(String cause, boolean tooLarge, String text) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, () -> read(text));
        assertThat(refusal).hasMessageContaining(cause).hasMessageNotContaining("Feature");
        assertThat(refusal.isTooLarge()).isEqualTo(tooLarge);
    }
}
