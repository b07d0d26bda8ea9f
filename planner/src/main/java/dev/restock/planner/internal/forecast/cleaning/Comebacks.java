package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.api.DemandSeries;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import java.io.Serializable;
import java.util.*;
import java.util.ArrayList;
import java.util.List;

/**
 * How often the items of a catalogue came back after an unusual silence.
 *
 * @param chances for each of {@link #YEARS}: how often an item that had been silent for so long sold in the next quarter,
 *     over how often it sold before
 * @param afterYears the chance that a rare seller which has been {@link #isForgotten forgotten} sells within a year
 */
public record Comebacks(List<Double> chances, double afterYears) implements Serializable {
    /** The lengths of silence that are told apart. */
    private static final double[] YEARS = {0, 1 / 12.0, 1 / 6.0, 1 / 3.0, 2 / 3.0, 4 / 3.0};

    /** The chances at those lengths where a catalogue shows none. */
    private static final double[] USUAL = {0.6, 0.5, 0.4, 0.2, 0.05, 0.02};

    /** Learns from the silences of a sample, those that last included. */
    public static Comebacks learn(List<DemandSeries> sample) {
        double[] returned = new double[YEARS.length];
        double[] silences = new double[YEARS.length];
        for (DemandSeries item : sample) {
            int perYear = item.periodsPerYear();
            int quarter = Math.max(1, perYear / 4);
            double[] sold = Silence.ordinarySales(item);
            for (Silence silence : Silence.unusual(sold, perYear)) {
                int noticed = 1;
                while (silence.from() + noticed < silence.to()
                        && !silence.before().rulesOut(noticed, ForecastConstants.SILENCE_SURPRISE)) {
                    noticed++;
                }
                for (int i = 0; i < YEARS.length; i++) {
                    int then = silence.from() + Math.max(noticed, (int) Math.round(YEARS[i] * perYear));
                    Silence.Stretch next = Silence.Stretch.of(sold, then, then + quarter);
                    boolean ofThisLength = i + 1 == YEARS.length || noticed < YEARS[i + 1] * perYear;
                    if (then <= silence.to() && next.periods() > 0 && ofThisLength) {
                        double weight = (double) next.periods() / quarter;
                        returned[i] +=
                                weight * next.frequency() / silence.before().frequency();
                        silences[i] += weight;
                    }
                }
            }
        }
        List<Double> chances = new ArrayList<>();

        for (int i = 0; i < YEARS.length; i++) {
            double usual = ForecastConstants.USUAL_SILENCES;
            chances.add(Math.min(1, (returned[i] + usual * USUAL[i]) / (silences[i] + usual)));
        }
        return new Comebacks(List.copyOf(chances), afterYears(sample));
    }

    /** Returns the chance after a silence of any length. Beyond the longest that is told apart, it falls in proportion. */
    double chanceAfter(double years) {
        for (int i = 1; i < YEARS.length; i++) {
            if (years < YEARS[i]) {
                double share = (years - YEARS[i - 1]) / (YEARS[i] - YEARS[i - 1]);
                return chances.get(i - 1) + share * (chances.get(i) - chances.get(i - 1));
            }
        }
        return chances.get(YEARS.length - 1) * YEARS[YEARS.length - 1] / years;
    }

    /** Returns whether a silence has lasted for years, and for longer than the item ever sold. Too few sales show it otherwise. */
    static boolean isForgotten(int idle, int active, int periodsPerYear) {
        return idle > Math.max(1, active) && idle >= ForecastConstants.MOST_IDLE_YEARS * periodsPerYear;
    }

    private static double afterYears(List<DemandSeries> sample) {
        double returns = ForecastConstants.USUAL_SILENCES * USUAL[USUAL.length - 1];
        double years = ForecastConstants.USUAL_SILENCES;
        for (DemandSeries item : sample) {
            int active = 0;
            int idle = 0;
            for (int t = 0; t < item.length(); t++) {
                if (active > 0 && item.isKnown(t) && isForgotten(idle, active, item.periodsPerYear())) {
                    years += 1.0 / item.periodsPerYear();
                    returns += item.quantity(t) > 0 ? 1 : 0;
                }
                if (item.quantity(t) > 0) {
                    active += idle + 1;
                    idle = 0;
                } else if (item.isKnown(t)) {
                    idle++;
                }
            }
        }
        return -Math.expm1(-returns / years);
    }
}
