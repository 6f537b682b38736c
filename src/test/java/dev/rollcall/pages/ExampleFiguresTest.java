package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.run.Kind;
import dev.rollcall.service.example.Example;
import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Every figure of every example keeps its text whole and within its box, on the page and in both sizes of file. */
@ExtendWith(InBrowser.class)
@Slow
class ExampleFiguresTest {
    private static final int MOST_TRIALS = 12;
    private static final int LARGEST_CHECKED = 6;

    /** Goes through the kinds of figure and the measures, and gives the number of figures and then each text at fault. */
    private static final String SURVEY = """
            const faults = new Set();
            let figures = 0;
            function inspect(root, where) {
              figures++;
              const box = root.getBoundingClientRect();
              for (const text of root.querySelectorAll("text")) {
                const { left, right, top, bottom } = text.getBoundingClientRect();
                const out = Math.max(box.left - left, right - box.right, box.top - top, bottom - box.bottom) > 0.5;
                if (text.textContent && (out || text.textContent.endsWith("…")))
                  faults.add(`${where} ${location.hash.split("?")[1]}: ${text.textContent}`);
              }
            }
            function choose(list, value) {
              list.value = value;
              list.dispatchEvent(new Event("change"));
            }
            HTMLAnchorElement.prototype.click = () => {};
            const frame = () => new Promise(requestAnimationFrame);
            async function inspectAll() {
              if (!document.querySelector(".chart")?.offsetParent) return;
              if (!document.querySelector(".chart svg")) await frame().then(frame).then(frame);
              inspect(document.querySelector(".chart svg"), "page");
              for (const width of ["column", "page"]) {
                choose(document.getElementById("svg-width"), width);
                const file = await new Promise((saved) => {
                  URL.createObjectURL = (blob) => (saved(blob), "");
                  document.getElementById("download-svg").click();
                });
                const root = new DOMParser().parseFromString(await file.text(), "image/svg+xml").documentElement;
                document.body.append(root);
                inspect(root, "file " + width);
                root.remove();
              }
            }
            const kinds = () => [...document.querySelectorAll("[aria-label=figure] button")].map((each) => each.id);
            const measures = [...(document.getElementById("plot-y")?.options ?? [])].map((each) => each.value);
            await inspectAll();
            for (const measure of measures.length > 0 ? measures : [null]) {
              if (measure) choose(document.getElementById("plot-y"), measure);
              const all = kinds().filter((kind) => kind !== "figure-tail" || !measure || measure === measures.at(-1));
              if (all.length === 0) await inspectAll();
              for (const kind of all) {
                document.getElementById(kind).click();
                await inspectAll();
              }
            }
            return [figures, ...faults].join("\\n");""";

    private final TestApp app = TestApp.on(Database.H2);

    /** The layout needs no more than a few trials, and checks of few processors. */
    private static JsonNode cheap(Example example) {
        ObjectNode body = (ObjectNode) example.body().deepCopy();
        if (body.path("base").has("trials") || body.has("trials")) {
            ObjectNode spec = body.has("base") ? body.withObjectProperty("base") : body;
            spec.put("trials", Math.min(MOST_TRIALS, spec.path("trials").asInt()));
        }
        if (body.at("/vary/n") instanceof ObjectNode range && example.kind() == Kind.CHECK_BATCH) {
            range.put("to", Math.min(LARGEST_CHECKED, range.path("to").asInt()));
        }
        return body;
    }

    @Test
    void noTextLeavesItsBoxOrIsCut(Browser browser) {
        int figures = 0;
        for (Example example : Example.packaged()) {
            String route = example.kind().route().replace("/api/v1", "");
            JsonNode work = app.api()
                    .post(route + "?wait=170", cheap(example).toString())
                    .expect(202)
                    .json();
            if (work.at("/result/worstCase").isNull()
                    && work.at("/result/smallN").isEmpty()) {
                continue;
            }
            figures += survey(
                    browser, route + "/" + work.path("id").asString() + "?" + Objects.toString(example.figure(), ""));
        }
        assertThat(figures).isGreaterThan(300);
    }

    @Test
    void norDoesALongFootOrAColourBarOfLongNumbers(Browser browser) {
        JsonNode batch =
                app.api().runBatch("""
                {"base": {"trials": 2, "seed": 1, "participation": {"type": "counts", "online": [%s 9], "of": 9}},
                 "vary": {"n": [1001, 90001], "algorithm": ["probabilistic-consensus", "one-third-consensus"]},
                 "cases": [{"name": "%s", "corruption": "mobile"}, {"name": "%s", "corruption": "static"}]}""".formatted("8, ".repeat(500), "A long name. ".repeat(38), "W".repeat(500)));
        assertThat(survey(browser, "/batches/" + batch.path("id").asString() + "?panels=corruption"))
                .isGreaterThan(30);
        assertThat(browser.texts("#plot .terms text").size()).isGreaterThan(5);
    }

    private int survey(Browser browser, String path) {
        browser.open(app, "/#" + path);
        browser.expect("a.button[href*='" + path.split("[/?]", -1)[2] + "']", found -> found.isNotEmpty());
        browser.expect(".chart svg", found -> found.isNotEmpty());
        String[] found = browser.script(SURVEY).split("\n", 2);
        assertThat(found).as(path).hasSize(1);
        return Integer.parseInt(found[0]);
    }
}
