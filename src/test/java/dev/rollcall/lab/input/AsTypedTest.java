package dev.rollcall.lab.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The text of one box of a form, as a request carries it. */
class AsTypedTest {
    private static JsonNode read(String around, String text) {
        String typed = "{\"$typed\": " + JsonMapper.shared().writeValueAsString(text) + "}";
        return Documents.read(around.formatted(typed).getBytes(UTF_8), null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5, 7 , 20.000,               | ["5","7","20.000"]
            3,5,7,1000                   | ["3","5","7","1000"]
            0.25,0.125,1/3               | ["0.25","0.125","1/3"]
            0,1,2                        | ["0","1","2"]
            null, "null", "1-3,7"        | [null,"null","1-3,7"]
            [], ["a", "b]"], [1,500]     | [[],["a","b]"],[1,500]]
            silent, {type: omission, p: 1} | ["silent",{"type":"omission","p":1}]
            3, {"from": 10, "to": 12}    | ["3",{"from":10,"to":12}]
            """)
    void underVaryItIsAListOfValues(String text, String expected) {
        assertThat(read("{\"vary\": {\"n\": %s}}", text).at("/vary/n")).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10, 100, 1,500", "1,500", "10,100,1000", "1,000,000", "0,5", "0,25, 0,5", "2,5, 3"})
    void aCommaThatMayBePartOfANumberIsRefused(String text) {
        assertThatThrownBy(() -> read("{\"vary\": {\"n\": %s}}", text))
                .hasMessageStartingWith("vary.n: ")
                .hasMessageContaining("could be one number or two");
    }

    @Test
    void tagsStayText() {
        assertThat(read("{\"tags\": %s}", "2.0,null, [draft, \"a, \\\"b\\\"\", 5\" disk, 1,500")
                        .get("tags")
                        .valueStream()
                        .map(JsonNode::stringValue))
                .containsExactly("2.0", "null", "[draft", "a, \"b\"", "5\" disk", "1", "500");
    }

    @Test
    void anywhereElseItIsOneValueAndAFaultNamesItsPlace() {
        String inACase = "{\"cases\": [{}, {\"n\": %s}]}";
        assertThat(read(inACase, " 1,500 ").at("/cases/1/n").stringValue()).isEqualTo("1,500");
        assertThat(read(inACase, "[\"1-3\",\n 2]").at("/cases/1/n")).hasToString("[\"1-3\",2]");
        assertThatThrownBy(() -> read(inACase, "[1, 2")).hasMessageStartingWith("cases[1].n: '[1, 2' is not valid");
        assertThatThrownBy(() -> read(inACase, "[1], [2]")).hasMessageStartingWith("cases[1].n: ");
    }

    @Test
    void theEntriesOfARequestAreBounded() {
        assertThatThrownBy(() -> read("{\"tags\": %s}", "a,".repeat(100_001))).hasMessageContaining("100000 entries");
    }
}
