package dev.restock.web.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.web.internal.example.ExampleShop;
import dev.restock.web.internal.server.WebServer;
import dev.restock.web.internal.week.NewFile;
import dev.restock.web.internal.week.Week;
import dev.restock.web.internal.workspace.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** A buyer's weeks, by keyboard, from an empty workspace. The browser must log nothing: no broken script or policy. */
class BrowserTest {
    private static final LocalDate MONDAY = LocalDate.parse("2025-12-29");
    private static final String MUG = "<b>Mug</b>";

    @TempDir
    static Path downloads;

    private static Browser browser;

    @TempDir
    Path folder;

    private Week week;
    private WebServer server;

    /** The browser starts here, so that without one each test is reported as skipped, with the reason. */
    @BeforeEach
    void open() {
        if (browser == null) {
            browser = new Browser(downloads);
        }
        Clock clock = Clock.fixed(Instant.parse(MONDAY + "T09:00:00Z"), ZoneOffset.UTC);
        week = Week.open(folder.resolve("workspace"), Restock.load().withInputNames(Pages::nameOf), clock);
        server = WebServer.start(week, 0);
        browser.open(server.address().toString());
    }

    @AfterEach
    void close() {
        if (server != null) {
            browser.driver.get("about:blank");
            server.close();
            week.close();
            assertThat(browser.driver.manage().logs().get("browser").getAll()).isEmpty();
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void twoWeeksOfTheExampleShop() throws IOException {
        browser.press("Try the example shop");
        assertThat(browser.text())
                .containsSubsequence("29 December 2025", "Hill Roastery", "Leaf Imports", "Brewing Supplies");
        assertPlainWords();

        // The teas cost 3.10 and 3.30, and their supplier's minimum is 1,000.
        browser.order("TEA-201", "100");
        browser.control("Put off TEA-203", "").sendKeys(Keys.ENTER);
        browser.rest();
        assertThat(browser.text()).contains("Total 310.00", "690.00 below the supplier's minimum");
        browser.order("TEA-201", "many");
        assertThat(browser.text(".error")).contains("'many' is not a number");
        assertThat(browser.field("Quantity of TEA-201").getDomProperty("value")).isEqualTo("many");
        browser.order("TEA-201", "400");
        assertThat(browser.text()).contains("Total 1,240.00").doesNotContain("below the supplier's minimum");

        browser.press("House blend beans 1 kg");
        assertThat(browser.driver.findElements(By.cssSelector("#history canvas, #projection canvas")))
                .hasSize(2);
        assertPlainWords();
        browser.type("5 Jan", "300");
        browser.press("Save the forecast");
        assertThat(browser.field("5 Jan").getDomProperty("value")).isEqualTo("300");
        browser.press("To order");
        assertThat(browser.field("Quantity of TEA-201").getDomProperty("value")).isEqualTo("400");

        browser.order("COF-101", "1500");
        browser.press("Review and approve", "Hill Roastery");
        browser.type("Your company's name", "Bean & Leaf");
        browser.press("Approve this order");
        browser.control("Download the PDF", "").click();
        Path pdf = downloads.resolve("RS-0001.pdf");
        Browser.await("the PDF", () -> pdf.toFile().length() > 0);
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains("RS-0001", "Bean & Leaf", "Hill Roastery", "COF-101", "1,500");
        }
        browser.press("To order");
        assertThat(browser.text("#orders")).doesNotContain("COF-101");

        List<Path> exports = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : ExampleShop.secondWeek().entrySet()) {
            exports.add(Files.write(folder.resolve(file.getKey()), file.getValue()));
        }
        browser.drop(exports);
        assertThat(browser.text()).doesNotContain("question", "Not used yet");
        browser.press("See what to order");
        assertThat(browser.text()).contains("5 January 2026", "Check again");
        browser.press("It is the same order", "PO-102");
        assertThat(browser.text("#orders")).doesNotContain("COF-101");
        assertThat(onOrder("COF-101")).isEqualTo("1,500");

        browser.press("Items");
        browser.press("Decaf beans 500 g");
        browser.type("Quantity to order", "60");
        browser.press("Add to the order");
        assertThat(browser.text("#orders")).contains("Hill Roastery", "COF-103", "Added by you", "432.00");

        browser.press("Overview");
        assertThat(browser.text()).contains("Money in stock", "TEA-205");
        assertPlainWords();
        browser.press("Start a backtest");
        assertThat(browser.text()).containsPattern("Restock's reorder points\\s+>?9\\d\\.\\d%");

        browser.press("Files");
        browser.press("Remove the example");
        assertThat(browser.text()).contains("Welcome to Restock");
        browser.press("Approved");
        assertThat(browser.text()).contains("RS-0001", "Cancelled");
    }

    private static void assertPlainWords() {
        String text = (String) browser.driver.executeScript("return document.querySelector('main').textContent");
        assertThat(text.replaceAll("'\\w+'", "a file's own heading")).doesNotContainPattern("--[a-z]|[a-z]_[a-z]");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Generated sales of ten mugs a day, between two days counted from the first Monday. */
    private Path sales(int from, int until) throws IOException {
        return file(
                "sales.csv",
                MONDAY.plusDays(from)
                        .datesUntil(MONDAY.plusDays(until))
                        .map(day -> day + ",M1," + MUG + ",10\n")
                        .collect(Collectors.joining("", "date,item,description,quantity\n", "")));
    }

    private Path stock(int units) throws IOException {
        return file("stock.csv", "item,supplier,unit_cost,on_hand\nM1,Pottery,2," + units + "\n");
    }

    private Path openOrder(String number) throws IOException {
        return file("open.csv", "order,item,quantity,due_date\n" + number + ",M1,500,2026-01-12\n");
    }

    /** Puts 500 mugs into today's order without the browser, which is slow. */
    private void editMugs() throws IOException {
        week.type(Scope.ALL, Map.of(Fields.LEAD_TIME_DAYS, "14"), 0);
        week.upload(List.of(
                new NewFile("sales.csv", Files.readAllBytes(sales(-140, 0))),
                new NewFile("stock.csv", Files.readAllBytes(stock(100)))));
        assertThat(week.awaitIdle(Duration.ofMinutes(2))).isTrue();
        week.edit("Pottery", ItemKey.of("M1"), 500, 0);
    }

    private void approveMugs() throws IOException {
        editMugs();
        week.approve("Pottery", week.proposals().get(0).fingerprint());
    }

    /** Opens an item, and returns what its page counts as on order. */
    private String onOrder(String item) {
        browser.open(server.address().resolve(Show.link(ItemKey.of(item))).toString());
        return browser.text("#coming");
    }

    @Test
    void anOrderThatComesBackInTheOpenOrdersCountsOnce() throws IOException {
        approveMugs();
        browser.drop(List.of(sales(-14, 7), stock(30), openOrder("P-77")));
        assertThat(onOrder("M1")).isEqualTo("500");
        assertThat((String) browser.driver.executeScript(
                        "return String(Math.max(...data.detail.history) / Math.min(...data.detail.history))"))
                .as("overlapping sales count once")
                .isEqualTo("1");
        browser.press("To order");
        browser.press("It is another order", "P-77");
        assertThat(onOrder("M1")).isEqualTo("1,000");

        browser.drop(List.of(openOrder("RS-0001")));
        browser.press("To order");
        assertThat(browser.text()).doesNotContain("to settle");
        assertThat(onOrder("M1")).isEqualTo("500");
    }

    @Test
    void goodsInTheStockListBeforeTheirReceiptCountOnce() throws IOException {
        approveMugs();
        browser.drop(List.of(sales(0, 7), stock(100 - 70 + 500)));
        assertThat(onOrder("M1")).isEqualTo("0");
        browser.press("To order");
        browser.press("Record the delivery", "Has RS-0001");
        browser.driver.findElement(By.cssSelector("[name=listed][value=yes]")).sendKeys(Keys.SPACE);
        browser.press("Record the delivery");
        assertThat(browser.text("h1")).contains("Received");
        assertThat(onOrder("M1")).isEqualTo("0");
        assertThat(browser.text("#stock")).isEqualTo("530");
    }

    @Test
    void aPartDeliveryMovesFromOnOrderToStockAndTheRestCanBeCancelled() throws IOException {
        approveMugs();
        browser.press("Approved");
        browser.press("Record a delivery");
        browser.type("Units of M1 that came", "200");
        browser.press("Record the delivery");
        assertThat(onOrder("M1")).isEqualTo("300");
        assertThat(browser.text("#stock")).isEqualTo("300");
        browser.press("Approved");
        browser.press("RS-0001");
        browser.press("Cancel the rest");
        assertThat(onOrder("M1")).isEqualTo("0");
    }

    @Test
    void aSecondTabNeitherOverwritesAnEditNorApprovesAgain() throws IOException {
        editMugs();
        browser.press("To order");
        String first = browser.driver.getWindowHandle();
        String second = browser.driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        browser.open(server.address().toString());
        browser.order("M1", "600");
        browser.press("Review and approve");

        browser.driver.switchTo().window(first);
        browser.order("M1", "700");
        assertThat(browser.text("#notice")).contains("600");
        assertThat(browser.field("Quantity of M1").getDomProperty("value")).isEqualTo("600");
        browser.press("Review and approve");
        browser.press("Approve this order");

        browser.driver.switchTo().window(second);
        browser.press("Approve this order");
        assertThat(browser.text("h1")).contains("RS-0001");
        browser.driver.close();
        browser.driver.switchTo().window(first);
        assertThat(onOrder("M1")).isEqualTo("600");
    }

    @Test
    void aQuestionIsAskedOnceAndABadFileChangesNothing() throws IOException {
        browser.drop(List.of(sales(-140, 0), stock(100), file("terms.csv", "supplier,Minimum order\nPottery,2000\n")));
        assertThat(browser.text()).contains("'Minimum order'");
        browser.press("Money for a whole order");
        browser.drop(
                List.of(file("terms.csv", "supplier,Minimum order\nPottery,3000\n"), file("notes.csv", "Dear Sir\n")));
        assertThat(browser.text()).contains("Not used yet").doesNotContain("'Minimum order'");
        assertPlainWords();
        browser.press("Take back notes.csv");
        browser.press("To order");
        assertThat(browser.text("#questions")).contains("How many days does a delivery from Pottery take?");
        browser.type("Lead time in days Pottery", "14");
        browser.press("Save");
        browser.order("M1", "500");
        assertThat(browser.text())
                .contains("2,000.00 below the supplier's minimum")
                .doesNotContain("to settle");
    }

    @Test
    void aColumnCanBeReadAsSomethingElse() throws IOException {
        browser.drop(List.of(sales(-140, 0), file("stock.csv", "item,lead_time_days,on_hand,Zed\nM1,7,100,40\n")));
        browser.press("stock.csv");
        browser.driver
                .findElement(By.cssSelector("[aria-label='Read Zed as'] [value=on_hand]"))
                .click();
        browser.leave(() -> browser.driver
                .findElement(By.cssSelector("[aria-label='Read Zed as'] + button"))
                .click());
        browser.press("Items");
        browser.press(MUG);
        assertThat(browser.text("#stock")).isEqualTo("40");
    }

    @Test
    void aRefusedFormKeepsAllThatWasTyped() {
        browser.press("Settings");
        browser.type("Your address", "1 Quay\n</textarea>");
        browser.type("Target fill rate", "97");
        browser.press("Save the settings");
        assertThat(browser.driver.switchTo().activeElement()).isEqualTo(browser.field("Target fill rate"));
        assertThat(browser.text(".error")).contains("97%");
        assertThat(browser.field("Your address").getDomProperty("value")).isEqualTo("1 Quay\n</textarea>");

        browser.type("Name", "Spring fair");
        browser.driver.executeScript(
                "for (const day of document.querySelectorAll('#events [type=date]')) day.value = '2026-03-07'");
        browser.type("Times the usual sales", "double");
        browser.press("Add the event");
        browser.type("Times the usual sales", "2");
        browser.press("Add the event");
        assertThat(browser.text("#events table")).contains("Spring fair", "7 Mar 2026", "2 times the usual");
    }
}
