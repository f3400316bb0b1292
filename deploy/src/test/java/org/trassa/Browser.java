package org.trassa;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, with the moves of someone who uses the page. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;

    Browser(Path profile, Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.required("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1500,1000",
                        "--accept-lang=en",
                        "--user-data-dir=" + profile)
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium's sandbox does not start as root.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(Programs.required("chromedriver")))
                        .build(),
                options);
    }

    WebElement find(String id) {
        return driver.findElement(By.id(id));
    }

    void click(String id) {
        find(id).click();
    }

    /** Types over what the field holds. */
    void type(String id, String text) {
        find(id).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }

    void choose(String id, String value) {
        new Select(find(id)).selectByValue(value);
    }

    void await(BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(120), Duration.ofMillis(50))
                .withMessage(() -> find("trouble").getText())
                .until(unused -> condition.getAsBoolean());
    }

    /** The report's text, once it is the one for the case in the form. */
    String report() {
        await(() -> "current".equals(find("answer").getDomAttribute("data-state")));
        return (String) driver.executeScript("return document.getElementById('report').contentDocument.body.innerText");
    }

    /** The faults that stand directly in the field or group with this path. */
    List<String> faultsAt(String path) {
        return driver.findElements(By.cssSelector("[data-path='" + path + "'] > .fault")).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** Script errors and refusals by the Content-Security-Policy since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("status of 422") && !message.contains("status of 401"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
