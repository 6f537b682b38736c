package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Folders;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.assertj.core.api.ListAssert;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.Alert;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;

/** A reader at a browser. Each step names its element by a CSS selector, and waits until it can be taken. */
final class Browser implements AutoCloseable {
    private final Path downloads = Folders.temporary();
    private final ChromeDriver driver;

    Browser(Chromium chromium) {
        driver = chromium.start(downloads);
    }

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofSeconds(Long.getLong("rollcall.browser.patience", 60)))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .pollInSameThread();
    }

    private void on(String selector, Consumer<WebElement> step) {
        patiently()
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> step.accept(driver.findElement(By.cssSelector(selector))));
    }

    void open(TestApp app, String path) {
        driver.get(app.url() + path);
    }

    void reload() {
        driver.navigate().refresh();
    }

    void back() {
        driver.navigate().back();
    }

    String address() {
        return driver.getCurrentUrl();
    }

    /** The address within the pages, which for a piece of work is also its path in the API. */
    String route() {
        return address().substring(address().indexOf('#') + 1);
    }

    void click(String selector) {
        on(selector, element -> {
            assertThat(element.isEnabled()).as(selector + " is enabled").isTrue();
            element.click();
        });
    }

    /** Clicks the first link or button with this text. */
    void clickText(String text) {
        By labelled = By.xpath("//*[self::a or self::button][normalize-space()='" + text + "']");
        on("body", body -> body.findElement(labelled).click());
    }

    void type(String selector, String text) {
        on(selector, element -> element.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text));
    }

    void choose(String selector, String value) {
        on(selector, element -> new Select(element).selectByValue(value));
    }

    void press(Keys... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Sets the colour scheme that the system asks for, until the test ends. */
    void darkScheme(boolean dark) {
        var feature = Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light");
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of(feature)));
    }

    /** Runs the body of a function in the page, and gives its result as text. A promise is awaited. */
    String script(String body, Object... arguments) {
        return String.valueOf(driver.executeScript(body, arguments));
    }

    /** Keeps a picture of the page, if the property {@code rollcall.browser.pictures} names a folder for it. */
    void photograph(String name) throws IOException {
        String folder = System.getProperty("rollcall.browser.pictures");
        if (folder != null) {
            Files.write(Path.of(folder, name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        }
    }

    void upload(String selector, Path file) {
        on(selector, element -> element.sendKeys(file.toString()));
    }

    /** Answers yes, and gives the question. */
    String confirm() {
        Alert question = driver.switchTo().alert();
        String text = String.valueOf(question.getText());
        question.accept();
        return text;
    }

    /** Pastes over all that a field holds. A paste that the page leaves alone is completed as a browser would. */
    void paste(String selector, String text) {
        String script = """
                const [field, text] = arguments;
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", text);
                field.select();
                if (field.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}))) {
                  field.value = text;
                  field.dispatchEvent(new Event("input"));
                }""";
        on(selector, element -> driver.executeScript(script, element, text));
    }

    /** The text of every matching element, as it is now. */
    List<String> texts(String selector) {
        return strings(
                "return [...document.querySelectorAll(arguments[0])].map(each => each.innerText ?? each.textContent)",
                selector);
    }

    List<String> attributes(String selector, String name) {
        return strings(
                "return [...document.querySelectorAll(arguments[0])].map(each => each.getAttribute(arguments[1]))",
                selector,
                name);
    }

    private List<String> strings(String script, Object... arguments) {
        return ((List<?>) driver.executeScript(script, arguments))
                .stream().map(String::valueOf).toList();
    }

    /** Waits until the texts of the matching elements meet an expectation. */
    void expect(String selector, Consumer<ListAssert<String>> expectation) {
        patiently()
                .untilAsserted(
                        () -> expectation.accept(assertThat(texts(selector)).as(selector + " at " + address())));
    }

    /** Waits until some matching element has all of these in its text. */
    void see(String selector, String... parts) {
        expect(selector, texts -> texts.anySatisfy(text -> assertThat(text).contains(parts)));
    }

    String downloaded(String name) throws IOException {
        Path file = downloads.resolve(name);
        patiently().until(() -> Files.exists(file) && Files.size(file) > 0);
        String content = Files.readString(file);
        Files.delete(file);
        return content;
    }

    /** Chromium logs every refused request. Takes those with this status from the console, which must hold no more. */
    void expectRefusals(int status) {
        assertThat(console()).isNotEmpty().allMatch(line -> line.contains("status of " + status));
    }

    /** Leaves the page, and gives what is still in the console. */
    List<String> leave() {
        driver.get("about:blank");
        darkScheme(false);
        return console();
    }

    private List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
