package dev.rollcall.pages;

import dev.rollcall.support.Folders;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Finds Chromium and its driver on the PATH, and starts them headless and cut off from all but loopback. */
record Chromium(File browser, File driver) {
    /** Selenium warns when it has no DevTools bindings for a browser's version. These tests use none. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    static Optional<Chromium> find(String searchPath) {
        return executable(searchPath, "chromium", "chromium-browser", "google-chrome")
                .flatMap(
                        browser -> executable(searchPath, "chromedriver").map(driver -> new Chromium(browser, driver)));
    }

    private static Optional<File> executable(String searchPath, String... names) {
        return Stream.of(names)
                .flatMap(name ->
                        Stream.of(searchPath.split(File.pathSeparator, -1)).map(folder -> Path.of(folder, name)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .map(Path::toFile)
                .findFirst();
    }

    /** Both programs are named, so Selenium downloads neither. */
    ChromeDriver start(Path downloads) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        // A test on a fast machine changes the address more often than Chromium lets a page.
                        "--disable-ipc-flooding-protection",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--user-data-dir=" + Folders.temporary(),
                        "--window-size=1280,900")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logging = new LoggingPreferences();
        logging.enable(LogType.BROWSER, Level.WARNING);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver)
                        .usingAnyFreePort()
                        .build(),
                options);
    }
}
