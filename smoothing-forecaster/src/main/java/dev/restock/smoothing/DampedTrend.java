package dev.restock.smoothing;

/**
 * A straight line through an item's last year, which flattens as it is carried on (Gardner and McKenzie, 1985): h
 * periods ahead it is {@code end + slope (φ + φ² + ... + φ^h)}. Most items only wander, and a trend fitted to those does
 * harm. So it takes the place of the smoothed level only as far as its slope stands out from a wandering level.
 *
 * @param end the line at the last past period
 * @param credibility from 0 to 1: its weight against the smoothed level
 * @param damping φ
 */
record DampedTrend(double end, double slope, double credibility, double damping) {
    private static final DampedTrend NONE = new DampedTrend(0, 0, 0, 0);

    /** A least-squares line, with the t statistic of its slope. */
    private record Line(double end, double slope, double statistic, int points) {}

    static DampedTrend of(AdjustedSeries series) {
        int perYear = series.item().periodsPerYear();
        int first = Math.max(0, series.length() - Math.max(perYear, 2 * SmoothingConstants.LEAST_TREND_PERIODS));
        while (first < series.length() && !series.isOrdinary(first)) {
            first++;
        }
        Line whole = fit(series, first);
        double credibility = 1 - Math.pow(SmoothingConstants.TREND_EVIDENCE / whole.statistic, 2);
        if (whole.points < SmoothingConstants.LEAST_TREND_PERIODS || !(credibility > 0)) {
            return NONE;
        }
        // A step, or growth that has stopped, has no slope in the later half.
        Line later = fit(series, (first + series.length()) / 2);
        double agreement =
                Math.max(0, Math.min(1, SmoothingConstants.LATER_SLOPE_TOLERANCE * later.slope / whole.slope));
        return new DampedTrend(
                Math.max(0, (whole.end + later.end) / 2),
                whole.slope,
                credibility * agreement,
                Math.pow(SmoothingConstants.TREND_LEFT_AFTER_A_YEAR, 1.0 / perYear));
    }

    /** Residuals with the autocorrelation ρ count as (1 - ρ) / (1 + ρ) as many independent ones. */
    private static Line fit(AdjustedSeries series, int first) {
        double weights = 0;
        double times = 0;
        double sold = 0;
        int points = 0;
        for (int t = first; t < series.length(); t++) {
            if (series.isOrdinary(t)) {
                weights += series.indices()[t];
                times += series.indices()[t] * t;
                sold += series.item().quantity(t);
                points++;
            }
        }
        if (points < 3) {
            return new Line(0, 0, 0, points);
        }
        double middle = times / weights;
        double mean = sold / weights;
        double spread = 0;
        double cross = 0;
        for (int t = first; t < series.length(); t++) {
            if (series.isOrdinary(t)) {
                spread += series.indices()[t] * (t - middle) * (t - middle);
                cross += (t - middle) * series.item().quantity(t);
            }
        }
        double slope = cross / spread;
        double squares = 1e-18 * mean * mean;
        double lagged = 0;
        double previous = 0;
        for (int t = first; t < series.length(); t++) {
            if (series.isOrdinary(t)) {
                double index = series.indices()[t];
                double residual =
                        (series.item().quantity(t) - index * (mean + slope * (t - middle))) / Math.sqrt(index);
                squares += residual * residual;
                lagged += residual * previous;
                previous = residual;
            }
        }
        double correlation = Math.max(0, lagged / squares);
        double statistic =
                Math.abs(slope) * Math.sqrt(spread * (points - 2) / squares * (1 - correlation) / (1 + correlation));
        return new Line(mean + slope * (series.length() - 1 - middle), slope, statistic, points);
    }

    /** Returns the level in a coming period, counted from 0. A falling line stops at half of the smoothed level. */
    double level(double smoothed, int period) {
        if (credibility == 0) {
            return smoothed;
        }
        double line = end + slope * damping * (1 - Math.pow(damping, period + 1)) / (1 - damping);
        return smoothed + credibility * (Math.max(line, smoothed / 2) - smoothed);
    }
}
