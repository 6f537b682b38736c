package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** Swagger UI, with nothing typed but an id. */
@ExtendWith(InBrowser.class)
@Slow
class SwaggerUiTest {
    private final TestApp app = TestApp.on(Database.H2);

    @Test
    void theFirstRouteShowsTheTableOfTheTwentyRounds(Browser browser) {
        browser.open(app, "/swagger-ui.html");
        browser.expect(".opblock-summary", routes -> routes.first().asString().contains("POST", "/api/v1/batches"));
        assertThat(browser.attributes(".opblock-tag", "data-tag")).startsWith("Batches", "Experiments", "Trials");
        SwaggerRoute route = SwaggerRoute.tryOut(browser, "post", "/batches");

        assertThat(route.execute()).isEqualTo("202");
        browser.see(route.answer(), "95% interval", "split", "19.80", "matches", "below");
    }

    @Test
    void aTraceComesInWordsAndALongAnswerIsShownInPartAndOfferedAsAFile(Browser browser) throws Exception {
        String id = app.api()
                .run("{n: 101, adversary: omission, trials: 1, seed: 1}")
                .get("id")
                .asString();
        browser.open(app, "/swagger-ui.html");

        String trace = execute(browser, "/experiments/{id}/trials/{k}/trace", id);
        browser.see(trace, "Round 1: conciliator 1", "Round 10:", "All have decided");

        String script = execute(browser, "/experiments/{id}/trials/{k}/script", id);
        browser.see(script, "These are the first 100,000 of", "\"algorithm\"");
        assertThat(browser.texts(script).get(0)).hasSizeLessThan(102_000);
        assertThat(browser.texts(script + " pre code span"))
                .as("highlighted words")
                .isEmpty();
        browser.click(script + " .long-answer a");
        assertThat(browser.downloaded("answer.json"))
                .isEqualTo(
                        app.api().get("/experiments/" + id + "/trials/1/script").body());
    }

    @Test
    void aTracesAdviceCanBeFollowed(Browser browser) {
        String id = app.api()
                .run("{n: 5, trials: 1, seed: 1, maxRounds: 30, leaders: {probability: 0}}")
                .get("id")
                .asString();
        browser.open(app, "/swagger-ui.html");
        SwaggerRoute route = SwaggerRoute.tryOut(browser, "get", "/experiments/{id}/trials/{k}/trace");
        route.fillIn("id", id);
        route.execute();
        browser.see(route.answer(), "Round 10:", "from=11");

        route.fillIn("from", "11");
        route.execute();
        browser.see(route.answer(), "Round 11:", "Round 20:", "from=21");
    }

    @Test
    void aProofIsOfferedAsAFileForASolver(Browser browser) throws Exception {
        Answer check = app.api().post("/checks?wait=170", "{algorithm: commit-adopt, everyN: true}");
        String id = check.expect(202).json().get("id").asString();
        browser.open(app, "/swagger-ui.html");

        String answer = execute(browser, "/checks/{id}/proof", id);
        browser.click(answer + " a[download]");
        assertThat(browser.downloaded("check-" + id + ".smt2"))
                .contains("(check-sat)")
                .isEqualTo(app.api().get("/checks/" + id + "/proof").body());
        assertThat(browser.texts(answer).get(0)).doesNotContain("(assert");
    }

    @Test
    void theTokenIsEnteredOnceForItAndThePagesAndOutlivesAReload(Browser browser) {
        try (TestApp guarded = TestApp.start(Database.H2.fresh(), "--rollcall.api-token=sesame")) {
            browser.open(guarded, "/swagger-ui.html");
            browser.see(".information-container", "token, press \"Authorize\"");
            SwaggerRoute refused = SwaggerRoute.tryOut(browser, "get", "/protocols");
            assertThat(refused.execute()).isEqualTo("401");
            browser.see(refused.answer(), "enter it under Authorize");
            refused.close();

            browser.click(".auth-wrapper .authorize");
            browser.type(".auth-container input", "sesame" + Keys.ENTER);
            browser.see(".auth-container", "Authorized");
            browser.reload();
            assertThat(SwaggerRoute.tryOut(browser, "get", "/protocols").execute())
                    .isEqualTo("200");
            browser.open(guarded, "/");
            browser.see("h1", "The archive is empty");

            browser.clickText("API");
            browser.click(".auth-wrapper .authorize");
            browser.clickText("Logout");
            browser.open(guarded, "/");
            browser.type("[name=token]", "sesame" + Keys.ENTER);
            browser.see("h1", "The archive is empty");
            browser.clickText("API");
            assertThat(SwaggerRoute.tryOut(browser, "get", "/protocols").execute())
                    .isEqualTo("200");
            browser.expectRefusals(401);
        }
    }

    @Test
    void aTypedFieldNamesItsAlternatives(Browser browser) {
        String route = ".opblock-post:has([data-path='/api/v1/checks'])";
        browser.open(app, "/swagger-ui.html");
        browser.click(route + " .opblock-summary-control");
        browser.click(route + " button[data-name=model]");

        browser.see(route + " .json-schema-2020-12-property", "leaders", "coin | vrf | by name");

        browser.script("""
                [...document.querySelectorAll(arguments[0])]
                  .find(field => field.innerText.startsWith('leaders'))
                  .querySelector('.json-schema-2020-12-expand-deep-button').click()""", route + " .json-schema-2020-12-property");
        browser.expect(
                route + " .json-schema-2020-12__title",
                titles -> titles.contains("coin", "vrf", "by name").noneMatch(title -> title.startsWith("#")));
    }

    /** Gives the selector of the answer. */
    private static String execute(Browser browser, String path, String id) {
        SwaggerRoute route = SwaggerRoute.tryOut(browser, "get", path);
        route.fillIn("id", id);
        assertThat(route.execute()).isEqualTo("200");
        return route.answer();
    }
}
