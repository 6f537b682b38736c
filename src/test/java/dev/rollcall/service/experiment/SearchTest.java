package dev.rollcall.service.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import java.net.URLEncoder;
import java.util.List;

/** Every list finds an entry by what it shows, and sorts names as a reader would. */
class SearchTest {
    private static List<String> names(Api api, String list, String query) {
        return api.get(list + "&sort=name&q=" + URLEncoder.encode(query, UTF_8))
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(item -> item.path("name").asString())
                .toList();
    }

    private static void post(Api api, String route, String body) {
        api.post(route + "?wait=170", body).expect(202);
    }

    @OnBothDatabases
    void aSettingIsFoundWithItsWholeValue(Database database) {
        Api api = TestApp.on(database).api();
        String list = "/experiments?tag=shown";
        post(api, "/experiments", "{name: Zeta, tags: [shown], n: 50, trials: 1}");
        post(api, "/experiments", "{name: alpha, tags: [shown], n: 500, trials: 1, weaken: [no-simulation]}");
        post(api, "/experiments", "{name: 'Émile (min=50, [x]=1+)', tags: [shown], n: 5, trials: 1}");

        assertThat(names(api, list, "")).containsExactly("alpha", "Émile (min=50, [x]=1+)", "Zeta");
        for (String query : List.of("n = 50", "N=50", "probabilistic-consensus, n = 50, adversary split")) {
            assertThat(names(api, list, query)).as(query).containsExactly("Zeta");
        }
        assertThat(names(api, list, "weakened: no-simulation")).containsExactly("alpha");
        assertThat(names(api, list, "min = 50 [x]=1+")).hasSize(1);
        assertThat(names(api, list, "n = .*")).isEmpty();
    }

    @OnBothDatabases
    void sweepsAndChecksAreFoundByTheirTerms(Database database) {
        Api api = TestApp.on(database).api();
        String weak = "algorithm: commit-adopt, weaken: [no-simulation]";
        post(api, "/batches", "{name: b, tags: [termed], base: {" + weak + ", n: 3, trials: 1}, vary: {seed: [1, 2]}}");
        post(api, "/batches", "{name: A, tags: [termed], base: {n: 4, trials: 1}, vary: {seed: [1, 2]}}");
        post(api, "/check-batches", "{name: c, tags: [termed], base: {" + weak + "}, vary: {n: [1, 2]}}");
        post(api, "/checks", "{name: d, tags: [termed], algorithm: commit-adopt, everyN: true}");

        assertThat(names(api, "/batches?tag=termed", "varies seed")).containsExactly("A", "b");
        assertThat(names(api, "/batches?tag=termed", "no-simulation")).containsExactly("b");
        assertThat(names(api, "/check-batches?tag=termed", "no-simulation")).containsExactly("c");
        assertThat(names(api, "/checks?tag=termed", "commit-adopt, every n")).containsExactly("d");
    }
}
