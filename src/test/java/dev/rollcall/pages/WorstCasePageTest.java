package dev.rollcall.pages;

import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The exact worst case, on the pages of experiments and checks. */
@ExtendWith(InBrowser.class)
class WorstCasePageTest {
    private final TestApp app = TestApp.on(Database.H2);

    private void open(Browser browser, String spec) {
        browser.open(app, "/#/experiments/" + app.api().run(spec).path("id").asString() + "?figure=tail");
    }

    /** The probability is one that no other test solves for, so that the page has to offer the check. */
    @Test
    void oneGoesFromAMeasuredMeanToTheExactOneAndOnToItsWitness(Browser browser) {
        open(browser, "{\"n\": 3, \"trials\": 50, \"leaders\": {\"probability\": 0.75}}");
        browser.clickText("Solve the game");
        browser.see("#exact", "Exact worst case", "40/3");
        browser.see("#histogram", "exact worst case");

        browser.clickText("see its check");
        browser.see("#worst-case", "40/3", "13.33");
        browser.see("#plot", "largest chance of being undecided");
        browser.click("#run-witness");
        browser.see(".facts", "adversary optimal");
        browser.see("#exact", "Exact worst case", "40/3");

        open(
                browser,
                "{\"n\": 3, \"trials\": 50, \"leaders\": {\"probability\": 0.75}, \"model\": \"no-equivocation\"}");
        browser.see("#exact", "Exact worst case", "20/3");

        open(browser, "{\"n\": 3, \"trials\": 50, \"leaders\": {\"probability\": 0.75}, \"corruption\": \"mobile\"}");
        browser.clickText("Solve the game");
        browser.see("#exact", "Exact upper bound", "40/3");
    }
}
