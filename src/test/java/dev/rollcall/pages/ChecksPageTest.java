package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Checks for every n and sweeps of checks, from the form to their figures. */
@ExtendWith(InBrowser.class)
@Slow
class ChecksPageTest {
    private final TestApp app = TestApp.on(Database.H2);

    @Test
    void aCheckForEveryNShowsItsInvariantItsBoundAndItsProof(Browser browser) throws Exception {
        browser.open(app, "/#/new?kind=check&algorithm=one-third-consensus");
        browser.choose("#field-everyN", "true");
        assertThat(browser.texts("#field-n, #field-impersonated")).isEmpty();
        browser.click("#run");

        browser.see("h1", "one-third-consensus, every n");
        browser.see("#bound", "≤ 10");
        JsonNode result = app.api().get(browser.route()).json().path("result");
        assertThat(browser.texts("#invariant > li")).hasSameSizeAs(result.path("invariant"));
        assertThat(browser.texts("#invariant .member span"))
                .hasSize(result.findValues("sets").stream()
                        .flatMap(JsonNode::valueStream)
                        .mapToInt(JsonNode::size)
                        .sum());
        browser.see("#invariant", "Never together");
        assertThat(browser.texts("#small-n tbody tr")).hasSameSizeAs(result.path("smallN"));
        browser.see("#messages", "junk");
        browser.click("#download-proof");
        assertThat(browser.downloaded(browser.route().replace("/checks/", "check-") + ".smt2"))
                .contains("(check-sat)");

        browser.open(app, "/#/?kind=checks&everyN=true");
        browser.see("tbody tr", "one-third-consensus, every n", "≤ 10", "holds");
    }

    @Test
    void theLargestResilienceIsOfferedAndShown(Browser browser) {
        browser.open(app, "/#/new?kind=check&algorithm=one-third-consensus");
        browser.choose("#field-everyN", "true");
        browser.click("#offer-below-largest");
        browser.click("#run");

        browser.see("#resilience", "1/3", "One breaks under 333/998");
        browser.see("#bound", "≤ 10");
    }

    @Test
    void aBoundThatWasNotFoundIsToldFromOneThatDoesNotApplyAndOneThatWasDropped(Browser browser) {
        JsonNode check = app.api()
                .post("/checks?wait=60", "{algorithm: commit-adopt, everyN: true}")
                .json();
        browser.open(app, "/#/checks/" + check.path("id").asString());
        browser.see("#bound", "does not apply");

        String tile = """
                const { boundTile } = await import("./js/check/bound.js");
                const result = { holds: true, complete: true, bound: null, smallN: [{ n: 1 }], warnings: [arguments[0]] };
                return boundTile(result).textContent;""";
        assertThat(browser.script(tile, "Another warning.")).contains("no bound found", "The search found none");
        assertThat(browser.script(tile, "There is no bound for every n. The reason."))
                .contains("no bound found", "The reason.");
    }

    @Test
    void aSweepPlotsExactWorstCasesUnderTheBoundAndComesBackAsAnImport(Browser browser, @TempDir Path folder)
            throws Exception {
        browser.open(app, "/#/new?kind=check&algorithm=one-third-consensus");
        browser.type("#field-name", "Growth");
        browser.click("#sweep-n");
        browser.type("#values-n", "2, 3, 4");
        browser.click("#sweep-everyN");
        browser.see("#run", "Run 4 checks");
        browser.click("#run");
        browser.see(".facts", "completed", "4 checks");
        JsonNode sweep = app.api().get(browser.route()).json();

        browser.see("#plot", "bound for every n: 10");
        browser.click("#download-svg");
        assertThat(SvgFile.of(browser.downloaded("growth_worst_by-n.svg")).readings(1, "y"))
                .containsExactly(
                        sweep.findValues("worstCase").stream()
                                .filter(JsonNode::isObject)
                                .mapToDouble(worst -> worst.path("mean").asDouble())
                                .toArray(),
                        within(0.01));

        browser.click("#export-bundle");
        String bundle =
                browser.downloaded("rollcall-check-batch-" + sweep.path("id").asString() + ".json");
        browser.open(app, "/#/?kind=check-batches&q=Growth");
        browser.click("#rows-" + sweep.path("id").asString());
        browser.see(".batch-rows", "n = 2", "every n", "holds");
        browser.upload("#bundle-file", Files.writeString(folder.resolve("bundle.json"), bundle));
        browser.see(".callout", "Every row reproduced");
        browser.open(app, "/#/?kind=check-batches&q=Growth");
        browser.expect(
                "td.name",
                names -> names.hasSize(2)
                        .filteredOn(name -> name.contains("import"))
                        .hasSize(1));
    }

    @Test
    void aSweepThatLeavesNAloneMapsWhatHolds(Browser browser) {
        JsonNode sweep = app.api().post("/check-batches?wait=60", """
                {"base": {"algorithm": "commit-adopt", "n": 3},
                 "vary": {"values": [2, 3], "weaken": [[], ["no-simulation"]]}}""").json();
        browser.open(app, "/#/check-batches/" + sweep.path("id").asString());
        browser.see("#plot .legend", "holds", "broken");
        browser.expect("#plot .cell", cells -> cells.containsExactly("", "×", "", "×"));
        browser.see(".callout.bad", "2 checks broke a property", "weaken = no-simulation");
    }
}
