package dev.rollcall.service.bundle;

import static dev.rollcall.service.bundle.Samples.OF_CHECKS;
import static dev.rollcall.service.bundle.Samples.edited;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.cli.Invocation;
import dev.rollcall.lab.bundle.Claim;
import dev.rollcall.lab.bundle.OlderResults;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Bundles of checks, and of sweeps of checks. */
class CheckBundlesTest {
    private static final String ROW = "/experiments/0";
    private static final String RESULT = ROW + "/result";

    private static Invocation verify(String bundle) {
        return Invocation.withInput(bundle, "verify", "-");
    }

    @Test
    void theSampleOfThisFormatReproducesInAnyWords() {
        String reworded = edited(OF_CHECKS, "/experiments/0/result", it -> it.put("summary", "Fine."));

        assertThat(verify(reworded).expect(0).out()).endsWith("Reproduced: 3 of 3 rows.\n");
    }

    @Test
    void checksThatTheSecondReleaseArchivedReproduceButForHowTheyWereSearched() {
        String bundle = Samples.CHECKS_OF_THE_SECOND_RELEASE;

        verify(bundle).expect(0);
        verify(edited(bundle, "/experiments/0/result", it -> it.put("outcomes", 1)))
                .expect(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | ''                         | holds
            0 | ''                         | complete
            0 | ''                         | states
            0 | ''                         | warnings
            0 | /worstCase                 | exact
            0 | /properties/0              | tested
            1 | ''                         | counterexample
            1 | /counterexample/adversary  | sends
            1 | ''                         | messages
            1 | /violation                 | property
            2 | ''                         | invariant
            2 | /bound                     | exact
            """)
    void aFigureOrVerdictThatIsChangedOrTakenAwayIsCaught(int row, String object, String field) {
        String result = JsonMapper.shared()
                .readTree(OF_CHECKS)
                .at("/experiments/" + row + "/result")
                .toString();

        for (String claimed : List.of(
                edited(result, object, it -> it.put(field, 77)), edited(result, object, it -> it.remove(field)))) {
            assertThat(new Claim(claimed, List.of(), List.of(), false, OlderResults.VERSION)
                            .discrepanciesWith(result, null))
                    .singleElement()
                    .asString()
                    .contains(field + " is ");
        }
    }

    @Test
    void noFieldThatIsTakenAwayHidesAForgedCounterexample() {
        String today = Samples.exported("{algorithm: commit-adopt, n: 3, values: 2, weaken: [no-simulation]}");
        String second = Samples.CHECKS_OF_THE_SECOND_RELEASE;

        for (String bundle : List.of(today, onlyRow(OF_CHECKS, 1), onlyRow(second, 1))) {
            verify(bundle).expect(0);
            String forged = edited(bundle, RESULT + "/counterexample/adversary", it -> it.putArray("sends"));
            for (String object : List.of(ROW, RESULT)) {
                for (String field :
                        JsonMapper.shared().readTree(forged).at(object).propertyNames()) {
                    assertThat(verify(edited(forged, object, it -> it.remove(field)))
                                    .status())
                            .as("without %s", field)
                            .isNotZero();
                }
            }
            verify(edited(forged, RESULT, it -> it.remove(List.of("messages", "warnings"))))
                    .expect(1);
        }
    }

    @Test
    void anOlderBundleMayHaveAnotherCounterexampleIfItBreaksTheSameUnderTheSameSettings() {
        String other = edited(onlyRow(OF_CHECKS, 1), RESULT + "/counterexample", it -> it.put("seed", 5));

        verify(other).expect(0);
        verify(edited(other, ROW, it -> it.put("resultVersion", OlderResults.VERSION)))
                .expect(1);
        verify(edited(other, RESULT + "/violation", it -> it.put("round", 1))).expect(1);
        verify(edited(
                        other,
                        RESULT + "/counterexample",
                        it -> it.withArray("weaken").add("no-majority")))
                .expect(1);
    }

    @Test
    void onlyAnOlderBundleMayHaveALooserBoundOrNone() {
        String third = onlyRow(OF_CHECKS, 2);
        String looser = edited(
                third, RESULT, it -> it.putObject("bound").put("exact", "61/2").put("mean", 30.5));

        verify(looser).expect(0);
        verify(edited(third, RESULT, it -> it.putNull("bound"))).expect(0);
        verify(edited(looser, RESULT + "/bound", it -> it.put("exact", "3"))).expect(1);
        verify(edited(looser, RESULT + "/bound", it -> it.put("exact", "3").put("mean", 3)))
                .expect(1);
        verify(edited(looser, RESULT + "/smallN/0", it -> it.put("exact", "1"))).expect(1);
        verify(edited(looser, ROW, it -> it.put("resultVersion", OlderResults.VERSION)))
                .expect(1);
        assertThat(verify(looser.replace("checks-1", "checks-2")).refusal()).contains("resultVersion");
    }

    private static String onlyRow(String bundle, int row) {
        return edited(bundle, "", it -> {
            JsonNode kept = it.get("experiments").get(row);
            it.putArray("experiments").add(kept);
        });
    }

    @Test
    void aParameterThatMislabelsItsCheckIsCaught() {
        assertThat(verify(edited(
                                OF_CHECKS,
                                "/experiments/2/parameters",
                                it -> it.put("n", 40).put("everyN", false)))
                        .expect(1)
                        .out())
                .contains("parameter n is null", "parameter everyN is true", "Reproduced: 2 of 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /checks        | {name: One, tags: [a], n: 3, values: 2}
            /check-batches | {name: Two, base: {values: 2}, vary: {n: [2, 3], below: ["1/2", "1/3"]}}
            """)
    void theServiceAndTheCommandLineExportTheSameBytes(String route, String request, @TempDir Path folder) {
        Api api = TestApp.on(Database.H2).api();
        Path file = folder.resolve("bundle.json");
        String id = api.post(route + "?wait=170", request)
                .expect(202)
                .json()
                .get("id")
                .asString();

        String exported = api.get(route + "/" + id + "/export").expect(200).body();
        Invocation.withInput(request, "run", "-", "--export=" + file).expect(0);

        assertThat(file).hasContent(exported);
        assertThat(exported).startsWith("{\"format\":\"rollcall-bundle/checks-2\"");
        verify(exported).expect(0);
        api.get(route + "/none/export").expect(404);
    }

    @OnBothDatabases
    void anImportIsABatchOfChecksThatSaysWhichReproduce(Database database) {
        TestApp app = TestApp.on(database);
        String forged = edited(OF_CHECKS, "/experiments/1/result", it -> it.put("holds", true));

        var answer = app.api().post("/imports?wait=170", forged).expect(202);
        JsonNode batch = answer.json();
        String path = "/check-batches/" + batch.get("id").asString();

        assertThat(answer.header("Location")).endsWith(path);
        assertThat(batch.get("rows").findValuesAsString("reproduced")).containsExactly("true", "false", "true");
        assertThat(batch.at("/rows/1/discrepancies/0").asString())
                .isEqualTo("holds is false, and the bundle says true");
        assertThat(Tables.allPages(
                        app.api(), "/check-batches?q=" + batch.get("id").asString()))
                .map(listed -> listed.path("notReproduced").asInt())
                .containsExactly(1);
        assertThat(Tables.column(
                        Tables.allPages(
                                app.api(),
                                "/checks?sort=created&batch=" + batch.get("id").asString()),
                        "/reproduced"))
                .containsExactly("true", "false", "true");
        verify(app.api().get(path + "/export").body()).expect(0);
        app.api().delete(path).expect(204);
        assertThat(app.archive()
                        .count("bundle_claim WHERE job_id = '"
                                + batch.at("/rows/0/checkId").asString() + "'"))
                .isZero();
    }
}
