package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** Pasting a measured series into the form. */
@ExtendWith(InBrowser.class)
@Slow
class PastedColumnTest {
    private static final String BOX = "[id='field-participation.online']";
    private static final String READING = "[id='reading-participation.online']";

    private record Pasted(String text, List<String> told) {
        Pasted(String text, String... told) {
            this(text, List.of(told));
        }
    }

    private static final List<Pasted> SAMPLES = List.of(
            new Pasted("25\n13\n15", "3 entries", ": 25, 13, 15."),
            new Pasted("\uFEFFvalidators\r\n25\r\n14\r\n\r\n\r\n", ": 25, 14.", "“validators” is a header"),
            new Pasted("[25, 13,\n 16]", ": 25, 13, 16."),
            new Pasted("online\t25\t17", ": 25, 17."),
            new Pasted("25.0\n18.00", ": 25, 18."),
            new Pasted("7,012\n6,998", ": 7012, 6998.", "“7,012” is read as 7012"),
            new Pasted("Day\tRelays\n01.02.2024\t7 012\n02.02.2024\t6\u00a0997\n\t\n", ": 7012, 6997.", "“Relays”"),
            new Pasted("day,relays\n2024-01-02,\"7,012\"\n2024-01-01,998", ": 7012, 998.", "dates run backwards"),
            new Pasted("day\t2024\n2024-01-01\t5\n2024-01-02\t6", ": 5, 6."),
            new Pasted("1,200\n2,300\n3,100", "several ways"),
            new Pasted("1.234\n1.250", "“1.234” may be a decimal"),
            new Pasted("epoch\tseen\n1\t25\n2\tn/a", "several ways"),
            new Pasted("seen\n25\n\n13", "Line 3 has no number"),
            new Pasted("25\n13.5", "Line 2 has “13.5”"),
            new Pasted("#N/A\n25", "Line 1 has “#N/A”"),
            new Pasted("Mon #N/A\nTue 5\nWed 6", "Line 1 has “#N/A”"),
            new Pasted("day;seen\nMon;-\nTue;5", "Line 2 has “-”"),
            new Pasted("Mon\t\nTue\t5\nWed\t6", "Line 1 has no number"),
            new Pasted("\tseen\nTue\t5\nWed\t6", ": 5, 6.", "“seen” is a header"),
            new Pasted("Mon\t5\nTue\t6\nTotal\t11", "looks like a total"));

    @Test
    void whatIsClearIsReadWhatIsNotIsAskedAndTheLongestSeriesArrivesWhole(Browser browser) {
        TestApp app = TestApp.on(Database.H2);
        browser.open(app, "/#/new");
        browser.type("#field-trials", "1");
        browser.choose("#field-participation", "counts");
        for (Pasted sample : SAMPLES) {
            browser.paste(BOX, sample.text());
            assertThat(browser.texts(READING).get(0)).as(sample.text()).contains(sample.told());
        }

        int[] series = IntStream.range(0, 100_000).map(i -> 500 + i % 1009).toArray();
        browser.paste(
                BOX,
                IntStream.range(0, series.length)
                        .mapToObj(i -> i + "\t" + series[i])
                        .collect(Collectors.joining("\r\n", "epoch\tseen\r\n", "\r\n")));
        browser.click("#run");
        browser.see("[id='fault-participation.online']", "several ways");
        browser.choose("[id='read-participation.online']", "column 2, “seen”");
        browser.click("#use-largest");
        browser.click("#run");
        browser.see(".definitions", "100,000 in all");

        JsonNode sent = app.api().get(browser.route()).json().at("/spec/participation");
        assertThat(sent.path("online").valueStream().mapToInt(JsonNode::asInt).toArray())
                .isEqualTo(series);
        assertThat(sent.path("of").asInt()).isEqualTo(1508);
    }
}
