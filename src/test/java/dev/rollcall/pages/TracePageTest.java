package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** Reading a trial on the trace page. */
@ExtendWith(InBrowser.class)
@Slow
class TracePageTest {
    private TestApp app;

    @BeforeEach
    void start() {
        app = TestApp.on(Database.H2);
    }

    private String run(String spec) {
        return "/experiments/" + app.api().run(spec).path("id").asString();
    }

    @Test
    void everyCellShowsWhatTheApiSays(Browser browser) {
        String trial = run("""
                {"n": 7, "trials": 1, "seed": 3, "adversary": "random", "corruption": "mobile",
                 "inputs": {"type": "random", "count": 3}, "participation": {"type": "random", "probability": 0.7}}""") + "/trials/1";
        JsonNode rounds = app.api().get(trial + "/trace").json().path("rounds");
        browser.open(app, "/#" + trial);
        browser.expect(".grid tbody td", cells -> cells.hasSize(7 * rounds.size()));
        var labels = browser.texts(".grid tbody .unseen");

        for (JsonNode round : rounds) {
            for (JsonNode group : round.path("groups")) {
                for (int processor : set(group.path("processors")).toArray()) {
                    String expected = "holds " + group.path("value").asInt()
                            + (set(round.path("online")).contains(processor) ? "" : ", offline")
                            + (set(round.path("impersonated")).contains(processor) ? ", impersonated" : "")
                            + (round.path("leaders")
                                            .valueStream()
                                            .anyMatch(
                                                    each -> each.path("leader").asInt() == processor)
                                    ? ", leader"
                                    : "")
                            + (round.path("decisions")
                                            .valueStream()
                                            .anyMatch(each ->
                                                    set(each.path("processors")).contains(processor))
                                    ? ", decides"
                                    : "")
                            + (group.path("conclusion").isNull()
                                    ? ""
                                    : ", concludes " + group.path("conclusion").asString());
                    assertThat(labels.get((processor - 1) * rounds.size()
                                    + round.path("round").asInt()
                                    - 1))
                            .isEqualTo(expected);
                }
            }
        }
        assertThat(String.join(" ", labels)).contains("offline", "impersonated", "leader", "decides");
    }

    @Test
    void anotherProtocolShowsItsOwnCoinsMessagesAndThresholds(Browser browser) {
        browser.open(app, "/#/protocols");
        browser.see(".card", "one-third-consensus", "Malkhi", "1/3");
        browser.open(app, "/#" + run("""
                {"algorithm": "one-third-consensus", "n": 4, "trials": 1, "corruption": "none",
                 "inputs": {"type": "explicit", "values": [0, 0, 1, 1]}, "coins": {"type": "explicit", "tosses": ["2-3"]},
                 "leaders": {"type": "explicit", "elections": [[2, 2, 2, 2]]}}""") + "/trials/1?round=2&processor=1");
        browser.expect("[data-round='2'] .coin", coins -> coins.containsExactly("0", "1", "1", "0"));
        assertThat(browser.texts("[data-round='1'] .coin")).isEmpty();
        browser.see(".card", "Processor 1 in round 2", "vote(none,1)", "2 of 4", "1/3 and 2/3");
        assertThat(browser.texts("tbody [data-round='4'] .unseen"))
                .hasSize(4)
                .allMatch(label -> label.startsWith("holds 1") && label.contains("decides"));
    }

    private static ProcessorSet set(JsonNode ranges) {
        return ProcessorSet.parse(ranges.asString());
    }

    @Test
    void aCellAndTheArrowKeysTellWhyASecondConciliatorWasNeeded(Browser browser) {
        String experiment = run("{\"n\": 5, \"trials\": 30, \"seed\": 1}");
        JsonNode slow = app.api()
                .get(experiment + "/trials")
                .json()
                .path("items")
                .valueStream()
                .filter(each -> each.path("latency").asInt() == 20)
                .findFirst()
                .orElseThrow();
        browser.open(app, "/#" + experiment + "/trials/" + slow.path("trial"));
        browser.expect(
                ".band",
                bands -> bands.containsExactly("Conciliator 1", "Commit-adopt 1", "Conciliator 2", "Commit-adopt 2"));
        browser.see("#why-slow", "1 bad election left the processors with different values");
        assertThat(browser.texts(".events .badge"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("bad election"),
                        second -> assertThat(second).contains("good election"));

        browser.click(".grid tbody tr:nth-child(3) [data-round='2']");
        browser.see(".card", "Processor 3 in round 2", "lambda", "2 of 5", "no-majority");
        browser.see(".word", "lambda", "votes for nothing");
        browser.press(Keys.DOWN, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.LEFT);
        browser.reload();
        browser.see(".card", "Processor 4 in round 6", "leader-value");
        browser.see("#summary", "The election is bad", "without agreement");

        browser.click("#hide-later");
        browser.expect(".band", bands -> bands.containsExactly("Conciliator 1"));
        assertThat(browser.texts("th.round")).hasSize(6);
        assertThat(browser.texts("#why-slow")).isEmpty();
        assertThat(browser.texts("title, h1, .caption h2")).noneMatch(text -> text.contains("20"));
        browser.press(Keys.END);
        browser.see("h1", "20 rounds");
    }

    @Test
    void aCounterexampleOpensOnItsCauseAndShrinksForItsOwnProperty(Browser browser) {
        JsonNode check = app.api()
                .post("/checks?wait=60", "{algorithm: probabilistic-consensus, n: 3, weaken: no-simulation}")
                .json();
        String route = "/checks/" + check.path("id").asString();
        browser.open(app, "/#" + route);
        browser.click("#trace-consensus-agreement");
        browser.see("h1", "Trial 1: breaks consensus-agreement");
        JsonNode cause = app.api()
                .get(browser.route().replaceFirst("\\?.*", "") + "/trace")
                .json()
                .at("/causes/0");
        String sufferer = cause.path("processor").asString();
        assertThat(cause.at("/violation/detail").asString()).contains("processor " + sufferer);
        browser.see(".card", "Processor " + sufferer + " in round " + cause.at("/violation/round"));
        assertThat(browser.texts(".causes .callout:first-child .effect"))
                .isEqualTo(cause.findValuesAsString("text"))
                .anyMatch(line -> line.contains("processor " + sufferer + " concludes"))
                .allMatch(line -> line.matches(".* because processor \\d sent it propose-commit.*"));
        assertThat(Double.parseDouble(browser.script(
                        "return document.querySelector('.causes .callout').getBoundingClientRect().bottom")))
                .as("the grid and the lines under it are in sight on a screen of 800 pixels")
                .isLessThan(700);

        browser.clickText("Shrink");
        browser.see(".facts", "It breaks consensus-agreement");
        browser.clickText("Shrink for commit-adopt-agreement");
        browser.see(".facts", "It breaks commit-adopt-agreement");
        browser.click("#replay");
        browser.see("h1", "breaks commit-adopt-agreement");
        browser.clickText("Back to the check");
        browser.see("#verdict", "can break");
        assertThat(browser.route()).isEqualTo(route);
    }

    @Test
    void theThirdRoundOfAGradedRoundShowsItsRelaysAndWhatIsOnlyLikely(Browser browser) {
        browser.open(app, "/#" + run("""
                {algorithm: graded-commit-adopt, n: 3, trials: 1, inputs: {type: explicit, values: [0, 0, 1]},
                 adversary: {type: scripted, sends: [{round: 1, from: 1, to: 2, messages: ["<1,1,0>"]}]}}""") + "/trials/1?round=2");
        browser.expect("th.round small", steps -> steps.containsExactly("sign", "claim", "relay"));
        browser.see(".card", "Processor 3 in round 2", "before the relays are in", "Heard");
        browser.press(Keys.RIGHT);
        browser.see(".card", "Processor 3 in round 3", "Delivered", "lambda", "Only likely from");
        browser.see("tr", "0\t1–2\t1");
        browser.see(".card", "Sent in round 3", "<x,3,<1,1,0>>");
        browser.see("#summary", "relay", "Without the adversary's sends in rounds 1 to 3");
    }

    @Test
    void tenThousandProcessorsFallIntoAFewRows(Browser browser) {
        browser.open(app, "/#" + run("{\"n\": 10000, \"trials\": 1, \"seed\": 1}") + "/trials/1");
        browser.see(".help", "went through these rounds alike");
        assertThat(processorsInRows(browser)).isEqualTo(10_000);

        browser.open(app, "/#" + run("""
                {"n": 10000, "trials": 1, "seed": 1, "corruption": "mobile", "participation": "churn"}""") + "/trials/1?processor=4321");
        browser.see(".help", "shares within its row");
        browser.see(".card", "Processor 4,321 in round 1");
        assertThat(processorsInRows(browser)).isEqualTo(10_000);
    }

    private static int processorsInRows(Browser browser) {
        var rows = browser.texts("th.who");
        assertThat(rows).hasSizeLessThanOrEqualTo(16);
        return rows.stream()
                .mapToInt(row -> row.matches("p\\d+") ? 1 : Integer.parseInt(row.replaceAll("(?s),| .*", "")))
                .sum();
    }

    @Test
    void anUndecidedTrialStandsOutAndItsLongTraceIsReadInStretches(Browser browser) {
        browser.open(
                app, "/#" + run("{\"n\": 5, \"trials\": 2, \"maxRounds\": 130, \"leaders\": {\"probability\": 0}}"));
        browser.see(".callout.warn", "2 trials were undecided");
        browser.see(".tile", "≥ 131.00");
        browser.click("#first-undecided a");
        browser.see("#why-slow", "13 bad elections in a row");
        browser.click("#later-rounds");
        browser.see(".caption", "Round 61 of 130");
        browser.press(Keys.LEFT);
        browser.see(".caption", "Round 60 of 130");
        browser.press(Keys.END);
        browser.see(".caption", "Round 130 of 130");
    }

    @Test
    void aViolatingTrialLeadsToItsScriptAndShrinksToOneThatStillViolates(Browser browser) {
        browser.open(app, "/#" + run("""
                {"algorithm": "commit-adopt", "n": 3, "trials": 5000, "seed": 1, "adversary": "random", "weaken": ["no-simulation"]}"""));
        browser.click("#first-violating a");
        browser.clickText("Script");
        browser.see("#script", "\"scripted\"");
        browser.click(".crumbs a:last-child");
        browser.clickText("Shrink");
        browser.see(".facts", "no send, recipient or round can be removed");
        browser.click("#replay");

        browser.see("h1", "Trial 1:");
        browser.see(".callout", "This trial breaks commit-adopt-agreement");
        browser.click("#hide-later");
        browser.expect(".callout.bad, .heading .primary", spoilers -> spoilers.isEmpty());
    }
}
