package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The exact worst case, on the pages of experiments and checks. */
@ExtendWith(InBrowser.class)
@Slow
class WorstCasePageTest {
    private final TestApp app = TestApp.on(Database.H2);

    private void open(Browser browser, String spec) {
        browser.open(app, "/#/experiments/" + app.api().run(spec).path("id").asString() + "?figure=tail");
    }

    @Test
    void aWitnessThatWasCancelledRunsAnew(Browser browser) {
        String check = app.api()
                .post("/checks?wait=60", "{algorithm: one-third-consensus, n: 4, impersonated: 1}")
                .json()
                .path("id")
                .asString();
        browser.open(app, "/#/checks/" + check);
        browser.click("#run-witness");
        browser.see(".facts", "adversary optimal");
        String first = browser.route();
        // It may have completed already, and could then be cancelled no more.
        app.api().get(first + "?wait=60").expect(200);
        app.archive()
                .jdbc()
                .sql("UPDATE experiment SET status = 'cancelled' WHERE id = ?")
                .param(first.substring("/experiments/".length()))
                .update();
        browser.back();
        browser.click("#run-witness");

        browser.see(".facts", "adversary optimal", "completed");
        assertThat(browser.route()).isNotEqualTo(first);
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
        browser.see(".tile", "States", "over all rounds");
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
