package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.plugin.PluginJars;
import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What a figure's foot, axes and marks claim is so for every row that it uses. */
@ExtendWith(InBrowser.class)
class TrueFiguresTest {
    private TestApp app = TestApp.on(Database.H2);

    /** Runs a sweep, and gives the address of its page. */
    private String sweep(String kind, String request) {
        String id = app.api()
                .post("/" + kind + "?wait=170", request)
                .expect(202)
                .json()
                .path("id")
                .asString();
        return "/#/" + kind + "/" + id;
    }

    /** Opens a page, and gives the lines of its figure's foot, each whole. */
    private List<String> foot(Browser browser, String address) {
        browser.open(app, "/#/nowhere");
        browser.see(".state", "no such page");
        browser.open(app, address);
        browser.expect("#plot .terms > g", lines -> lines.isNotEmpty());
        return List.of(browser.script("""
                return [...document.querySelectorAll("#plot .terms > g")]
                  .map((lines) => [...lines.children].map((each) => each.textContent).join(" "))
                  .join("\\n").replaceAll("- ", "-");""").split("\n", -1));
    }

    @Test
    void theFootCoversTheRowsOfTheBaseline(Browser browser) {
        String page = sweep("batches", """
                {"base": {"n": 22, "trials": 5, "seed": 1},
                 "vary": {"adversary": ["split", "silent"],
                          "algorithm": ["probabilistic-consensus", "nine-round-consensus", "one-third-consensus"]}}""");
        List<String> foot = foot(browser, page + "?baseline=algorithm:one-third-consensus");
        assertThat(foot.get(0)).contains("n = 22").doesNotContain("10", "1/2");
        assertThat(foot.get(1))
                .startsWith("Not on equal terms")
                .contains("f = 10 (probabilistic-consensus, nine-round-consensus) or 7 (one-third-consensus)");

        assertThat(foot(browser, page + "?series=*&at.algorithm=one-third-consensus"))
                .singleElement()
                .asString()
                .contains("corruption static (count 7, below 1/3)");
    }

    @Test
    void nothingDependsOnWhichRowIsFirst(Browser browser) {
        String checks = """
                {"base": {"algorithm": "probabilistic-consensus", "impersonated": 1},
                 "vary": {"everyN": %s, "n": [3, 4]}}""";
        String page = sweep("check-batches", checks.formatted("[true, false]"));
        List<String> foot = foot(browser, page);
        assertThat(foot).isEqualTo(foot(browser, sweep("check-batches", checks.formatted("[false, true]"))));
        assertThat(foot.get(0)).contains("fixed sets, 1 impersonated").doesNotContain("schedule");
        assertThat(foot.get(1)).isEqualTo("The bound covers: every n; every adversary and schedule");
        assertThat(String.join(" ", foot(browser, page + "?y=holds")))
                .contains("f = 1 (n = 3, n = 4) or free sets (every n)")
                .doesNotContain("schedule");

        String batch = """
                {"base": {"n": 5, "trials": 3, "seed": 1, "leaders": "vrf"}, "vary": {"algorithm": %s}}""";
        assertThat(foot(browser, sweep("batches", batch.formatted("[\"commit-adopt\", \"probabilistic-consensus\"]"))))
                .isEqualTo(foot(
                        browser, sweep("batches", batch.formatted("[\"probabilistic-consensus\", \"commit-adopt\"]"))))
                .singleElement()
                .asString()
                .contains("leaders vrf where it applies");
    }

    @Test
    void aBoundForEveryNIsALineEvenBesideOneN(Browser browser) {
        browser.open(app, sweep("check-batches", """
                {"base": {"algorithm": "probabilistic-consensus", "n": 4, "leaders": "vrf"},
                 "vary": {"everyN": [false, true]}}"""));
        browser.see("#plot .legend", "exact worst case", "bound for every n: 20");
        assertThat(browser.texts("#plot a:has(.point) title"))
                .singleElement()
                .asString()
                .startsWith("n = 4: exact worst case")
                .doesNotContain("20");
        assertThat(browser.texts("#plot .bound")).hasSize(1);
    }

    @Test
    void aComparisonSharesOnlyWhatAllItsRowsHave(Browser browser) {
        List<String> ids = List.of(
                        "{\"type\": \"churn\", \"leave\": 0.3}",
                        "{\"type\": \"counts\", \"online\": [9, 7], \"of\": 12}")
                .stream()
                .map(participation -> app.api()
                        .run("{\"n\": 9, \"trials\": 3, \"seed\": 1, \"participation\": " + participation + "}")
                        .path("id")
                        .asString())
                .toList();
        assertThat(foot(browser, "/#/comparison?ids=" + String.join(",", ids)))
                .singleElement()
                .asString()
                .contains("n = 9", "corruption static")
                .doesNotContain("participation", "leave", "join", "online", "12");
    }

    @Test
    void fractionsStayFractionsAndAnEditedTitleOutlastsTheScale(Browser browser) {
        browser.open(app, sweep("batches", """
                {"base": {"n": 9, "trials": 3, "seed": 1}, "vary": {"corruption.below": ["1/3", "1/2"]}}"""));
        browser.expect("#plot .x-axis text", ticks -> ticks.containsExactly("1/3", "1/2"));

        browser.click("#edit-figure");
        browser.type("[aria-label='Label for limit on the impersonated share']", "beta");
        browser.click("#plot-xscale");
        browser.click("#figure-foot");
        browser.reload();
        browser.expect("#plot text", texts -> texts.contains("beta", "1/3", "1/2"));
        assertThat(browser.texts("#plot-xscale:checked")).hasSize(1);
        assertThat(browser.texts("#plot .terms text")).isEmpty();
    }

    @Test
    void theMapOfWhatHoldsLabelsEveryColumnAndBordersItsCells(Browser browser) throws Exception {
        browser.open(app, sweep("check-batches", """
                {"name": "Map", "base": {"algorithm": "commit-adopt", "values": 1},
                 "vary": {"n": {"from": 1, "to": 9}, "everyN": [false, true]}}""") + "?y=holds");
        browser.click("#download-svg");
        SvgFile map = SvgFile.of(browser.downloaded("map_heat-map-holds_by-n.svg"));
        assertThat(String.join(" ", map.values("//*[@class='x-axis']//*[local-name()='text']")))
                .isEqualTo("1 2 3 4 5 6 7 8 9 every n");
        assertThat(map.values("//*[@class='cell']/*[local-name()='path']/@stroke"))
                .hasSize(10)
                .containsOnly("#ffffff");
    }

    @Test
    void seriesAtANameStandSideBySideAndABoundShowsAroundTheLineThatItEquals(Browser browser) {
        String page = sweep("batches", """
                {"base": {"trials": 3, "seed": 1, "leaders": {"type": "coin", "probability": 1}},
                 "vary": {"adversary": ["split", "silent"], "n": [5, 7, 9]}}""");
        browser.open(app, page + "?x=adversary&series=n");
        browser.expect("#plot .point", points -> points.hasSize(6));
        assertThat(browser.attributes("#plot .point", "transform")).doesNotHaveDuplicates();

        browser.choose("#plot-x", "n");
        assertThat(browser.script("""
                const [bound, line] = [".bound", ".line"].map((each) => document.querySelector("#plot " + each));
                const width = (path) => Number(path.getAttribute("stroke-width"));
                return [Math.abs(bound.getBBox().y - line.getBBox().y) < 0.1, width(bound) > 2 * width(line)].join();""")).isEqualTo("true,true");
    }

    @Test
    void aTableThatHidesColumnsSaysThatItScrolls(Browser browser) {
        browser.open(app, sweep("batches", """
                {"base": {"n": 7, "trials": 2, "seed": 1},
                 "vary": {"algorithm": ["probabilistic-consensus", "one-third-consensus"], "adversary": ["equivocate"],
                          "participation": [{"type": "churn", "leave": 0.125, "join": 0.25}]}}""") + "?baseline=adversary:equivocate");
        browser.expect("#results .scroll-hint:not([hidden])", hints -> hints.hasSize(1));
        browser.open(app, sweep("batches", "{\"base\": {\"trials\": 2}, \"vary\": {\"n\": [3]}}"));
        browser.see("h1", "Sweep of n");
        browser.expect("#results .scroll-hint[hidden]", hints -> hints.hasSize(1));
    }

    @Test
    @Slow
    void aPlugInsFiguresNameItsAttackAndItsThresholds(Browser browser, @TempDir Path folder) throws IOException {
        PluginJars.write(folder.resolve("example.jar"), PluginJars.example());
        try (TestApp own = TestApp.start(Database.H2.fresh(), "--rollcall.plugins=" + folder)) {
            app = own;
            assertThat(foot(browser, sweep("batches", """
                    {"base": {"n": 5, "trials": 3, "seed": 1, "corruption": {"below": "1/4"}},
                     "vary": {"algorithm": ["three-quarters", "probabilistic-consensus"]}}""")))
                    .contains("Not on equal terms: attack of split = general (three-quarters)"
                            + " or tailored (probabilistic-consensus)");

            String page = sweep("check-batches", """
                    {"base": {"algorithm": "three-quarters", "everyN": true, "below": "largest"},
                     "vary": {"constants.enough": ["37/50", "2/3", "3/4"]}}""");
            browser.open(app, page);
            browser.expect("#plot .x-axis text", ticks -> ticks.containsExactly("2/3", "37/50", "3/4"));
            browser.see("#plot a title", "enough = 37/50: resilience 6/25");
            browser.see("#plot .y-axis", "1/6", "1/4");
        } finally {
            PluginJars.unload();
        }
    }

    @Test
    void resilienceIsDrawnInFractionsAndAMissingBoundSaysWhy(Browser browser) {
        String page = sweep("check-batches", """
                {"base": {"everyN": true, "below": "largest"},
                 "vary": {"algorithm": ["commit-adopt", "one-third-consensus"]}}""");
        browser.open(app, page);
        browser.expect("#plot .y-axis text", ticks -> ticks.containsExactly("0", "1/3", "1/2"));
        browser.see("#results tbody tr", "one-third-consensus", "1/3", "≤ 10");

        assertThat(foot(browser, sweep("check-batches", """
                {"base": {"everyN": true, "below": "1/2"},
                 "vary": {"algorithm": ["commit-adopt", "one-third-consensus", "nine-round-consensus"]}}""") + "?y=worst"))
                .contains("A worst case does not apply: commit-adopt", "No bound found: one-third-consensus");
        browser.see("#results tbody tr", "commit-adopt", "does not apply");
        browser.see("#results tbody tr", "one-third-consensus", "no bound found");
    }
}
