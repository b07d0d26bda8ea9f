package dev.restock.io.read;

import static dev.restock.io.read.Inputs.MISSING;
import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.daily;
import static dev.restock.io.read.Inputs.demand;
import static dev.restock.io.read.Inputs.options;
import static dev.restock.io.read.Inputs.read;
import static dev.restock.io.read.Inputs.summary;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.history.SalesHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What whole periods do not show: where the history ends, launches, promotions and days without stock. */
class HistoryEndTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    private static String days(int count, IntFunction<String> line) {
        return IntStream.range(0, count)
                .mapToObj(
                        day -> line.apply(day).replace("#", MONDAY.plusDays(day).toString()))
                .collect(Collectors.joining());
    }

    @Test
    void anItemLaunchedInTheUnfinishedWeekIsHandedOver() {
        SalesHistory history = read(daily("2024-01-01", "2024-05-08")
                        + "NEW,2024-05-06,10\nNEW,2024-05-08,7\nMID,2024-04-04,3\n")
                .history();
        assertThat(history.calendar().end()).isEqualTo("2024-05-09");
        assertThat(history.calendar().firstDayOf(history.length())).isEqualTo("2024-05-06");
        assertThat(history.items())
                .extracting(ItemHistory::soldInUnfinishedPeriod)
                .containsExactly(3.0, 17.0, 0.0);
        assertThat(history.items())
                .extracting(item -> item.firstSale().toString())
                .containsExactly("2024-01-01", "2024-05-06", "2024-04-04");
    }

    @Test
    void linesFromTodayOnAreLeftOut() {
        HistoryFile file = read(daily("2024-01-01", "2024-05-31"), options().today("2024-05-08"));
        assertThat(file.history().calendar().end()).isEqualTo("2024-05-08");
        assertThat(file.history().items().get(0).soldInUnfinishedPeriod()).isEqualTo(2);
        assertThat(summary(file)).contains("24 lines on or after --today");
        assertThat(read(daily("2024-01-01", "2024-05-08"), options().today("2024-09-01"))
                        .history()
                        .calendar()
                        .end())
                .isEqualTo("2024-05-09");
        assertRefused(
                () -> read(daily("2024-01-01", "2024-05-08"), options().today("2024-01-01")), "no date before --today");
    }

    @ParameterizedTest
    @CsvSource({"'50,0', 2024-03-06, 50", "'50,', 2024-03-06, 50", "'50,300', 2024-03-01, 0", "'300,0', 2024-03-01, 0"})
    void todayCutsTheColumnThatHoldsItUnlessThatReachesFurther(String last, LocalDate end, double sold) {
        SalesHistory history = read(
                        "item,2024-01,2024-02,2024-03,2024-04\nA,300,290," + last + "\n",
                        options().today("2024-03-06"))
                .history();
        assertThat(history.labels()).containsExactly("2024-01", "2024-02");
        assertThat(history.calendar().end()).isEqualTo(end);
        assertThat(history.items().get(0).soldInUnfinishedPeriod()).isEqualTo(sold);
    }

    @ParameterizedTest
    @CsvSource({
        "'item,Week ending,qty;A,2024-01-07,5;A,2024-01-14,5', 2024-01-01, 2024-01-15",
        "'item,2024-W01,2024-W02;A,5,5', 2024-01-01, 2024-01-15",
        "'item,2024-01-31,2024-02-29;A,5,5', 2024-01-01, 2024-03-01",
        "'item,2023,2024;A,5,5', 2023-01-01, 2025-01-01"
    })
    void datedPeriodsHaveTheirDays(String text, LocalDate first, LocalDate end) {
        SalesCalendar calendar = read(text.replace(';', '\n')).history().calendar();
        assertThat(List.of(calendar.firstDayOf(0), calendar.end())).containsExactly(first, end);
    }

    @Test
    void linesAfterAPauseAreLateIfTheOnlyOtherItemDoesNotComeBack() {
        String sales = "item,date,qty\n" + days(182, day -> day % 7 == 0 ? "A,#,5\nB,#,74\n" : "");
        IntFunction<String> afterPause = day -> day >= 203 && day % 7 == 0 ? "A,#,5\n" : "";
        assertThat(demand(read(sales + days(245, afterPause)), 1)).hasSize(26).containsOnly(74);
        assertThat(demand(read(sales + days(245, afterPause) + "B,2024-08-26,74\n"), 1))
                .hasSize(35);
    }

    @ParameterizedTest
    @CsvSource({"2, 7, 30", "5, 1, 1", "30, 7, 3", "30, 7, 7", "30, 1, 20", "2, 1, 9", "2, 7, 15"})
    void aFewLateLinesDoNotStretchTheHistory(int items, int daysApart, long lateApart) {
        String sales = "item,date,qty\n"
                + days(
                        182,
                        day -> day % daysApart != daysApart - 1
                                ? ""
                                : IntStream.range(0, items)
                                        .mapToObj(item -> "I" + item + ",#," + (1 + day % 9) + "\n")
                                        .collect(Collectors.joining()));
        String late = IntStream.rangeClosed(1, 6)
                .mapToObj(n -> "I0," + MONDAY.plusDays(181L + n * lateApart) + ",5\n")
                .collect(Collectors.joining());
        HistoryFile file = read(sales + late);
        assertThat(demand(file, 1)).containsExactly(demand(read(sales), 1));
        assertThat(summary(file)).contains("6 lines", "--to");
        assertThat(file.warnings()).containsOnlyKeys(ItemKey.of("I0"));
        assertThat(read(sales + late, options().today("2026-01-01")).warnings()).isEmpty();
    }

    @Test
    void anItemThatStopsBesideOneThatGoesOnHasZeros() {
        String sales = days(182, day -> (day < 140 ? "A,#,7\n" : "") + (day % 7 == 6 ? "B,#,5\n" : ""));
        assertThat(demand(read("item,date,qty\n" + sales), 0)).hasSize(26).endsWith(49, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void aWeekIsEstimatedFromItsDaysInStock() {
        String header = "item,date,qty,out of stock\n";
        String sundays = days(140, day -> day % 7 == 6 ? "A,#,0,yes\n" : "A,#,10,no\n");
        assertThat(demand(read(header + sundays), 0)).containsOnly(70);
        // Another item shows that Sundays sell nothing, or as much as two other days.
        assertThat(demand(read(header + sundays + days(140, day -> day % 7 == 6 ? "" : "B,#,10,no\n")), 0))
                .containsOnly(60);
        assertThat(demand(
                        read(header
                                + days(
                                        140,
                                        day -> (day == 13
                                                ? "A,#,4,yes\n"
                                                : "A,#," + (day % 7 == 6 ? 20 : 10) + ",no\n"))),
                        0))
                .containsOnly(80);
        assertThat(demand(read(header + days(140, day -> day >= 7 && day < 11 ? "A,#,,1\n" : "A,#,10,0\n")), 0))
                .startsWith(70, MISSING, 70);
    }

    @Test
    void estimatesStayWholeAndKeepTheRate() {
        double[] weeks = demand(
                read("item,date,qty,oos\n"
                        + days(
                                168,
                                day -> day % 7 == 6
                                        ? "A,#,0,1\n"
                                        : "A,#," + (day % 7 == day / 7 % 6 ? 1 : 0) + ",0\n")),
                0);
        assertThat(weeks).containsOnly(1, 2);
        assertThat(Arrays.stream(weeks).sum()).isBetween(27.0, 29.0);
    }

    @ParameterizedTest
    @CsvSource({
        "promotion, yes, no",
        "Promo, 1, 0",
        "On promotion, Black Friday, ''",
        "Promoción, sí, no",
        "促销, 是, 否",
        "Aktion, 1.0, 0.0"
    })
    void aColumnMarksPromotions(String name, String on, String off) {
        String text =
                "item,date,qty," + name + "\n" + days(100, day -> "A,#,10," + (day == 9 || day == 99 ? on : off) + "\n")
                        + "A,2024-02-01,1," + on + "\n";
        ItemHistory item = read(text).history().items().get(0);
        assertThat(IntStream.rangeClosed(0, item.length()).filter(item::isPromoted))
                .containsExactly(1, 14);
    }
}
