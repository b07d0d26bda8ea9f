package dev.restock.planner.internal.forecast;

import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Forecaster;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.PlanningCalendar;
import dev.restock.planner.internal.forecast.cleaning.CatalogueEnd;
import dev.restock.planner.internal.forecast.cleaning.Comebacks;
import dev.restock.planner.internal.forecast.cleaning.HistoryCleaner;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.support.Message;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each forecaster in use has learned, by its name, with the calendar and the periods that it left out. */
public record CatalogueForecast(
        PlanningCalendar calendar,
        List<CatalogueEnd.Doubt> doubts,
        Comebacks comebacks,
        Map<String, ForecastModel> models)
        implements Serializable {
    public CatalogueForecast {
        models = Collections.unmodifiableMap(new TreeMap<>(models));
    }

    /** Has each forecaster that one of the items names learn from all those that have sold. */
    public static CatalogueForecast learn(
            InstalledPlugins installed,
            PlanningCalendar calendar,
            List<CatalogueItem> sample,
            ForecastHorizon horizon) {
        List<DemandSeries> read = HistoryCleaner.seriesOf(
                sample.stream()
                        .filter(item -> item.history().known().length > 0)
                        .toList(),
                calendar);
        List<CatalogueEnd.Doubt> doubts = CatalogueEnd.doubts(read);
        List<DemandSeries> series = read.stream()
                .map(item -> HistoryCleaner.cleanToLearn(item, doubts, calendar.period()))
                .toList();
        Map<String, ForecastModel> models = new TreeMap<>();
        for (DemandSeries item : series) {
            Forecaster forecaster = installed.forecaster(item.fields());
            models.computeIfAbsent(forecaster.name(), name -> forecaster.learn(series, horizon));
        }
        return new CatalogueForecast(calendar, doubts, Comebacks.learn(read), models);
    }

    /** Returns sentences on what was learned and left out. */
    public List<Message> summary() {
        List<Message> summary = new ArrayList<>();
        doubts.forEach(doubt -> summary.add(HistoryCleaner.describe(doubt, calendar.period())));
        models.values().forEach(model -> summary.add(Message.of("%s", model.describe())));
        return summary;
    }

    /** A forecaster that no item of the sample names learns from the one item; null if that has no sale either. */
    @Nullable
    ForecastModel modelOf(Forecaster forecaster, DemandSeries item, ForecastHorizon horizon) {
        ForecastModel model = models.get(forecaster.name());
        return model != null || !hasSold(item) ? model : forecaster.learn(List.of(item), horizon);
    }

    static boolean hasSold(DemandSeries item) {
        return item.edges().unfinishedQuantity() > 0
                || IntStream.range(0, item.length()).anyMatch(t -> item.quantity(t) > 0);
    }
}
