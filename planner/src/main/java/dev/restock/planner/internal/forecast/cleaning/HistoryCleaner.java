package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.api.DemandSeries;
import dev.restock.api.Numbers;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.PlanningCalendar;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.internal.support.Phrases;
import dev.restock.planner.request.Event;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Makes the series that a forecaster sees. */
public final class HistoryCleaner {
    /** The event that a history's own column of promotions marks. */
    private static final String PROMOTION = "promotion";

    private HistoryCleaner() {}

    /** Returns the item's demand as it was read, with its events. */
    public static DemandSeries seriesOf(CatalogueItem item, PlanningCalendar calendar) {
        return seriesOf(item, calendar, Function.identity());
    }

    /** Returns the series of many items, which share the span of an event that holds for several. */
    public static List<DemandSeries> seriesOf(List<CatalogueItem> items, PlanningCalendar calendar) {
        Map<DemandSeries.EventSpan, DemandSeries.EventSpan> spans = new HashMap<>();
        return items.stream()
                .map(item -> seriesOf(item, calendar, span -> spans.computeIfAbsent(span, Function.identity())))
                .toList();
    }

    private static DemandSeries seriesOf(
            CatalogueItem item,
            PlanningCalendar calendar,
            Function<DemandSeries.EventSpan, DemandSeries.EventSpan> shared) {
        List<DemandSeries.EventSpan> events = eventsOf(item, calendar);
        events.replaceAll(shared::apply);
        ItemHistory history = item.history();
        double[] quantities = new double[history.length()];
        Arrays.setAll(quantities, history::quantity);
        return DemandSeries.of(calendar.period().perYear(), quantities)
                .withEdges(edgesOf(history, calendar))
                .withEvents(events)
                .withFields(item.fields());
    }

    /** A series as a forecaster sees it, and whether its item has stopped selling. */
    public record Cleaned(DemandSeries series, Obsolescence obsolescence) {}

    /** Returns the series for a forecaster to learn from, which cannot yet judge the item's last periods. */
    public static DemandSeries cleanToLearn(DemandSeries series, List<CatalogueEnd.Doubt> doubts, Period period) {
        ItemNotes notes = new ItemNotes();
        return withoutOutlier(withoutDoubtedAndOutages(series, doubts, period, notes), period, notes);
    }

    /** Returns the series without the periods that are doubted, and with a lone outlier capped. */
    public static Cleaned clean(
            DemandSeries series, List<CatalogueEnd.Doubt> doubts, LastSilence silence, ItemNotes notes) {
        Period period = silence.period();
        DemandSeries kept = withoutDoubtedAndOutages(series, doubts, period, notes);
        Cleaned silent = silence.judge(kept, notes);
        kept = silent != null
                ? silent.series
                : ItemLaunch.withoutFirstWeeks(
                        new ItemEnd(kept, silence.model(), period, notes).cleaned(), period, notes);
        return new Cleaned(
                withoutOutlier(kept, period, notes), silent == null ? Obsolescence.NONE : silent.obsolescence);
    }

    /** An item keeps a period that its own event explains, or that holds its only sales. */
    private static DemandSeries withoutDoubtedAndOutages(
            DemandSeries series, List<CatalogueEnd.Doubt> doubts, Period period, ItemNotes notes) {
        DemandSeries kept = series;
        for (CatalogueEnd.Doubt doubt : doubts) {
            double[] quantities = kept.quantities();
            quantities[doubt.period()] = Double.NaN;
            if (series.isKnown(doubt.period())
                    && !eventPeriods(series).get(doubt.period())
                    && Arrays.stream(quantities).anyMatch(quantity -> quantity > 0)) {
                kept = kept.withQuantities(quantities);
                notes.note(describe(doubt, period));
            }
        }
        return Outages.without(kept, period, notes);
    }

    /** Once the last whole periods are left out, what came after them is no guide either. */
    static DemandSeries withoutUnfinishedPeriod(DemandSeries series) {
        return series.withEdges(new DemandSeries.Edges(series.edges().firstSale(), 0, 0));
    }

    /** Returns what follows "its last": "week", or "3 weeks". */
    static String span(int periods, Period period) {
        return periods == 1 ? period.toString() : Phrases.count(periods, period.toString());
    }

    /** Says why a period is left out, and which input settles it. */
    public static Message describe(CatalogueEnd.Doubt doubt, Period period) {
        return doubt.ratio() < 1
                ? Message.doubt(
                        "last period doubted",
                        "The catalogue's last %s sold only %.0f%% of the usual, and is left out. If the period is unfinished, give {today}.",
                        period.toString(),
                        100 * doubt.ratio())
                : Message.doubt(
                        "recent spike doubted",
                        "A recent %s sold %.1f times the usual across the catalogue, and is left out. If that was a promotion, name it in {events}.",
                        period.toString(),
                        doubt.ratio());
    }

    private static DemandSeries.Edges edgesOf(ItemHistory history, PlanningCalendar calendar) {
        SalesCalendar dates = calendar.dates();
        LocalDate firstSale = history.firstSale();
        if (dates == null) {
            return DemandSeries.Edges.WHOLE;
        }
        double sold = history.soldInUnfinishedPeriod();
        double share = Double.isNaN(sold) ? 0 : calendar.unfinishedShare();
        double start = firstSale == null ? 0 : Math.max(0, dates.positionOf(firstSale));
        return new DemandSeries.Edges(start < history.length() + share ? start : 0, share, share > 0 ? sold : 0);
    }

    /** Returns the events that hold for the item, and the promotions that its history marks. */
    public static List<DemandSeries.EventSpan> eventsOf(CatalogueItem item, PlanningCalendar calendar) {
        List<DemandSeries.EventSpan> spans = new ArrayList<>(0);
        for (Event event : item.events()) {
            SalesCalendar dates = calendar.datesFor("events");
            spans.add(new DemandSeries.EventSpan(
                    event.name().toLowerCase(Locale.ROOT),
                    dates.positionOf(event.from()),
                    dates.positionOf(event.to().plusDays(1)),
                    event.factor()));
        }
        ItemHistory history = item.history();
        for (int t = 0; t < history.length(); t++) {
            if (history.isPromoted(t)) {
                spans.add(new DemandSeries.EventSpan(PROMOTION, t, t + 1, null));
            }
        }
        if (calendar.unfinishedShare() > 0 && history.isPromoted(history.length())) {
            spans.add(new DemandSeries.EventSpan(
                    PROMOTION, history.length(), history.length() + calendar.unfinishedShare(), null));
        }
        return spans;
    }

    /** Returns the past periods that an event touches. */
    static BitSet eventPeriods(DemandSeries series) {
        BitSet periods = new BitSet();
        for (DemandSeries.EventSpan event : series.events()) {
            if (event.to() > 0 && event.from() < series.length()) {
                periods.set((int) Math.max(0, event.from()), (int) Math.min(series.length(), Math.ceil(event.to())));
            }
        }
        return periods;
    }

    /** Caps a single period far above all others, such as a project order or a slip of the hand, unless it has an event. */
    static DemandSeries withoutOutlier(DemandSeries series, Period period, ItemNotes notes) {
        BitSet explained = HistoryCleaner.eventPeriods(series);
        int top = 0;
        double largest = 0;
        double second = 0;
        int sales = 0;
        for (int t = 0; t < series.length(); t++) {
            double quantity = series.quantity(t);
            sales += quantity > 0 ? 1 : 0;
            if (quantity > largest && !explained.get(t)) {
                second = Math.max(second, largest);
                largest = quantity;
                top = t;
            } else if (quantity > second) {
                second = quantity;
            }
        }
        double cap = ForecastConstants.OUTLIER_RATIO * second;
        if (sales < ForecastConstants.LEAST_SALES || largest <= cap) {
            return series;
        }
        notes.doubt(
                "one very large sale",
                "One %s sold %s, far above any other; the forecast counts it as %s.",
                period.toString(),
                Numbers.show(largest),
                Numbers.show(cap));
        double[] quantities = series.quantities();
        quantities[top] = cap;
        return series.withQuantities(quantities);
    }
}
