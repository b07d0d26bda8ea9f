package dev.restock.planner.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SalesCalendarTest {
    private static final SalesCalendar WEEKS = SalesCalendar.of(Period.WEEK, LocalDate.of(2024, 1, 1), 4);
    private static final SalesCalendar MONTHS = SalesCalendar.of(Period.MONTH, LocalDate.of(2023, 11, 1), 3);

    @Test
    void placesDaysBeforeInAndAfterTheHistory() {
        assertThat(Stream.of(
                                "2023-12-24",
                                "2023-12-25",
                                "2023-12-31",
                                "2024-01-01",
                                "2024-01-28",
                                "2024-01-29",
                                "2024-02-12")
                        .map(day -> WEEKS.periodOf(LocalDate.parse(day))))
                .containsExactly(-2, -1, -1, 0, 3, 4, 6);
    }

    @Test
    void comingMonthsHaveTheirOwnLengths() {
        assertThat(MONTHS.end()).isEqualTo("2024-02-01");
        assertThat(MONTHS.firstDayOf(4)).isEqualTo("2024-03-01");
        assertThat(MONTHS.positionOf(LocalDate.of(2024, 2, 11))).isEqualTo(3 + 10 / 29.0);
    }

    @Test
    void aShortenedHistoryKeepsItsDatesAndNothingLater() {
        ItemHistory item = ItemHistory.of(ItemKey.of("tea"), "", 3, 4, 5).withSoldInUnfinishedPeriod(2);
        SalesHistory earlier = SalesHistory.of(Period.WEEK, LocalDate.of(2024, 1, 1), List.of(item))
                .until(2);
        assertThat(earlier.calendar().end()).isEqualTo("2024-01-15");
        assertThat(earlier.items().get(0).soldInUnfinishedPeriod()).isZero();
    }

    @Test
    void refusesDatesOutOfOrder() {
        LocalDate day = LocalDate.of(2024, 1, 8);
        assertThatThrownBy(() -> new SalesCalendar(Period.WEEK, List.of(day, day.minusDays(7)), day))
                .hasMessageContaining("2024-01-01 is not after 2024-01-08");
    }
}
