package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Swagger UI, with nothing typed but an id. */
@ExtendWith(InBrowser.class)
@Slow
class SwaggerUiTest {
    private final TestApp app = TestApp.on(Database.H2);

    @Test
    void theFirstRouteShowsTheTableOfTheTwentyRounds(Browser browser) {
        browser.open(app, "/swagger-ui.html");
        browser.expect(".opblock-summary", routes -> routes.first().asString().contains("POST", "/api/v1/batches"));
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
