package dev.restock.planner.internal.ordering.projection;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.forecast.ComingDemand;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.model.problem.CertainDemand;
import dev.restock.planner.internal.model.problem.DemandReader;
import dev.restock.planner.internal.model.stock.Batch;
import dev.restock.planner.internal.model.stock.StockState;
import java.lang.ref.WeakReference;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An item's calibrated demand between any two times, which are counted in days from the start of today. */
public final class DemandAhead {
    /** No forecast says anything about a time further off than this. */
    public static final double LONGEST_DAYS = 730;

    /** Halving two years this often leaves a few minutes. */
    private static final int HALVINGS = 18;
    /** The level is wholly in doubt where two windows' demands have one over this as their correlation. Fitted to real sales. */
    private static final double DOUBT_PER_CORRELATION = 1.5;

    private final ForecastedItem forecast;
    private final ComingDemand coming;
    private final DoubleUnaryOperator periodsUntil;

    /** Weak, since a replay holds a whole catalogue's items. No answer depends on it. */
    private WeakReference<@Nullable Tabulated> lastTable = new WeakReference<>(null);

    private record Tabulated(double from, double to, LossTable table) {}

    public DemandAhead(ForecastedItem forecast, double calibrationFactor) {
        this.forecast = forecast;
        this.coming = forecast.coming(calibrationFactor);
        this.periodsUntil = forecast.calendar().periodsUntil();
    }

    private double periods(double days) {
        return periodsUntil.applyAsDouble(days);
    }

    public double mean(double from, double to) {
        return to > from ? coming.mean(periods(from), periods(to)) : 0;
    }

    public double variance(double from, double to) {
        return to > from ? coming.variance(periods(from), periods(to)) : 0;
    }

    /** Returns how far the level of demand is in doubt, from 0 to 1, by two windows of some days that follow a time. */
    public double levelDoubt(double from, double days) {
        double first = variance(from, from + days);
        double second = variance(from + days, from + 2 * days);
        double covariance = (variance(from, from + 2 * days) - first - second) / 2;
        return first * second > 0
                ? Math.max(0, Math.min(1, DOUBT_PER_CORRELATION * covariance / Math.sqrt(first * second)))
                : 0;
    }

    public LeadTimeDemand between(double from, double to) {
        return distribution(to - from, mean(from, to), variance(from, to));
    }

    /** Returns the losses of {@link #between}. The last table is kept, since one review's window starts where that of the one before ends. */
    LossTable tableBetween(double from, double to) {
        Tabulated known = lastTable.get();
        if (known == null || known.from != from || known.to != to) {
            known = new Tabulated(from, to, LossTable.of(between(from, to), wholeUnits()));
            lastTable = new WeakReference<>(known);
        }
        return known.table;
    }

    /**
     * Returns the demand of a stretch that is to be added to the rest of the time until {@code end} as if the two were
     * independent. They are not, since the level's error is common to both, so the stretch takes their covariance. Every
     * sum of stretches that reaches {@code end} then has its true variance, and those sums decide the stock there.
     */
    LeadTimeDemand leadingTo(double end, double from, double to) {
        double own = variance(from, to);
        return distribution(to - from, mean(from, to), Math.max(own, variance(from, end) - variance(to, end)));
    }

    /** Returns demand with these moments over some days, in the item's demand model. */
    public LeadTimeDemand distribution(double days, double mean, double variance) {
        double periods = forecast.parameters().periods(days);
        return mean > 0 && periods > 0
                ? DemandReader.scaled(forecast.model().shape(), mean / periods, Math.sqrt(variance / periods))
                        .over(periods)
                : new CertainDemand(0);
    }

    /** Returns the net stock at a time, after its arrivals, if demand is just as expected. */
    public double stockAt(double time, StockState state, double waitingShare) {
        return state.advance(time, this::mean, waitingShare).state().positionBy(time);
    }

    /** Returns the demand until a time that finds no stock, if it is just as expected. */
    public double shortageUntil(double time, StockState state) {
        return state.advance(time, this::mean, 0).lost();
    }

    /** Returns the state without what is expected to spoil, as far as a forecast reaches. */
    public StockState sellable(StockState state) {
        return state.sellable(state.day() + LONGEST_DAYS, this::mean, 0);
    }

    /** Returns the first time at which expected demand finds no stock, or infinity if that is years away. */
    public double runsOut(StockState state) {
        StockState fresh = sellable(state);
        double units = fresh.net();
        for (Batch delivery : fresh.onOrder()) {
            if (delivery.arrival() > state.day() && mean(state.day(), delivery.arrival()) > units) {
                break;
            }
            units += delivery.units();
        }
        return timeToSell(state.day(), units);
    }

    /** Returns the time at which expected demand since {@code from} exceeds some units; infinite if that takes years. */
    public double timeToSell(double from, double units) {
        return units < 0 ? from : timeWhen(from, days -> mean(from, from + days) > units);
    }

    /** Returns the first time after {@code from} at which a condition on the days since then holds, or infinity. */
    public static double timeWhen(double from, DoublePredicate holds) {
        if (!holds.test(LONGEST_DAYS)) {
            return Double.POSITIVE_INFINITY;
        }
        double low = 0;
        double high = LONGEST_DAYS;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return from + high;
    }

    public boolean wholeUnits() {
        return forecast.wholeUnits();
    }
}
