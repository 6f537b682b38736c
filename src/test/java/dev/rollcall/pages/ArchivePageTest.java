package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Finding work in the archive, following it, and comparing it. */
@ExtendWith(InBrowser.class)
@Slow
class ArchivePageTest {
    private TestApp app;

    @BeforeEach
    void start() {
        app = TestApp.on(Database.H2);
    }

    @Test
    void aBatchIsOneEntryThatOpensAndItsRowsAreFoundByItsName(Browser browser) {
        String batch = app.api().runBatch("""
                {"name": "haystack", "base": {"trials": 1},
                 "vary": {"n": [3, 5, 9, 11, 101], "adversary": ["split", "silent"], "seed": [1, 2, 3]}}""").path("id").asString();
        app.api().run("{\"name\": \"beside the haystack\", \"n\": 3, \"trials\": 1}");
        browser.open(app, "/");
        browser.type("#filter-q", "haystack");
        browser.expect("td.name > a", names -> names.containsExactly("beside the haystack", "haystack"));
        browser.click("#rows-" + batch);
        browser.reload();
        browser.see(".batch-rows", "n = 3, adversary = split, seed = 1", "1–10 of 30");
        browser.click("#next-rows-" + batch);
        browser.see(".batch-rows", "n = 5, adversary = silent, seed = 2", "11–20 of 30");

        browser.clickText("Show the 30 matching rows of batches");
        browser.see(".pager", "1–25 of 30");
        browser.click("#sort-n");
        browser.click("#next-page");
        browser.see(".pager", "26–30 of 30");
        browser.reload();
        browser.expect("td.name", rows -> rows.hasSize(5).allMatch(row -> row.matches("(?s)n = 101, .*haystack.*")));
        browser.choose("#filter-adversary", "silent");
        browser.expect("tbody td:nth-child(3)", cells -> cells.hasSize(15).containsOnly("silent"));
        browser.choose("#filter-violations", "true");
        browser.see(".state", "Nothing matches");
    }

    @Test
    void workOfAllKindsIsPagedByAgeFoundByDateEditedAndDeletedTogether(Browser browser) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < 27; i++) {
            String labels = "{\"name\": \"medley %d\", ".formatted(i);
            var answer = switch (i % 9) {
                case 1 -> app.api().post("/batches?wait=60", labels + "\"vary\": {\"n\": [1, 2]}}");
                case 2 -> app.api().post("/checks?wait=60", labels + "\"n\": 1}");
                default -> app.api().post("/experiments?wait=60", labels + "\"n\": 1, \"trials\": 1}");
            };
            names.add(0, answer.expect(202).json().path("name").asString());
        }
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        browser.open(app, "/#/?q=medley&createdTo=" + today.minusDays(2));
        browser.see(".state", "Nothing matches");
        browser.open(app, "/#/?q=medley&createdFrom=" + today.minusDays(1) + "&createdTo=" + today);
        browser.see(".pager", "1–25 of 27");
        browser.click("#next-page");
        browser.expect("td.name > a", shown -> shown.isEqualTo(names.subList(25, 27)));

        browser.click("[aria-label='Edit medley 1']");
        browser.type("#labels-tags", "1.0, \"a, b\"");
        browser.type("#labels-notes", "kept for the paper");
        browser.click("#labels-save");
        browser.see("td.name", "medley 1", "kept for the paper");
        assertThat(browser.texts(".tag")).containsExactly("1.0", "a, b");

        browser.click("[aria-label='Tick medley 0']");
        browser.click("#previous-page");
        browser.expect("td.name > a", shown -> shown.isEqualTo(names.subList(0, 25)));
        browser.click("#pick-all-entries");
        browser.click("#delete-ticked");
        assertThat(browser.confirm()).contains("21 experiments, 2 batches of 4 rows, and 3 checks");
        browser.expect("td.name > a", shown -> shown.containsExactly("medley 1"));
    }

    @Test
    void anExportedBundleIsImportedAndAFileThatIsNoBundleSaysWhy(Browser browser, @TempDir Path folder)
            throws IOException {
        JsonNode original = app.api().run("{\"name\": \"For a/reviewer\", \"n\": 5, \"trials\": 10}");
        String id = original.path("id").asString();
        browser.open(app, "/#/experiments/" + id);
        browser.click("#export-bundle");
        String bundle = browser.downloaded("rollcall-experiment-" + id + ".json");

        browser.clickText("Archive");
        browser.upload("#bundle-file", Files.writeString(folder.resolve("spec.json"), "{\"n\": 5}"));
        browser.see("#import-notice", "spec.json was not imported", "format");
        browser.expectRefusals(400);
        browser.upload("#bundle-file", Files.writeString(folder.resolve("bundle.json"), bundle));
        browser.see(".facts", "completed");
        JsonNode row = app.api().get(browser.route()).json().at("/rows/0");
        assertThat(row.path("reproduced").asBoolean()).isTrue();
        assertThat(row.at("/result/digest")).isEqualTo(original.at("/result/digest"));
    }

    @Test
    void progressMovesByItselfAndWorkCanBeCancelledAndDeleted(Browser browser) {
        String path = app.api().submit("{\"n\": 101, \"trials\": 100000000}");
        try {
            browser.open(app, "/#/?status=running");
            browser.expect("progress", bars -> bars.hasSize(1));
            var before = browser.attributes("progress", "value");
            browser.expect(
                    "progress",
                    bars -> assertThat(browser.attributes("progress", "value"))
                            .hasSize(1)
                            .isNotEqualTo(before));
            browser.click("td.name > a");
            browser.click("#cancel");
            browser.see(".callout", "Cancelled", "of 100,000,000 trials");
            browser.clickText("Delete");
            browser.confirm();
            browser.see("h1", "rchive");
            app.api().get(path).expect(404);
        } finally {
            app.api().delete(path);
        }
    }

    @Test
    void usersTextStaysTextInListsHeadingsAndPlots(Browser browser) {
        String name = "<img src=x onerror=alert(1)></text> & 'markup'";
        for (int copy = 0; copy < 2; copy++) {
            app.api().run("{\"n\": 5, \"seed\": 1, \"name\": \"" + name + copy + "\", \"tags\": [\"<b>tag</b>\"]}");
        }
        browser.open(app, "/#/?q=onerror");
        browser.see("td.name", name, "<b>tag</b>");
        browser.click("tbody tr:nth-child(1) input");
        browser.click("tbody tr:nth-child(2) input");
        browser.click("#compare");
        browser.see("#plot text", "<img src=x");
        browser.clickText("Open");
        browser.see("h1", name);
        assertThat(browser.texts("main img, .tag b")).isEmpty();
    }

    @Test
    void whatIsNotThereSaysSo(Browser browser) {
        browser.open(app, "/#/nowhere");
        browser.see(".state", "no such page");
        browser.open(app, "/#/experiments/0000000000000000");
        browser.see(".failure", "0000000000000000", "Try again");
        browser.expectRefusals(404);
    }
}
