package dev.restock.api;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a {@link Forecaster} learned. It is immutable, does not grow with the catalogue, and may go to another machine. */
public interface ForecastModel extends Serializable {
    /**
     * Returns an item's demand in each of the periods after its series. The item need not be one of the sample, and
     * its series may be shorter than theirs.
     *
     * @param periods how many; 1 or more
     * @return null only for an item without a sale, unless something such as its category stands in
     */
    @Nullable
    DemandForecast forecast(DemandSeries item, int periods);

    /** Returns what was learned, in a sentence or two for the summary. */
    String describe();
}
