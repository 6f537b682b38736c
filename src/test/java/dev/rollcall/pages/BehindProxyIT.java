package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.PrefixProxy;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A proxy offers the service under /lab, and has nothing at any other path. */
@ExtendWith(InBrowser.class)
class BehindProxyIT {
    @ParameterizedTest
    @ValueSource(strings = {"native", "framework"})
    void linksSwaggerUiAndPagesStayUnderThePrefix(String strategy, Browser browser) throws IOException {
        try (TestApp app = TestApp.start(Database.H2.fresh(), "--server.forward-headers-strategy=" + strategy);
                PrefixProxy proxy = new PrefixProxy("/lab", app.url())) {
            String lab = proxy.url();
            Api api = new Api(lab);
            Answer made =
                    api.post("/experiments?wait=60", "{name: Proxied, n: 3}").expect(202);
            String id = made.json().path("id").asString();
            assertThat(made.header("Location")).isEqualTo(lab + "/api/v1/experiments/" + id);
            assertThat(api.post("/batches", "{vary: {n: [3, 4]}}").header("Location"))
                    .startsWith(lab + "/api/v1/batches/");
            assertThat(api.post("/checks", "{algorithm: commit-adopt, n: 3}").header("Location"))
                    .startsWith(lab + "/api/v1/checks/");
            String next = api.get("/experiments?limit=1").json().path("next").asString();
            assertThat(next).startsWith(lab + "/api/v1/experiments?");
            api.get(next).expect(200);
            assertThat(api.get("/v3/api-docs").json().at("/servers/0/url").asString())
                    .isIn(lab, "/lab");
            assertThat(app.api().get("/v3/api-docs").json().at("/servers/0/url").asString())
                    .doesNotContain("/lab");

            browser.script("location.href = arguments[0]", lab + "/");
            browser.clickText("Proxied");
            browser.see("main", "Proxied");
            assertThat(browser.script("""
                            return [...document.querySelectorAll("a[href], script[src], link[href]")]
                              .map(each => each.href ?? each.src)
                              .filter(url => url.startsWith(location.origin) && !url.startsWith(arguments[0]))""", lab + "/")).isEqualTo("[]");

            browser.script("location.href = arguments[0]", lab + "/swagger-ui.html");
            browser.click("[id$='-listExperiments'] .opblock-summary-control");
            browser.script("document.querySelector('.try-out__btn:not(.cancel)')?.click()");
            browser.click(".execute");
            browser.see(".request-url", lab + "/api/v1/experiments");
            browser.see(".live-responses-table", "Proxied");
            assertThat(proxy.strayPaths()).isEmpty();
        }
    }
}
