package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Swagger UI, with nothing typed but an id. */
@ExtendWith(InBrowser.class)
class SwaggerUiTest {
    private static final String ANSWER = " .live-responses-table";

    private final TestApp app = TestApp.on(Database.H2);

    @Test
    void theFirstRouteShowsTheTableOfTheTwentyRounds(Browser browser) {
        browser.open(app, "/swagger-ui.html");
        browser.expect(".opblock-summary", routes -> routes.first().asString().contains("POST", "/api/v1/batches"));
        String route = tryOut(browser, "post", "/batches");
        browser.click(route + " .execute");

        browser.see(route + ANSWER, "202", "95% interval", "split", "19.92", "matches", "below");
    }

    @Test
    void aTraceComesInWordsAndALongAnswerIsShownInPartAndOfferedAsAFile(Browser browser) throws Exception {
        String id = app.api()
                .run("{n: 101, adversary: omission, trials: 1, seed: 1}")
                .get("id")
                .asString();
        browser.open(app, "/swagger-ui.html");

        String trace = execute(browser, "/experiments/{id}/trials/{k}/trace", id);
        browser.see(trace + ANSWER, "Round 1: conciliator 1", "Round 10:", "All have decided");

        String script = execute(browser, "/experiments/{id}/trials/{k}/script", id);
        browser.see(script + ANSWER, "These are the first 100,000 of", "\"algorithm\"");
        assertThat(browser.texts(script + ANSWER).get(0)).hasSizeLessThan(102_000);
        assertThat(browser.texts(ANSWER + " pre code span"))
                .as("highlighted words")
                .isEmpty();
        browser.click(script + " .long-answer a");
        assertThat(browser.downloaded("answer.json"))
                .isEqualTo(
                        app.api().get("/experiments/" + id + "/trials/1/script").body());
    }

    private static String execute(Browser browser, String path, String id) {
        String route = tryOut(browser, "get", path);
        browser.type(route + " [data-param-name=id] input", id);
        // Swagger UI takes over what was typed after a pause.
        browser.expect(route + " .request-url", urls -> {
            browser.click(route + " .execute");
            urls.singleElement().asString().contains(id);
        });
        return route;
    }

    private static String tryOut(Browser browser, String method, String path) {
        String route = ".opblock-" + method + ":has([data-path='/api/v1" + path + "'])";
        browser.click(route + " .opblock-summary-control");
        browser.click(route + " .try-out__btn");
        return route;
    }
}
