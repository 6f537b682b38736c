package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** The figures of batches, comparisons and experiments, on the page and as files. */
@ExtendWith(InBrowser.class)
@Slow
class FiguresPageTest {
    private final TestApp app = TestApp.on(Database.H2);

    private static String id(JsonNode work) {
        return work.path("id").asString();
    }

    private static SvgFile exported(Browser browser, String name) throws Exception {
        browser.click("#download-svg");
        return SvgFile.of(browser.downloaded(name));
    }

    /** A figure of each row with this adversary. */
    private static double[] figures(JsonNode batch, String adversary, String pointer) {
        return batch.path("rows")
                .valueStream()
                .filter(row -> row.at("/parameters/adversary").asString().equals(adversary))
                .mapToDouble(row -> row.at(pointer).asDouble())
                .toArray();
    }

    @Test
    void anExportStandsAloneAtColumnWidthWithEveryPointWhereTheAxesSay(Browser browser) throws Exception {
        JsonNode batch = app.api().runBatch("""
                {"name": "Sizes </svg> & more", "base": {"trials": 200, "seed": 7},
                 "vary": {"n": [5, 7, 21], "adversary": ["split", "silent"]}}""");
        browser.darkScheme(true);
        browser.open(app, "/#/batches/" + id(batch));
        browser.see("#request", "seed", "vary n");

        SvgFile means = exported(browser, "sizes-svg-more_mean_by-n-adversary.svg");
        assertThat(means.root().getAttribute("width")).isEqualTo("3.333in");
        assertThat(means.text()).contains("bound on the mean: 20").doesNotContain("href", "var(", "style", "paper");
        assertThat(means.values("*[local-name()='rect']/@fill")).containsExactly("#ffffff");
        assertThat(means.metadata().path("spec")).isEqualTo(batch.path("request"));
        assertThat(means.metadata().path("seed").asInt()).isEqualTo(7);
        for (int series : new int[] {1, 2}) {
            assertThat(means.readings(series, "x")).containsExactly(new double[] {5, 7, 21}, within(0.01));
        }
        assertThat(means.readings(2, "y"))
                .containsExactly(figures(batch, "silent", "/result/latency/mean"), within(0.01));

        browser.choose("#plot-y", "p95");
        SvgFile percentiles = exported(browser, "sizes-svg-more_p95_by-n-adversary.svg");
        assertThat(percentiles.text()).contains("bound on p95: 50");
        assertThat(percentiles.readings(1, "y"))
                .containsExactly(figures(batch, "split", "/result/latency/p95"), within(0.01));

        browser.choose("#plot-baseline", "adversary:split");
        browser.see("#plot", "baseline: split", "95% interval, paired");
        browser.see("#results", "Difference", "baseline");
        browser.choose("#svg-width", "page");
        SvgFile differences = exported(browser, "sizes-svg-more_minus-split_by-n-adversary_wide.svg");
        JsonNode paired = app.api()
                .get("/batches/" + id(batch) + "?baseline=adversary:split")
                .json();
        assertThat(differences.root().getAttribute("width")).isEqualTo("7in");
        assertThat(differences.readings(1, "y"))
                .containsExactly(figures(paired, "silent", "/difference/mean"), within(0.01));

        browser.click("#download-latex");
        assertThat(browser.downloaded("sizes-svg-more.tex")).contains("\\toprule");
        browser.click("#download-trials");
        assertThat(browser.downloaded("trials-" + id(batch) + ".csv").lines()).hasSize(1 + 6 * 200);
    }

    @Test
    void theAddressKeepsEveryChoiceAndUndecidedTrialsGiveNoPoint(Browser browser) {
        JsonNode batch = app.api().runBatch("""
                {"base": {"trials": 20, "seed": 1}, "skipInvalid": true,
                 "vary": {"n": [11, 101, 3], "corruption.count": [1, 2], "maxRounds": [1000, 5]}}""");
        browser.open(app, "/#/batches/" + id(batch));
        browser.expect("#plot .point", points -> points.hasSize(5));
        browser.expect("#skipped tbody tr", rows -> rows.hasSize(2).allMatch(row -> row.contains("n = 3")));
        browser.click("[id='sort-at.n']");
        assertThat(browser.texts("#results td:first-child").stream().distinct()).containsExactly("3", "11", "101");

        browser.choose("[id='plot-at.maxRounds']", "5");
        browser.reload();
        browser.see("#plot", "at least (undecided trials)", "at maxRounds = 5");
        assertThat(browser.texts("#plot .limit")).hasSize(5);
        assertThat(browser.texts("#plot :is(.point, .error-bar)")).isEmpty();

        browser.choose("#plot-panels", "maxRounds");
        browser.click("#figure-tail");
        browser.press(Keys.TAB, Keys.ENTER);
        browser.reload();
        browser.expect("#plot .panel", panels -> panels.hasSize(2));
        browser.expect(
                "#plot .cell",
                cells -> cells.hasSize(10).filteredOn(cell -> cell.equals("≥6")).hasSize(5));

        browser.open(app, "/#/batches/" + id(batch) + "?figure=tail&baseline=n:4");
        browser.see(".toast", "baseline");
        browser.see("#plot", "share of trials undecided", "theoretical upper bound", "f = 2", "at n = 11");
        browser.expectRefusals(400);
    }

    @Test
    void aComparisonOpensOnTheSettingThatDiffersAndMarksWhatIsPartial(Browser browser) {
        String done = id(app.api().run("{\"n\": 31, \"trials\": 50}"));
        String running = app.api().submit(Workloads.MANY_TRIALS);
        try {
            Workloads.awaitProgress(app.api(), running);
            app.api().post(running + "/cancel", "").expect(200);
            browser.open(app, "/#/comparison?ids=" + done + "," + running.replace("/experiments/", ""));
            browser.see("#plot", "processors, n", "partial");
            assertThat(browser.texts("#plot .point")).hasSize(2);
            assertThat(browser.texts("#plot .point .partial")).hasSize(1);

            browser.click("#plot a:has(.partial)");
            browser.see("#partial", "no verdict");
            browser.see("#histogram", "partial");
        } finally {
            app.api().delete(running);
        }
    }

    @Test
    void anExperimentShowsItsWarningsItsPrecisionAndItsTail(Browser browser) throws Exception {
        JsonNode experiment = app.api().run("""
                {"name": "Tail", "notes": "For the appendix", "n": 7, "seed": 1, "precision": 0.0001, "trials": 2000,
                 "participation": {"type": "explicit", "rounds": [7, 5, 3, 6]}}""");
        browser.open(app, "/#/experiments/" + id(experiment) + "?figure=tail");
        browser.see(".callout", experiment.at("/warnings/0").asString());
        browser.see(".callout", "±0.0001 rounds was not reached", "cap of 2,000 trials");
        browser.see("#notes", "For the appendix");

        JsonNode source =
                exported(browser, "tail_tail_" + id(experiment) + ".svg").metadata();
        assertThat(source.path("spec")).isEqualTo(experiment.path("spec"));
        assertThat(source.path("digest")).isEqualTo(experiment.at("/result/digest"));
    }

    @Test
    void anImportSaysWhichRowsReproduceAndFractionsLieOnANumericAxis(Browser browser) throws Exception {
        JsonNode batch = app.api().runBatch("""
                {"name": "Shares", "base": {"n": 9, "trials": 20, "seed": 1},
                 "vary": {"corruption.below": ["1/2", "1/4", "1/3"]}}""");
        String digest = batch.at("/rows/0/result/digest").asString();
        String bundle = app.api().get("/batches/" + id(batch) + "/export").body();
        String forged = bundle.replaceFirst(digest, "0".repeat(digest.length()));
        browser.open(
                app,
                "/#/batches/"
                        + id(app.api()
                                .post("/imports?wait=170", forged)
                                .expect(202)
                                .json()));
        browser.see(".facts", "import");
        browser.see(".callout", "1 row did not reproduce", "2 of 3 rows reproduced");

        SvgFile figure = exported(browser, "shares_mean_by-share-limit.svg");
        assertThat(figure.readings(1, "x")).containsExactly(new double[] {0.25, 1.0 / 3, 0.5}, within(0.001));
        assertThat(figure.metadata().path("experiments")).hasSize(3);
    }

    @Test
    void protocolsOnUnequalTermsSaySoEverywhereAndTheirLabelsAreWholeAndCanBeEdited(Browser browser) throws Exception {
        JsonNode batch = app.api().runBatch("""
                {"name": "Unequal", "base": {"n": 22, "trials": 20, "seed": 1},
                 "vary": {"algorithm": ["probabilistic-consensus", "nine-round-consensus", "one-third-consensus"]}}""");
        browser.open(app, "/#/batches/" + id(batch));
        browser.see(
                ".callout.warn", "not on equal terms", batch.at("/warnings/0").asString());
        browser.expect("#results td.unequal", cells -> cells.contains("10", "7"));
        assertThat(exported(browser, "unequal_mean_by-algorithm.svg").words())
                .contains("n = 22; adversary split; participation constant; corruption static")
                .contains(
                        "Not on equal terms",
                        "10 (probabilistic-consensus, nine-round-consensus) or 7 (one-third-consensus)");

        String wordy = "Losa and Gafni's algorithm with the probabilistic conciliator, as their paper gives it";
        browser.click("#edit-figure");
        browser.type("#label-probabilistic-consensus", wordy);
        browser.type("#label-algorithm", "<b>Protocol");
        browser.reload();
        browser.choose("#plot-y", "signatures");
        browser.see("#results", "Broadcasts", "Signatures");
        SvgFile cost = exported(browser, "unequal_signatures_by-algorithm.svg");
        assertThat(cost.words())
                .contains(wordy, "<b>Protocol", "mean signatures per trial")
                .doesNotContain("…");
        assertThat(cost.readings(1, "y"))
                .containsExactly(
                        batch.path("rows")
                                .valueStream()
                                .mapToDouble(
                                        row -> row.at("/result/cost/signatures").asDouble())
                                .toArray(),
                        within(5.0));
    }

    @Test
    void aComparisonOfProtocolsShowsThemAllAndLeadsToWhatBroke(Browser browser) {
        JsonNode batch = app.api().runBatch("""
                {"base": {"n": 7, "trials": 300, "seed": 1, "maxRounds": 60},
                 "vary": {"adversary": ["silent", "random"], "corruption.below": ["1/3", "1/2"],
                          "algorithm": ["probabilistic-consensus", "one-third-consensus"]}}""");
        browser.open(app, "/#/batches/" + id(batch));
        browser.see("#plot .legend", "bound on the mean: 20 (probabilistic-consensus)", "10 (one-third-consensus)");
        browser.expect("#plot .panel", panels -> panels.hasSize(2));
        assertThat(browser.attributes("#plot .bound", "stroke-dasharray").stream()
                        .distinct())
                .hasSize(2);
        assertThat(browser.texts("#plot .panel > g[transform]"))
                .as("markers outside the series")
                .isEmpty();

        browser.click("#figure-heat");
        browser.expect("#plot .colour-bar", bars -> bars.hasSize(1));
        assertThat(browser.script("""
                const frame = document.querySelector(".colour-bar rect[fill=none]").getBBox();
                const labelled = [...document.querySelectorAll(".colour-bar text[text-anchor]")].map((each) => each.getAttribute("x"));
                return [frame.x, frame.x + frame.width].every((end) => labelled.some((x) => Math.abs(x - end) < 0.1));""")).isEqualTo("true");

        browser.click("#list-broken");
        browser.expect(
                "#results tbody tr", rows -> rows.singleElement().asString().contains("one-third", "violation"));
        browser.click(".callout.bad a");
        browser.see(".heading", "one-third-consensus", "beyond its resilience of 1/3");
    }
}
