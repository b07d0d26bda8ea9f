package dev.restock.web.internal.page;

import dev.restock.io.write.Wording;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.order.OrderLine;
import dev.restock.web.internal.workspace.Route;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How the pages spell figures, days and addresses. What is not known is a dash. */
final class Show {
    private static final String UNKNOWN = "\u2013";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    private Show() {}

    static String units(@Nullable Double value) {
        return number(value, 0, 2);
    }

    static String whole(@Nullable Double value) {
        return number(value, 0, 0);
    }

    static String money(@Nullable Double value) {
        return number(value, 2, 2);
    }

    static String share(@Nullable Double value) {
        if (value == null) {
            return UNKNOWN;
        }
        return value >= 0.9995 && value < 1 ? ">99.9%" : number(100 * value, 1, 1) + "%";
    }

    private static String number(@Nullable Double value, int leastDecimals, int mostDecimals) {
        if (value == null || !Double.isFinite(value)) {
            return UNKNOWN;
        }
        NumberFormat format = NumberFormat.getInstance(Locale.US);
        format.setMinimumFractionDigits(leastDecimals);
        format.setMaximumFractionDigits(mostDecimals);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(BigDecimal.valueOf(value));
    }

    /** Spells a number as a form takes it back. */
    static String plain(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String day(@Nullable LocalDate day) {
        return day == null ? UNKNOWN : DAY.format(day);
    }

    /** Leaves out the year where it goes without saying. */
    static String day(@Nullable LocalDate day, LocalDate today) {
        return day != null && day.isBefore(today.plusMonths(10)) ? shortDay(day) : day(day);
    }

    static String shortDay(LocalDate day) {
        return DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH).format(day);
    }

    /** Spells a period's label, which is mostly its first day. */
    static String period(String label) {
        return label.matches("\\d{4}-\\d\\d-\\d\\d") ? shortDay(LocalDate.parse(label)) : label;
    }

    static String weekday(LocalDate day) {
        return DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH).format(day);
    }

    /** Returns a line's quantity as its supplier counts it, or an empty string if that is in units. */
    static String packs(OrderLine line) {
        if (line.quantity() > 0 && line.purchase().quantity() != line.quantity()) {
            return units(line.purchase().quantity()) + " " + line.purchase().unit();
        }
        Double packs = line.packs();
        return packs == null || packs == 0 || packs == line.quantity()
                ? ""
                : units(packs) + (packs == 1 ? " pack" : " packs");
    }

    static String count(long count, String noun) {
        return Wording.count(count, noun);
    }

    static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    static String supplier(String name) {
        return name.isEmpty() ? "No supplier named" : name;
    }

    static String route(Route route) {
        return route.isTransfer() ? "From " + route.from() + " to " + route.to() : supplier(route.supplier());
    }

    static String noun(Route route) {
        return route.isTransfer() ? "transfer" : "order";
    }

    /** Returns a path with a query of names and values in turn. */
    static String link(String path, Object... query) {
        StringBuilder link = new StringBuilder(path);
        for (int i = 0; i < query.length; i += 2) {
            link.append(i == 0 ? '?' : '&').append(query[i]).append('=');
            link.append(URLEncoder.encode(query[i + 1].toString(), StandardCharsets.UTF_8));
        }
        return link.toString();
    }

    static String link(ItemKey key) {
        return link("/item", "item", key.item(), "location", key.location());
    }

    /** Returns an element's id that is the same on every page, whatever the user's text holds. */
    static String id(Object... parts) {
        return "e" + UUID.nameUUIDFromBytes(Arrays.toString(parts).getBytes(StandardCharsets.UTF_8));
    }
}
