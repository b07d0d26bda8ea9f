package dev.restock.io.read.internal.options;

import dev.restock.io.read.internal.calendar.DateOrder;
import dev.restock.io.read.internal.calendar.TimeRules;
import dev.restock.io.read.internal.cell.DecimalMark.Mark;
import dev.restock.planner.history.Period;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The values behind {@code ReadOptions}, whose builder explains each. Null means unset. */
public record ReadSettings(
        @Nullable String sheet,
        @Nullable String itemColumn,
        @Nullable String dateColumn,
        @Nullable String quantityColumn,
        @Nullable String locationColumn,
        @Nullable String outOfStockColumn,
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Mark decimalMark,
        @Nullable DateOrder dateOrder,
        @Nullable Period period,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        boolean keepDays,
        boolean blanksAreZero,
        boolean caseSensitiveItems,
        List<String> where,
        List<String> excludeItems,
        LongConsumer progress,
        @Nullable String profile,
        @Nullable LocalDate today,
        boolean keepAllLines,
        boolean keepRepeatedLines) {
    public TimeRules timeRules() {
        return new TimeRules(dateOrder, period, keepDays, from, to, today);
    }
}
