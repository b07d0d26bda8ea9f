package dev.restock.web.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The installed Chromium, used as a buyer would: by the words on the page. Nothing is downloaded to run it. */
final class Browser implements AutoCloseable {
    /** Selenium warns of a DevTools binding that is not used. A logger lives while it is held. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final String AT_REST = "return document.readyState === 'complete' && !window.left "
            + "&& !document.querySelector('#share, [data-done], .htmx-request, .htmx-settling')";

    final ChromeDriver driver;

    Browser(Path downloads) {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> service = onPath("chromedriver");
        boolean installed = browser.isPresent() && service.isPresent();
        String reason = "chromium and chromedriver must be on PATH for the pages' browser test";
        assumeTrue(installed || System.getenv("CI") != null, reason);
        assertThat(installed).as(reason).isTrue();

        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions().setBinary(browser.orElseThrow());
        options.addArguments("--headless", "--window-size=1280,1000", "--disable-gpu", "--disable-dev-shm-usage");
        options.addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        // Spare and renewed processes, and the address bar's own pages, only take time here.
        options.addArguments(
                "--disable-extensions",
                "--disable-features=BackForwardCache,RenderDocument,ProactivelySwapBrowsingInstance,"
                        + "SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(service.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    static void await(String what, BooleanSupplier condition) {
        for (int tries = 0; tries < 3000; tries++) {
            if (condition.getAsBoolean()) {
                return;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
        throw new AssertionError("Gave up waiting for " + what);
    }

    /** Waits until the page and the work behind it are done. */
    void rest() {
        await("the page", () -> {
            try {
                return Boolean.TRUE.equals(driver.executeScript(AT_REST));
            } catch (WebDriverException betweenPages) {
                return false;
            }
        });
    }

    void leave(Runnable step) {
        driver.executeScript("window.left = true");
        step.run();
        rest();
    }

    void open(String address) {
        leave(() -> driver.get(address));
    }

    /** Returns the first button or link with these words, as its text or as its label. */
    WebElement control(String words, String within) {
        String scope = within.isEmpty()
                ? ""
                : "(//section | //div[@class = 'question row spread'])[not(@id = 'questions')][contains(., \"" + within
                        + "\")]";
        return driver.findElement(By.xpath(scope + "//*[self::a or self::button][normalize-space() = \"" + words
                + "\" or @aria-label = \"" + words + "\"]"));
    }

    /** Presses what leads to another page. */
    void press(String words) {
        press(words, "");
    }

    /** Does the same in the section or the question that holds some text. */
    void press(String words, String within) {
        // The element's own sendKeys runs several scripts first. One that is hidden or disabled takes no focus either.
        Object focused = driver.executeScript(
                "window.left = true; arguments[0].focus(); return document.activeElement === arguments[0]",
                control(words, within));
        assertThat(focused).as(words + " takes the focus").isEqualTo(true);
        new Actions(driver).sendKeys(Keys.ENTER).perform();
        rest();
    }

    WebElement field(String label) {
        return driver.findElement(By.xpath("//*[@id = //label[normalize-space() = \"" + label + "\"]/@for]"));
    }

    void type(String label, String text) {
        field(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text);
    }

    /** Types a line's quantity, which is saved without leaving the page. */
    void order(String item, String quantity) {
        field("Quantity of " + item).sendKeys(Keys.chord(Keys.CONTROL, "a"), quantity, Keys.TAB);
        rest();
    }

    void drop(List<Path> files) {
        if (driver.findElements(By.id("chooser")).isEmpty()) {
            press("Files");
        }
        leave(() -> driver.findElement(By.id("chooser"))
                .sendKeys(String.join("\n", files.stream().map(Path::toString).toList())));
    }

    String text(String selector) {
        return (String) driver.executeScript("return document.querySelector(arguments[0]).innerText", selector);
    }

    String text() {
        return text("main");
    }

    @Override
    public void close() {
        driver.quit();
    }
}
