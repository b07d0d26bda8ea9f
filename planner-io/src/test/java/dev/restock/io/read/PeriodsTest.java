package dev.restock.io.read;

import static dev.restock.io.read.Inputs.MISSING;
import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.daily;
import static dev.restock.io.read.Inputs.demand;
import static dev.restock.io.read.Inputs.options;
import static dev.restock.io.read.Inputs.read;
import static dev.restock.io.read.Inputs.summary;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodsTest {
    @Test
    void aLongRunOfDaysBecomesWholeWeeks() {
        HistoryFile file = read(daily("2024-01-03", "2024-06-04"));
        assertThat(file.history().period()).isEqualTo(Period.WEEK);
        assertThat(file.history().labels()).hasSize(21).startsWith("2024-01-08").endsWith("2024-05-27");
        assertThat(demand(file, 0)).containsOnly(7);
        assertThat(summary(file)).contains("5 lines of the part week at the start", "unfinished week at the end");
    }

    @Test
    void aShortRunStaysInDays() {
        assertThat(read(daily("2024-01-03", "2024-02-04")).history().period()).isEqualTo(Period.DAY);
    }

    @Test
    void aWeekEndingOnFridayIsWholeWhereWeekendsAreClosed() {
        String weekdays = daily("2024-01-01", "2024-01-19").replaceAll("A,2024-01-(06|07|13|14),1\n", "");
        assertThat(demand(read(weekdays, options().period(Period.WEEK)), 0)).containsExactly(5, 5, 5);
    }

    @Test
    void aMonthIsWholeWithoutItsHolidayButNotWithoutItsEnd() {
        HistoryFile file = read(daily("2024-01-02", "2024-03-20"), options().period(Period.MONTH));
        assertThat(demand(file, 0)).containsExactly(30, 29);
        assertRefused(() -> read(daily("2024-01-05", "2024-01-20"), options().period(Period.MONTH)), "no whole month");
    }

    @Test
    void monthStartsAreMonthsAndCannotBeSplit() {
        String text = "item,date,qty\nA,2024-01-01,1\nA,2024-02-01,2\nA,2024-04-01,4\n";
        assertThat(read(text).history().labels()).containsExactly("2024-01", "2024-02", "2024-03", "2024-04");
        assertThat(demand(read(text), 0)).containsExactly(1, 2, 0, 4);
        assertRefused(() -> read(text, options().period(Period.WEEK)), "one figure a month", "--period month");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            W0,W1,W2                         | WEEK  | W0 W1 W2
            M1,M2,M3                         | MONTH | M1 M2 M3
            d_1,d_2,d_3                      | DAY   | D1 D2 D3
            1,2,3                            | WEEK  | W1 W2 W3
            Nov,Dec,Jan                      | MONTH | M11 M12 M13
            W51,W52,W1                       | WEEK  | W51 W52 W53
            Nov-23,Dec-23,Jan-24             | MONTH | 2023-11 2023-12 2024-01
            202311,202312,202401             | MONTH | 2023-11 2023-12 2024-01
            202413,202414,202415             | WEEK  | 2024-W13 2024-W14 2024-W15
            2024-01-31,2024-02-29,2024-03-31 | MONTH | 2024-01 2024-02 2024-03
            2021,2022,2023                   | YEAR  | 2021 2022 2023
            2020-W51,2020-W52,2021-W01       | WEEK  | 2020-W51 2020-W52 2021-W01
            2020-W52,2020-W53,2021-W01       | WEEK  | 2020-W52 2020-W53 2021-W01
            2024-01-07,2024-01-14,2024-01-21 | WEEK  | 2024-01-07 2024-01-14 2024-01-21
            45292,45299,45306                | WEEK  | 2024-01-01 2024-01-08 2024-01-15
            """)
    void headersGiveThePeriodAndLabelsReadBack(String headers, Period period, String labels) {
        HistoryFile wide = read("item," + headers + "\nA,4,,6\n");
        assertThat(wide.history().period()).isEqualTo(period);
        assertThat(String.join(" ", wide.history().labels())).isEqualTo(labels);
        assertThat(demand(wide, 0)).containsExactly(4, MISSING, 6);

        List<String> names = wide.history().labels();
        HistoryFile again = read(
                "item,period,quantity\nA," + names.get(0) + ",4\nA," + names.get(1) + ",\nA," + names.get(2) + ",6\n");
        assertThat(again.history().period()).isEqualTo(period);
        assertThat(again.history().labels()).isEqualTo(names);
        assertThat(demand(again, 0)).containsExactly(4, MISSING, 6);
    }

    @Test
    void aColumnNamedPeriodKeepsItsDays() {
        assertThat(read(daily("2024-01-03", "2024-06-04").replace("date", "period"))
                        .history()
                        .length())
                .isEqualTo(154);
    }

    @Test
    void weeksMayRestartOnNewYearsDay() {
        HistoryFile file = read(
                "item,2023-12-17,2023-12-24,2024-01-01,2024-01-08,2024-01-15\nA,1,2,3,4,5\n",
                options().period(Period.WEEK));
        assertThat(demand(file, 0)).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void aSkippedColumnIsMissingButAClosedWeekdayIsZero() {
        assertThat(demand(read("item,2024-01,2024-02,2024-04\nA,1,2,4\n"), 0)).containsExactly(1, 2, MISSING, 4);
        String days = LocalDate.of(2024, 1, 1)
                .datesUntil(LocalDate.of(2024, 1, 20))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .map(LocalDate::toString)
                .collect(Collectors.joining(","));
        assertThat(demand(read("item," + days + "\nA" + ",1".repeat(15)), 0)).startsWith(1, 1, 1, 1, 1, 0, 0, 1);
    }

    @Test
    void quartersAndRepeatsAreRefused() {
        assertRefused(() -> read("item,2024-01,2024-04,2024-07\nA,1,2,3\n"), "3 or more months apart");
        assertRefused(() -> read("item,2024-01,2024-02,Feb 2024\nA,1,2,3\n"), "repeats the period");
    }

    @Test
    void aCoarserPeriodSums() {
        String days = IntStream.rangeClosed(1, 16).mapToObj(day -> ",D" + day).collect(Collectors.joining());
        assertThat(demand(
                        read("item" + days + "\nA" + ",2".repeat(16), options().period(Period.WEEK)), 0))
                .containsExactly(14, 14);
        String weeks =
                IntStream.rangeClosed(1, 10).mapToObj(week -> ",2024-W" + week).collect(Collectors.joining());
        assertThat(demand(
                        read("item" + weeks + "\nA" + ",1".repeat(10), options().period(Period.MONTH)), 0))
                .containsExactly(4, 5);
    }

    @Test
    void aColumnOfYearsKeepsTheYearsApart() {
        assertThat(demand(read("item,Fiscal Year,month,qty\nA,2023,12,1\nA,2024,1,2\nA,2024,2,3\n"), 0))
                .containsExactly(1, 2, 3);
        HistoryFile wide = read("item,year,Jan,Feb,Mar,Qty\nA,2023,1,2,3,6\nA,2024,4,5,6,15\n");
        assertThat(wide.history().labels()).hasSize(15).startsWith("2023-01");
        assertThat(wide.history().items().get(0).known()).containsExactly(1, 2, 3, 4, 5, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2204-03-05", "2042-03-05", "2025-03-05", "2023-03-05", "1900-01-01", "0024-03-05"})
    void aMistypedYearStretchesNothing(String date) {
        HistoryFile file = read(daily("2024-01-01", "2024-06-30") + "B," + date + ",5\n");
        assertThat(file.history().length()).isEqualTo(26);
        assertThat(file.warnings().get(ItemKey.of("B"))).contains("Line 184", date);
        assertThat(summary(file)).contains(date, "--from");
    }

    @Test
    void rareSalesAreNoTypos() {
        HistoryFile file = read("item,date,qty\nA,2020-01-01,1\nA,2020-03-01,1\nA,2020-04-01,1\nA,2021-09-01,1\n");
        assertThat(file.history().length()).isEqualTo(21);
    }

    @Test
    void fromAndToCutTheHistoryOrKeepAFarDate() {
        String text = daily("2024-01-01", "2024-06-30");
        assertThat(read(text, options().from("2024-02-01").to("2024-03-31").period(Period.MONTH))
                        .history()
                        .labels())
                .containsExactly("2024-02", "2024-03");
        assertThat(read(text + "A,2023-01-02,1\n", options().from("2023-01-01"))
                        .history()
                        .length())
                .isEqualTo(78);
    }
}
