package dev.restock.planner;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;

/** Generated weekly catalogues whose true demand is known. */
final class Catalogues {
    private Catalogues() {}

    /** Item i sells Poisson counts around {@code 5 + i % 40} units times the factor of the week. */
    static SalesHistory poisson(int items, int weeks, IntToDoubleFunction factor) {
        Well19937c random = new Well19937c(1);
        List<ItemHistory> histories = new ArrayList<>();
        for (int i = 0; i < items; i++) {
            double level = 5 + i % 40;
            histories.add(item(
                    "I" + i,
                    IntStream.range(0, weeks)
                            .mapToDouble(week -> new PoissonDistribution(
                                            random, level * factor.applyAsDouble(week), 1e-12, 1000)
                                    .sample())
                            .toArray()));
        }
        return SalesHistory.of(Period.WEEK, histories);
    }

    static ItemHistory item(String code, double... quantities) {
        return ItemHistory.of(ItemKey.of(code), "", quantities);
    }

    static SalesHistory of(ItemHistory... items) {
        return SalesHistory.of(Period.WEEK, List.of(items));
    }

    static double[] weeks(int count, IntToDoubleFunction quantity) {
        return IntStream.range(0, count).mapToDouble(quantity).toArray();
    }
}
