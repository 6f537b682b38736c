package dev.rollcall.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Labels, contrast and the keyboard, on every view. */
@ExtendWith(InBrowser.class)
@Slow
class AccessibilityTest {
    private static final String AUDIT = """
            const {violations} = await axe.run({runOnly: arguments[0], resultTypes: ["violations"]});
            return violations.flatMap(({id, nodes}) => nodes.map((node) => `${id}: ${node.html}`)).join("\\n");""";

    /** axe reads glyphs back from a canvas, and Chromium warns of that unless the canvas expects it. */
    private static final String READABLE_CANVASES = """
            const original = HTMLCanvasElement.prototype.getContext;
            HTMLCanvasElement.prototype.getContext = function (kind) {
              return original.call(this, kind, {willReadFrequently: true});
            };""";

    /** A route, and an element that is there once it has been drawn. */
    private record View(String route, String last) {}

    @Test
    void everyViewMeetsTheRulesOfWcagInBothSchemes(Browser browser) throws IOException {
        TestApp app = TestApp.on(Database.H2);
        String experiment = "/experiments/" + app.api().run("""
                {"name": "audited", "tags": ["a"], "notes": "b", "algorithm": "one-third-consensus", "n": 4, "trials": 3,
                 "seed": 1, "participation": {"type": "counts", "online": [4, 3]}}""").path("id").asString();
        String batch = app.api().runBatch("""
                {"name": "audited", "base": {"trials": 3}, "vary": {"n": {"from": 3, "to": 4}},
                 "cases": [{"adversary": "split"}, {"adversary": "silent"}]}""").path("id").asString();
        String check = app.api()
                .post("/checks?wait=60", "{\"name\": \"audited\", \"n\": 3, \"weaken\": [\"no-simulation\"]}")
                .json()
                .path("id")
                .asString();
        String proof = app.api()
                .post("/checks?wait=60", "{\"algorithm\": \"commit-adopt\", \"everyN\": true}")
                .json()
                .path("id")
                .asString();
        browser.open(app, "/#/nowhere");
        browser.script(READABLE_CANVASES);
        browser.script(new PathMatchingResourcePatternResolver()
                .getResources("classpath*:META-INF/resources/webjars/axe-core/*/axe.min.js")[0].getContentAsString(
                        UTF_8));

        for (View view : List.of(
                new View("/examples", ".example"),
                new View("/protocols", ".definitions"),
                new View("/new?from=/batches/" + batch, "#baseline option + option"),
                new View("/new?kind=check", "#field-values"),
                new View(experiment, "#histogram svg"),
                new View(experiment + "/trials/1?round=2", ".explanation"),
                new View(experiment + "/trials/1/script", "#script"),
                new View("/batches/" + batch, "#plot svg"),
                new View("/checks/" + check, "#verdict"),
                new View("/checks/" + proof, "#invariant"),
                new View("/?q=audited&open=" + batch, ".batch-rows tbody tr"))) {
            browser.open(app, "/#" + view.route());
            browser.expect(view.last(), found -> found.isNotEmpty());
            audit(browser);
        }

        browser.script("document.getElementById(arguments[0]).focus()", "pick-" + batch);
        browser.press(Keys.SPACE, Keys.TAB, Keys.TAB, Keys.ENTER, Keys.TAB, Keys.ENTER);
        browser.see(".selection", "1 ticked");
        assertThat(browser.texts(".batch-rows")).isEmpty();
        browser.expect("dialog #labels-name:focus", focused -> focused.hasSize(1));
        audit(browser);
        browser.press(Keys.ESCAPE);
        browser.expect("#edit-" + batch + ":focus", focused -> focused.hasSize(1));
    }

    private static void audit(Browser browser) {
        assertThat(browser.script(AUDIT, List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa")))
                .as(browser.route())
                .isEmpty();
        String light = browser.script("return getComputedStyle(document.body).color");
        browser.darkScheme(true);
        assertThat(browser.script("return getComputedStyle(document.body).color"))
                .isNotEqualTo(light);
        assertThat(browser.script(AUDIT, List.of("color-contrast")))
                .as(browser.route() + " in the dark scheme")
                .isEmpty();
        browser.darkScheme(false);
    }
}
