package dev.rollcall.pages;

import org.openqa.selenium.Keys;

/** One route in Swagger UI, after "Try it out". */
record SwaggerRoute(Browser browser, String selector) {
    static SwaggerRoute tryOut(Browser browser, String method, String path) {
        String selector = ".opblock-" + method + ":has([data-path='/api/v1" + path + "'])";
        browser.click(selector + " .opblock-summary-control");
        browser.click(selector + " .try-out__btn");
        return new SwaggerRoute(browser, selector);
    }

    void fillIn(String parameter, String value) {
        String row = selector + " [data-param-name=" + parameter + "]";
        if (!browser.texts(row + " .json-schema-form-item-add").isEmpty()) {
            browser.click(row + " .json-schema-form-item-add");
        }
        // A field passes on what was typed when it is left.
        browser.type(row + " input", value + Keys.TAB);
    }

    /** Waits for the answer, and gives its status. */
    String execute() {
        String status = answer() + " .response .response-col_status";
        browser.click(selector + " .execute");
        browser.expect(status, found -> found.hasSize(1));
        return browser.texts(status).get(0).substring(0, 3);
    }

    /** The selector of the answer. */
    String answer() {
        return selector + " .live-responses-table";
    }

    void close() {
        browser.click(selector + " .opblock-summary-control");
    }
}
