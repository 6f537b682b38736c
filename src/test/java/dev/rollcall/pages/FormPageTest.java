package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Submitting work through the form. */
@ExtendWith(InBrowser.class)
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
        assertThat(byForm.path("request")).isEqualTo(byCurl.path("request"));
        assertThat(byForm.path("name").asString()).isEqualTo("it's $HOME");
        assertThat(byForm.at("/rows/3/result/theory/bound").asInt()).isEqualTo(40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        {"name": "7", "tags": ["a, b", "1.0"], "n": 9, "trials": 3, "algorithm": "deterministic-conciliator",
         "extraction": "first-value", "inputs": {"type": "unanimous", "value": 4}, "adversary": "omission",
         "participation": {"type": "wave", "stableFrom": 3}, "corruption": {"type": "growing", "stayOnline": true}}""", """
        {"n": 3, "trials": 1, "algorithm": "commit-adopt", "weaken": ["no-simulation", "no-majority"],
         "corruption": {"count": 1}, "participation": {"type": "explicit", "rounds": ["1-3"]},
         "adversary": {"type": "scripted", "sends": [{"round": 1, "from": 1, "to": [2], "messages": ["0"]}]}}"""})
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
        browser.open(app, "/#/?kind=checks&holds=false");
        browser.see("tbody tr", "commit-adopt, n = 3", "broken");
    }

    /** What the API says of the work on the page. */
    private JsonNode shown(Browser browser) {
        String address = browser.address();
        return app.api()
                .get(address.substring(address.indexOf('#') + 1))
                .expect(200)
                .json();
    }
}
