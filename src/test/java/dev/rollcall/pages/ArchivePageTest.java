package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Finding work in the archive, following it, and comparing it. */
@ExtendWith(InBrowser.class)
class ArchivePageTest {
    private TestApp app;

    @BeforeEach
    void start() {
        app = TestApp.on(Database.H2);
    }

    @Test
    void searchFiltersOrderAndPageSurviveAReload(Browser browser) {
        app.api().runBatch("""
                {"base": {"name": "haystack", "trials": 1},
                 "vary": {"n": [3, 5, 9, 11, 101], "adversary": ["split", "silent"], "seed": [1, 2, 3]}}""");
        browser.open(app, "/");
        browser.type("#filter-q", "haystack");
        browser.see(".pager", "1–25 of 30");
        browser.click("#sort-n");
        browser.click("#next-page");
        browser.reload();
        browser.see(".pager", "26–30 of 30");
        browser.expect("tbody td:nth-child(4)", cells -> cells.hasSize(5).containsOnly("101"));

        browser.choose("#filter-adversary", "silent");
        browser.expect("tbody td:nth-child(3)", cells -> cells.hasSize(15).containsOnly("silent"));
        browser.choose("#filter-violations", "true");
        browser.see(".state", "Nothing matches");
    }

    @Test
    void progressMovesByItselfAndWorkCanBeCancelledAndDeleted(Browser browser) {
        String path = app.api().submit("{\"n\": 101, \"trials\": 100000000}");
        try {
            browser.open(app, "/#/?status=running");
            browser.expect("progress", bars -> bars.hasSize(1));
            var before = browser.attributes("progress", "value");
            browser.expect(
                    "progress",
                    bars -> assertThat(browser.attributes("progress", "value"))
                            .hasSize(1)
                            .isNotEqualTo(before));
            browser.click("td.name > a");
            browser.click("#cancel");
            browser.see(".callout", "Cancelled", "of 100,000,000 trials");
            browser.clickText("Delete");
            browser.confirm();
            browser.see("h1", "rchive");
            app.api().get(path).expect(404);
        } finally {
            app.api().delete(path);
        }
    }

    @Test
    void usersTextStaysTextInListsHeadingsAndPlots(Browser browser) {
        String name = "<img src=x onerror=alert(1)></text> & 'markup'";
        for (int copy = 0; copy < 2; copy++) {
            app.api().run("{\"n\": 5, \"seed\": 1, \"name\": \"" + name + copy + "\", \"tags\": [\"<b>tag</b>\"]}");
        }
        browser.open(app, "/#/?q=onerror");
        browser.see("td.name", name, "<b>tag</b>");
        browser.click("tbody tr:nth-child(1) input");
        browser.click("tbody tr:nth-child(2) input");
        browser.click("#compare");
        browser.see("#plot text", "<img src=x");
        browser.clickText("Open");
        browser.see("h1", name);
        assertThat(browser.texts("main img, .tag b")).isEmpty();
    }

    @Test
    void whatIsNotThereSaysSo(Browser browser) {
        browser.open(app, "/#/nowhere");
        browser.see(".state", "no such page");
        browser.open(app, "/#/experiments/0000000000000000");
        browser.see(".failure", "0000000000000000", "Try again");
        browser.expectRefusals(404);
    }
}
