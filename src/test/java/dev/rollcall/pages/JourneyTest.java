package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** A newcomer's first visit. */
@ExtendWith(InBrowser.class)
@Slow
class JourneyTest {
    private static final String TOKEN = "a-token-for-the-browser-tests";

    @Test
    void withATokenOneGoesFromTheEmptyArchiveThroughABatchAndItsPlotIntoATrace(Browser browser) throws Exception {
        try (TestApp app = TestApp.start(Database.H2.fresh(), "--rollcall.api-token=" + TOKEN)) {
            browser.open(app, "/");
            browser.type("[name=token]", "wrong" + Keys.ENTER);
            browser.see(".fault", "not accepted");
            browser.type("[name=token]", TOKEN + Keys.ENTER);
            browser.see("h1", "The archive is empty");
            browser.expectRefusals(401);

            browser.see("main section", "Start here", "1. Measure", "2. Watch", "3. Check", "4. Compare");
            assertThat(browser.texts(".example")).hasSize(4);
            browser.click("#all-examples");
            browser.click("#example-good-elections");
            browser.see(".facts", "completed");
            int rows = browser.texts("#results tbody tr").size();
            browser.expect("#plot .error-bar", bars -> bars.hasSize(rows).isNotEmpty());
            browser.see("#plot", "bound on the mean", "chance of a good election");
            browser.see("#plot-notes", "A period is 10 rounds", "10 ÷ 1/2 = 20");

            browser.click("#download-csv");
            assertThat(browser.downloaded("the-mean-latency-is-10-rounds-divided-by-the-probability-of.csv")
                            .lines())
                    .hasSize(1 + rows);

            browser.click("#plot a");
            browser.see("#verdict", "matches the paper's bound");
            browser.expect("#histogram .law", outlines -> outlines.isNotEmpty());
            browser.click("#slowest");
            browser.see(".caption", "Round 1 of");
            browser.press(Keys.END);
            browser.see("#summary", "All have decided");

            browser.clickText("New run");
            browser.see("#curl", "Bearer $ROLLCALL_API_TOKEN");
            assertThat(browser.texts("body").get(0) + browser.address()).doesNotContain(TOKEN);
        }
    }

    @Test
    void anExampleRunsThroughSwaggerUi(Browser browser) {
        String route = ".opblock-post:has([data-path='/api/v1/experiments'])";
        browser.open(TestApp.on(Database.H2), "/");
        browser.clickText("API");
        browser.click(route + " .opblock-summary-control");
        browser.choose(route + " .examples-select select", "paper-example-1");
        browser.click(route + " .try-out__btn");
        browser.click(route + " .execute");

        browser.see(route + " .live-responses-table", "202", "\"status\": \"completed\"", "Example 1", "\"digest\"");
    }
}
