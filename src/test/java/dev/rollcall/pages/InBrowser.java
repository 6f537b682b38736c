package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.opentest4j.TestAbortedException;

/** Gives tests one shared {@link Browser}, and fails any test that leaves an error or a warning in its console. */
final class InBrowser implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
    private static final String REQUIRED = "rollcall.browser.required";

    /** Without Chromium the test is skipped, or fails if the browser is {@code required}. */
    static Chromium chromium(String searchPath, boolean required) {
        return Chromium.find(searchPath).orElseThrow(() -> {
            String missing = "chromium and chromedriver are not both on the PATH";
            if (required) {
                return new IllegalStateException(missing + ", and " + REQUIRED + " is set");
            }
            return new TestAbortedException(missing);
        });
    }

    private static ExtensionContext.Store store(ExtensionContext context) {
        return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    }

    private static Optional<Browser> browser(ExtensionContext context) {
        return Optional.ofNullable(store(context).get(Browser.class, Browser.class));
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        try {
            Chromium chromium = chromium(System.getenv("PATH"), Boolean.getBoolean(REQUIRED));
            store(context).getOrComputeIfAbsent(Browser.class, unused -> new Browser(chromium));
        } catch (TestAbortedException skipped) {
            System.err.println("SKIPPED browser test " + context.getDisplayName() + ": " + skipped.getMessage());
            throw skipped;
        }
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        Browser browser = browser(context).orElse(null);
        if (browser != null) {
            browser.photograph(context.getRequiredTestMethod().getName());
            assertThat(browser.leave()).as("the browser's console").isEmpty();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Browser.class;
    }

    @Override
    public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return browser(context).orElseThrow();
    }
}
