package dev.restock.planner.internal.forecast;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import java.util.List;
import java.util.Locale;

/** The small summary of a catalogue that, with an item's own history, gives its forecast. */
public final class Forecaster {
    private final Period period;
    private final Seasons seasons;
    private final Smoothing smoothing;
    private final Spreads spreads;

    private Forecaster(Period period, Seasons seasons, Smoothing smoothing, Spreads spreads) {
        this.period = period;
        this.seasons = seasons;
        this.smoothing = smoothing;
        this.spreads = spreads;
    }

    /** Learns from a sample of the catalogue, for the span that is usual in it. */
    public static Forecaster learn(Period period, int length, List<ItemHistory> items, Span span) {
        List<ItemHistory> sample = items.stream().map(OneOff::cut).toList();
        Seasons seasons = Seasons.learn(period, length, sample);
        Smoothing smoothing = Smoothing.choose(sample, seasons, span, period);
        Forecaster unpooled = new Forecaster(period, seasons, smoothing, Spreads.NONE);
        List<Errors> errors = sample.stream()
                .map(item -> unpooled.track(item, span).errors(length))
                .toList();
        return new Forecaster(period, seasons, smoothing, Spreads.learn(errors));
    }

    public Track track(ItemHistory item, Span span) {
        return new Track(OneOff.cut(item), this, span);
    }

    /** Returns one sentence on the level and the seasons. */
    public String describe() {
        String level = smoothing.fast() == 0
                ? "all " + period + "s count alike in an item's level"
                : String.format(
                        Locale.ROOT,
                        "the latest %s makes up %.0f%% of an item's level",
                        period,
                        Math.max(1, 50 * (smoothing.fast() + smoothing.slow())));
        List<String> shared = seasons.shared();
        String pattern = shared.isEmpty()
                ? "no repeating pattern is shared by the catalogue"
                : "the catalogue has a " + String.join(" and a ", shared) + " pattern, which is applied";
        return "Forecast: " + level + "; " + pattern + ".";
    }

    Period period() {
        return period;
    }

    Seasons seasons() {
        return seasons;
    }

    Smoothing smoothing() {
        return smoothing;
    }

    Spreads spreads() {
        return spreads;
    }
}
