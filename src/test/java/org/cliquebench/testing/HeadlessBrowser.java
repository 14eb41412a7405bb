package org.cliquebench.testing;

import java.util.logging.Level;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Starts headless Chromium, with browser and performance logging enabled. */
public final class HeadlessBrowser {
    private HeadlessBrowser() {}

    public static ChromeDriver openBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(ExternalDependencies.requireTool("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1300,1000",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                ExternalDependencies.requireTool("chromedriver").toFile())
                        .build(),
                options);
    }
}
