package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.plugin.PluginJars;
import dev.rollcall.lab.spec.PluginFolder;
import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Submitting work through the form. */
@ExtendWith(InBrowser.class)
@Slow
class FormPageTest {
    private TestApp app;

    @BeforeEach
    void start() {
        app = TestApp.on(Database.H2);
    }

    @Test
    void faultsStandBesideTheirFieldsAndTheMendedSweepRunsAsItsCurlDoes(Browser browser) {
        browser.open(app, "/#/new");
        browser.type("#field-name", "it's $HOME");
        browser.type("#field-trials", "1.5");
        browser.type("#field-n", "5");
        browser.type("[id='field-leaders.probability']", "50");
        browser.click("#sweep-n");
        browser.type("#values-n", "5, many");
        browser.click("#sweep-adversary");
        browser.click("#offer-adversary-silent");
        browser.see("#row-count", "Not ready");
        browser.click("#run");
        browser.see("#fault-trials", "whole");
        browser.see("[id='fault-leaders.probability']", "50");
        browser.see("[id='fault-vary.n']", "n[1]");
        browser.expectRefusals(400);

        browser.type("#field-trials", "10");
        browser.type("[id='field-leaders.probability']", "0.25");
        browser.type("#values-n", "5, 7");
        browser.click("summary");
        browser.type("#field-seed", "4");
        browser.see("#run", "Run 4 experiments");
        String command = browser.texts("#curl").get(0);
        browser.click("#run");
        browser.see(".facts", "completed", "4 experiments");

        assertThat(command)
                .startsWith("curl '" + app.url() + "/api/v1/batches?wait=60'")
                .endsWith("\nEND");
        JsonNode byCurl = app.api().runBatch(command.substring(command.indexOf("<<'END'") + 7, command.length() - 3));
        JsonNode byForm = shown(browser);
        browser.back();
        browser.expect("#curl", again -> again.containsExactly(command));
        assertThat(byForm.path("request")).isEqualTo(byCurl.path("request"));
        assertThat(byForm.path("name").asString()).isEqualTo("it's $HOME");
        assertThat(byForm.at("/rows/3/result/theory/bound").asInt()).isEqualTo(40);
    }

    @Test
    void rangesCasesAndAlgorithmsAreCountedRunWithABaselineAndComeBackIntoTheForm(Browser browser) {
        browser.open(app, "/#/new");
        browser.type("#field-trials", "2");
        browser.type("#field-tags", "grid, 2.0");
        browser.type("#field-notes", "all of it");
        browser.click("#sweep-algorithm");
        browser.click("#offer-algorithm-commit-adopt");
        browser.click("[id='sweep-leaders.probability']");
        browser.choose("[id='form-leaders.probability']", "step");
        browser.type("[id='to-leaders.probability']", "0.7");
        browser.type("[id='by-leaders.probability']", "0.1");
        for (String path : List.of("n", "corruption.count")) {
            browser.choose("#add-case-path-choice", path);
            browser.click("#add-case-path");
        }
        browser.click("#add-case");
        List<String> cells = List.of("5", "2", "7", "1", "3", "2");
        for (int i = 0; i < cells.size(); i++) {
            browser.type(
                    ".cases tbody tr:nth-child(%d) td:nth-child(%d) input".formatted(i / 2 + 1, i % 2 + 1),
                    cells.get(i));
        }
        browser.see("#row-count", "Not ready");
        browser.click("#skip-invalid");
        // For each of two cases: three probabilities, and one row of commit-adopt, which has no leaders.
        browser.see("#run", "Run 8 experiments");
        browser.see("#row-count", "Left out as forbidden");
        browser.choose("#baseline", "leaders.probability:0.5");
        browser.click("#run");
        browser.see(".facts", "completed", "8 experiments");
        assertThat(browser.route()).contains("baseline=leaders.probability%3A0.5");
        JsonNode first = shown(browser);
        assertThat(first.path("tags").valueStream().map(JsonNode::asString)).containsExactly("grid", "2.0");
        assertThat(first.path("notes").asString()).isEqualTo("all of it");

        browser.clickText("Run again with changes");
        browser.click("#run");
        browser.see(".facts", "completed", "8 experiments");
        assertThat(shown(browser).path("id")).isNotEqualTo(first.path("id"));
        assertThat(shown(browser).path("request")).isEqualTo(first.path("request"));
        assertThat(browser.route()).contains("baseline=leaders.probability%3A0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        {"name": "7", "tags": ["a, b", "1.0"], "n": 9, "trials": 3, "algorithm": "deterministic-conciliator",
         "extraction": "first-value", "inputs": {"type": "unanimous", "value": 4}, "adversary": "omission",
         "participation": {"type": "wave", "stableFrom": 3}, "corruption": {"type": "growing", "stayOnline": true}}""", """
        {"n": 3, "trials": 1, "algorithm": "commit-adopt", "weaken": ["no-simulation", "no-majority"],
         "corruption": {"count": 1}, "participation": {"type": "explicit", "rounds": ["1-3"]},
         "adversary": {"type": "scripted", "sends": [{"round": 1, "from": 1, "to": [2], "messages": ["0"]}]}}""", """
        {"n": 7, "trials": 100, "precision": 0.5, "algorithm": "one-third-consensus", "notes": "two\\nlines",
         "coins": {"type": "explicit", "tosses": ["1-3", "2"]}, "corruption": {"below": "1/4"},
         "participation": {"type": "counts", "online": [25, 13], "of": 32}}"""})
    void runningAgainWithNoChangeGivesTheSameSpec(String spec, Browser browser) {
        JsonNode original = app.api().run(spec);
        browser.open(app, "/#/experiments/" + original.path("id").asString());
        browser.clickText("Run again with changes");
        browser.click("#run");
        browser.see("#digest", original.at("/result/digest").asString());

        assertThat(shown(browser).path("id")).isNotEqualTo(original.path("id"));
        assertThat(shown(browser).path("spec")).isEqualTo(original.path("spec"));
    }

    @Test
    void runningABatchAgainKeepsSweepsOfWholeSettings(Browser browser) {
        JsonNode original = app.api().runBatch("""
                {"name": "again", "base": {"n": 5, "trials": 2}, "vary": {"weaken": [[], ["stolen-keys"]],
                 "adversary": ["silent", {"type": "omission", "probability": 0.25}], "corruption.count": [1, 2]}}""");
        browser.open(app, "/#/new?from=/batches/" + original.path("id").asString());
        browser.click("#run");
        browser.see(".facts", "completed", "8 experiments");

        assertThat(shown(browser).path("request")).isEqualTo(original.path("request"));
    }

    @Test
    void withALargerNTheDefaultNumberOfImpersonatedGrowsToo(Browser browser) {
        browser.open(
                app,
                "/#/new?from=/experiments/"
                        + app.api().run("{\"n\": 5}").path("id").asString());
        browser.type("#field-n", "21");
        browser.click("#run");

        browser.see(".definitions", "static (count 10)");
    }

    @Test
    void aFailedCheckLeadsToTheTraceOfItsCounterexample(Browser browser) {
        browser.open(app, "/#/new");
        browser.click("#kind-check");
        browser.see("#run", "Run the check");
        browser.click("#run");
        browser.see(".tile", "Outcomes", "116");
        browser.clickText("Run again with changes");
        browser.click("#field-weaken [value=no-simulation]");
        browser.click("#run");
        browser.see("tr", "commit-adopt-agreement", "broken");
        browser.click("#replay");

        browser.see(".callout", "This trial breaks commit-adopt-agreement");
        browser.see(".facts", "weakened: no-simulation");
        String trace = browser.route();
        browser.back();
        browser.click("#replay");
        browser.see(".callout", "This trial breaks commit-adopt-agreement");
        assertThat(browser.route()).isEqualTo(trace);
        browser.open(app, "/#/?kind=checks&holds=false");
        browser.see("tbody tr", "commit-adopt, n = 3", "weakened: no-simulation", "broken");
    }

    @Test
    void aCheckOffersTheFieldsOfItsProtocolAndSendsThem(Browser browser) {
        browser.open(app, "/#/new?kind=check");
        browser.expect("#field-model", fields -> fields.hasSize(1));
        assertThat(browser.texts("#field-leaders, #field-extraction")).isEmpty();
        browser.choose("#field-algorithm", "one-third-consensus");
        browser.choose("#field-leaders", "vrf");
        browser.type("#field-n", "4");
        browser.type("#field-impersonated", "1");
        browser.type("#field-below", "1/3");
        assertThat(browser.texts("#field-model")).isEmpty();
        browser.click("#run");

        browser.see("main", "22/3");
        browser.open(app, "/#/?kind=checks&algorithm=one-third-consensus");
        browser.see("tbody tr", "n = 4", "fixed sets, 1 impersonated", "7.33");
    }

    @Test
    void aProtocolsConstantIsListedSetShownAndSwept(Browser browser, @TempDir Path folder) throws IOException {
        // The description is built once, and other tests must not find the plug-in in it.
        app.api().get("/v3/api-docs").expect(200);
        PluginJars.write(folder.resolve("example.jar"), PluginJars.example());
        PluginFolder.load(folder);
        try {
            browser.open(app, "/#/protocols");
            browser.see(".card", "three-quarters", "enough, by default 3/4");
            browser.click("[aria-label='Run: three-quarters']");
            browser.type("[id='field-constants.enough']", "7/10");
            browser.click("#run");
            browser.see(".facts", "enough = 7/10");
            // It stays queued, since workers take only the plug-ins that they started with.
            String queued = browser.route();

            browser.clickText("Run again with changes");
            browser.see("#curl", "\"enough\":\"7/10\"");
            browser.click("[id='sweep-constants.enough']");
            browser.choose("[id='form-constants.enough']", "step");
            browser.type("[id='from-constants.enough']", "0.75");
            browser.type("[id='to-constants.enough']", "0.85");
            browser.type("[id='by-constants.enough']", "0.05");
            browser.see("#run", "Run 3 experiments");
            app.api().delete(queued);
        } finally {
            PluginJars.unload();
        }
    }

    /** What the API says of the work on the page. */
    private JsonNode shown(Browser browser) {
        return app.api().get(browser.route()).expect(200).json();
    }
}
