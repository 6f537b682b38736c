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
    void aNumberThatCanBeReadInTwoWaysIsRefusedWhereverItIsTyped(Browser browser) {
        browser.open(app, "/#/new");
        browser.type("#field-trials", "20.000");
        browser.type("#field-n", "1.000");
        browser.click("#run");
        browser.see("#fault-trials", "20 or 20000");
        browser.see("#fault-n", "1 or 1000");

        browser.type("#field-trials", "1e1");
        browser.click("#sweep-n");
        browser.see("#row-count", "1 or 1000");
        browser.type("#values-n", "10, 100, 1,500");
        browser.click("#run");
        browser.see("[id='fault-vary.n']", "'1,500' could be one number or two");
        browser.type("#values-n", "10, 100, 1_500");
        browser.see("#run", "Run 3 experiments");

        browser.choose("#form-n", "step");
        browser.type("#to-n", "20.000");
        browser.see("#row-count", "20 or 20000");
        browser.type("#to-n", "11");
        browser.choose("#add-case-path-choice", "maxRounds");
        browser.click("#add-case-path");
        browser.type("#case-1-maxRounds", "2.000");
        browser.see("#row-count", "2 or 2000");
        browser.expectRefusals(400);
    }

    @Test
    void aFieldThatIsVariedKeepsItsSettings(Browser browser) {
        browser.open(app, "/#/new");
        browser.type("#field-n", "19");
        browser.type("#field-trials", "1");
        browser.type("[id='field-corruption.count']", "2");
        browser.click("#sweep-corruption");
        browser.click("#offer-corruption-mobile");
        browser.choose("#field-adversary", "omission");
        browser.type("[id='field-adversary.probability']", "0.1");
        browser.click("#sweep-adversary");
        browser.type("#values-adversary", "omission, {type: omission, probability: 0.3}");
        browser.see("#row-count", "adversary", "in braces");
        browser.type("#values-adversary", "Omission, silent");
        browser.type("[id='field-leaders.probability']", "1/4");
        browser.choose("#add-case-path-choice", "leaders");
        browser.click("#add-case-path");
        browser.type("#case-1-leaders", "coin");
        browser.click("summary");
        browser.click("#field-weaken [value=stolen-keys]");
        browser.click("#sweep-weaken");
        browser.click("#run");
        browser.see(".facts", "completed", "4 experiments");

        JsonNode batch = shown(browser);
        assertThat(specsOf(batch))
                .allMatch(spec -> spec.at("/corruption/count").asInt() == 2)
                .allMatch(spec -> spec.at("/leaders/probability").asDouble() == 0.25)
                .allMatch(spec -> spec.at("/weaken/0").asString().equals("stolen-keys"))
                .extracting(spec -> spec.at("/adversary/probability").asString(""))
                .containsExactly("0.1", "", "0.1", "");
        browser.clickText("Run again with changes");
        browser.click("#run");
        browser.see(".facts", "completed", "4 experiments");
        assertThat(shown(browser).path("id")).isNotEqualTo(batch.path("id"));
        assertThat(shown(browser).path("request")).isEqualTo(batch.path("request"));
    }

    @Test
    void whatWasTypedOutlastsAChangeOfTypeAndOfKind(Browser browser) {
        browser.open(app, "/#/new");
        browser.type("#field-n", "31");
        browser.choose("#field-participation", "counts");
        browser.paste("[id='field-participation.online']", "25\n13\n15");
        browser.choose("#field-participation", "churn");
        browser.expect("#curl", curl -> curl.noneMatch(text -> text.contains("online")));
        browser.choose("#field-participation", "counts");
        browser.click("#kind-check");
        browser.see("#run", "Run the check");
        browser.type("#field-n", "4");
        browser.reload();
        browser.click("#kind-experiment");
        browser.see("#curl", "\"n\": \"31\"", "[25,13,15]");
        browser.click("#kind-check");
        browser.see("#curl", "/checks", "\"n\": \"4\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        /batches {base: {trials: 2, seed: 1, participation: {type: counts, online: [5, 4]}, leaders: {probability: 1/3}},
         vary: {algorithm: [commit-adopt, seven-round-consensus], n: [5, 7],
                adversary: [silent, {type: omission, probability: 0.25}]}}""", """
        /check-batches {base: {algorithm: commit-adopt, n: 3}, vary: {everyN: [false, true], weaken: [[], [no-simulation]]}}""", """
        /experiments {n: 5, trials: 2, seed: 1, corruption: {type: mobile, count: 1}}"""})
    void anImportRunsAgainAsItsRowsDid(String work, Browser browser) {
        String[] parts = work.split(" ", 2);
        String id = app.api()
                .post(parts[0] + "?wait=60", parts[1])
                .json()
                .path("id")
                .asString();
        String bundle =
                app.api().get(parts[0] + "/" + id + "/export").expect(200).body();
        JsonNode imported = app.api().post("/imports?wait=60", bundle).json();
        String route = parts[0].contains("check") ? "/check-batches/" : "/batches/";
        browser.open(app, "/#" + route + imported.path("id").asString());
        browser.clickText("Run again with changes");
        browser.click("#run");
        browser.see(".facts", "completed");

        JsonNode again = shown(browser);
        assertThat(again.path("imported").asBoolean()).isFalse();
        assertThat(again.has("rows") ? specsOf(again) : List.of(again.path("spec")))
                .isEqualTo(specsOf(imported));
    }

    @Test
    void theWorstInputsAreOptimalsDefaultAndSplitCanStillBeChosen(Browser browser) {
        browser.open(app, "/#/new");
        browser.choose("#field-algorithm", "seven-round-consensus");
        browser.type("#field-n", "3");
        browser.choose("#field-adversary", "optimal");
        browser.choose("#field-inputs", "worst");
        browser.choose("#field-inputs", "split");
        browser.see("#curl", "\"inputs\": \"split\"");
        browser.choose("#field-inputs", "");
        browser.click("#run");
        browser.see(".facts", "completed");
        assertThat(shown(browser).at("/spec/inputs/type").asString()).isEqualTo("worst");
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

        browser.see(".definitions", "type: static, count: 10");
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

    private List<JsonNode> specsOf(JsonNode batch) {
        return batch.path("rows")
                .valueStream()
                .map(row -> row.has("checkId")
                        ? "/checks/" + row.path("checkId").asString()
                        : "/experiments/" + row.path("experimentId").asString())
                .map(path -> app.api().get(path).json().path("spec"))
                .toList();
    }

    /** What the API says of the work on the page. */
    private JsonNode shown(Browser browser) {
        return app.api().get(browser.route()).expect(200).json();
    }
}
