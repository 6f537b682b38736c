package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** The archive's pages leave out nothing that changes what a result means, and no click ends in silence. */
@ExtendWith(InBrowser.class)
class OpenArchiveTest {
    private final TestApp app = TestApp.on(Database.H2);

    private static String id(JsonNode work) {
        return work.path("id").asString();
    }

    @Test
    void anEntryShowsItsTermsHoweverLongItsSpecAndIsFoundByThem(Browser browser) {
        String terms = """
                "trials": 1, "weaken": ["no-simulation"], "participation": {"type": "counts", "online": [%s 50]}""".formatted("49, 48, ".repeat(4_000));
        app.api().run("{\"name\": \"lengthy run\", \"n\": 50, " + terms + "}");
        app.api().runBatch("{\"name\": \"Lengthy sweep\", \"base\": {" + terms + "}, \"vary\": {\"n\": [51, 52]}}");
        app.api().run("{\"name\": \"Lengthy too\", \"n\": 500, \"trials\": 1}");

        browser.open(app, "/#/?q=lengthy no-simulation");
        browser.expect("td.name", names -> names.hasSize(2).allMatch(name -> name.contains("weakened: no-simulation")));
        browser.type("#filter-q", "lengthy n = 50");
        browser.expect("td.name > a", names -> names.containsExactly("lengthy run"));

        browser.open(app, "/#/?kind=experiments&q=lengthy&sort=name");
        browser.expect("td.name > a", names -> names.containsExactly("lengthy run", "Lengthy too"));
    }

    @Test
    void anImportThatDidNotReproduceSaysSoInEveryListAndCanBeRunAgain(Browser browser) {
        JsonNode original = app.api().run("{\"name\": \"counterfeit\", \"n\": 5, \"trials\": 400, \"seed\": 1}");
        String digest = original.at("/result/digest").asString();
        String bundle =
                app.api().get("/experiments/" + id(original) + "/export").body();
        app.api().delete("/experiments/" + id(original));
        String imported = id(app.api()
                .post("/imports?wait=60", bundle.replace(digest, "0".repeat(digest.length())))
                .json());

        browser.open(app, "/#/?q=counterfeit&open=" + imported);
        browser.expect(
                "td.outcome",
                outcomes -> outcomes.hasSize(2)
                        .allMatch(outcome -> outcome.contains("not reproduce") && !outcome.contains("matches")));
        browser.open(app, "/#/?kind=experiments&standalone=any&q=counterfeit");
        browser.see("#entries > div > table > tbody > tr", "row of", "did not reproduce");
        browser.click("td.name > a");
        browser.see(".callout.bad", "did not reproduce");

        browser.open(app, "/#/batches/" + imported);
        browser.see(".facts", "not reproduce");
        browser.clickText("Run again with changes");
        browser.click("#run");
        browser.see(".facts", "completed");
        assertThat(app.api().get(browser.route()).body()).contains(digest);
    }

    @Test
    void aRefusedDownloadSaysWhyAndCancelledWorkIsRunAnew(Browser browser) {
        browser.open(app, "/");
        String once = """
                const { postOnce } = await import("./js/lib/api.js");
                return (await postOnce("/experiments", JSON.parse(arguments[0]), "witness")).id;""";
        String first = "/experiments/" + browser.script(once, Workloads.MANY_TRIALS);
        app.api().post(first + "/cancel", "").expect(200);
        String second = "/experiments/" + browser.script(once, Workloads.MANY_TRIALS);
        String again = "/experiments/" + browser.script(once, Workloads.MANY_TRIALS);
        app.api().delete(second);
        assertThat(second).isNotEqualTo(first).isEqualTo(again);

        browser.open(app, "/#" + first);
        browser.click("#export-bundle");
        browser.see(".toast", "no result to export", "cancelled");
        browser.expectRefusals(409);
    }

    @Test
    void aLargeDownloadIsLeftToALinkAndOneThatBreaksOffSavesNothing(Browser browser) {
        browser.open(app, "/#/nowhere");
        assertThat(browser.script("""
                const { download } = await import("./js/lib/download.js");
                const seen = [];
                HTMLAnchorElement.prototype.click = function () { seen.push(this.protocol); };
                const endless = (stream) => stream.enqueue(new Uint8Array(2 ** 20));
                for (const pull of [endless, (stream) => stream.error(), (stream) => stream.close()]) {
                  window.fetch = async () => new Response(new ReadableStream({ pull }));
                  await download("table.csv", "/experiments").catch((problem) => seen.push(problem.message));
                }
                return seen.join(" ");""")).isEqualTo("http: The service broke off while it was sending table.csv. blob:");
    }

    @Test
    void aSweepSaysThatARowWasDeleted(Browser browser) {
        JsonNode batch = app.api().runBatch("""
                {"name": "depleted", "base": {"trials": 2, "seed": 1}, "vary": {"n": [3, 5, 7]}}""");
        app.api().delete("/experiments/" + batch.at("/rows/1/experimentId").asString());
        browser.open(app, "/#/?q=depleted");
        browser.see("td.name", "batch of 2 rows", "1 deleted");
        browser.click("td.name > a");
        browser.see(".facts", "2 experiments", "1 deleted", "4 trials");
        browser.see("#plot .terms", "1 row of the sweep was deleted");
    }

    @Test
    void deletingTheLastPageLeadsToTheOneBefore(Browser browser) {
        app.api().runBatch("""
                {"name": "paged", "base": {"n": 1, "trials": 1}, "vary": {"seed": {"from": 1, "to": 26}}}""");
        browser.open(app, "/#/?kind=experiments&standalone=any&q=paged&offset=25");
        browser.see(".pager", "26–26 of 26");
        browser.click("#pick-all-entries");
        browser.click("#delete-ticked");
        browser.confirm();
        browser.expect("td.name", names -> names.hasSize(25));
    }
}
