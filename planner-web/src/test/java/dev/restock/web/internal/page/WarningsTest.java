package dev.restock.web.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.planner.Restock;
import dev.restock.web.internal.server.WebServer;
import dev.restock.web.internal.week.NewFile;
import dev.restock.web.internal.week.Week;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A warning stands outside the sections that a buyer has to unfold. */
class WarningsTest {
    private static final int ITEMS = 10;

    private final Random random = new Random(1);

    /** Generated weekly sales. */
    private NewFile sales(int from, int until) {
        StringBuilder text = new StringBuilder("date,item,quantity\n");
        for (int week = from; week < until; week++) {
            for (int item = 0; item < ITEMS; item++) {
                text.append(
                        LocalDate.of(2024, 1, 1).plusWeeks(week) + ",A" + item + "," + (5 + random.nextInt(31)) + "\n");
            }
        }
        return new NewFile("sales-" + from + ".csv", text.toString().getBytes(UTF_8));
    }

    /** Targets far apart cost more stock than one rule for all items. */
    private static NewFile items() {
        StringBuilder text = new StringBuilder("item,on_hand,lead_time_days,order_quantity,fill_rate\n");
        for (int item = 0; item < ITEMS; item++) {
            text.append("A" + item + ",50,14,20," + (item % 2 == 0 ? "0.9999" : "0.6") + "\n");
        }
        return new NewFile("items.csv", text.toString().getBytes(UTF_8));
    }

    private static String unfolded(WebServer server, String path) throws Exception {
        HttpClient client =
                HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
        URI address = server.address();
        client.send(HttpRequest.newBuilder(address).build(), BodyHandlers.discarding());
        return client.send(HttpRequest.newBuilder(address.resolve(path)).build(), BodyHandlers.ofString())
                .body()
                .replaceAll("(?s)<details>.*?</details>", "");
    }

    @Test
    void aGapBetweenExportsAndABetterPlainRuleAreShown(@TempDir Path folder) throws Exception {
        try (Week week = Week.open(folder, Restock.load().withInputNames(Pages::nameOf), Clock.systemUTC());
                WebServer server = WebServer.start(week, 0)) {
            week.upload(List.of(sales(0, 20), sales(26, 90), items()));
            assertThat(week.awaitIdle(Duration.ofMinutes(2))).isTrue();
            assertThat(unfolded(server, "/proposals"))
                    .contains("Warning: no table covers")
                    .doesNotContain("Columns:");

            week.startBacktest();
            assertThat(week.awaitIdle(Duration.ofMinutes(2))).isTrue();
            assertThat(unfolded(server, "/backtest"))
                    .contains("the plain rule needed")
                    .doesNotContain("--catalogue");
        }
    }
}
