package dev.restock.benchmarks.service;

import dev.restock.benchmarks.service.HeldOutSales.DataSet;
import dev.restock.planner.Restock;
import dev.restock.planner.history.Period;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints each set's delivered fill rate and stock. Its arguments are the data's folder, and any sets to keep to. With {@code --money}, the target is the catalogue's and stock counts at its price. With {@code --units} it is the catalogue's too, and all prices are equal. */
public final class ServiceScores {
    static final List<DataSet> SETS = List.of(
            new DataSet("retail", "online-retail-weekly", Period.WEEK, 0, 2, 4),
            new DataSet("uci", "uci-weekly", Period.WEEK, 0, 2, 4),
            new DataSet("carparts", "carparts", Period.MONTH, 0, 2, 3),
            new DataSet("hospital", "hospital", Period.MONTH, 0, 1, 2),
            new DataSet("jewelry", "jewelry", Period.WEEK, 0, 2, 4),
            new DataSet("vn2", "vn2", Period.WEEK, 0, 2, 4),
            new DataSet("juice", "juice", Period.WEEK, 0, 2, 4),
            new DataSet("m5", "m5", Period.DAY, 0, 7, 14),
            new DataSet("raf", "raf", Period.MONTH, 0, 3, 6),
            new DataSet("favorita", "favorita-stores", Period.WEEK, 0, 2, 4),
            new DataSet("retail-27", "online-retail-weekly", Period.WEEK, 27, 2, 4),
            new DataSet("carparts-30", "carparts", Period.MONTH, 30, 2, 3),
            new DataSet("raf-54", "raf", Period.MONTH, 54, 3, 6),
            new DataSet("raf-30", "raf", Period.MONTH, 30, 3, 6),
            new DataSet("m5-365", "m5", Period.DAY, 365, 7, 14),
            new DataSet("hospital-24", "hospital", Period.MONTH, 24, 1, 2),
            new DataSet("jewelry-52", "jewelry", Period.WEEK, 52, 2, 4),
            new DataSet("vn2-104", "vn2", Period.WEEK, 104, 2, 4),
            new DataSet("juice-60", "juice", Period.WEEK, 60, 2, 4));

    private ServiceScores() {}

    public static void main(String[] args) throws IOException {
        Restock restock = Restock.load();
        List<String> wanted = new ArrayList<>(List.of(args));
        boolean units = wanted.remove("--units");
        boolean money = wanted.remove("--money");
        Path folder = Path.of(wanted.remove(0));
        for (DataSet set : SETS) {
            if (wanted.isEmpty() || wanted.contains(set.name())) {
                HeldOutSales sales = HeldOutSales.read(folder, set);
                PlanScore score = PlanScore.of(units ? sales.withEqualPrices() : sales, restock, money || units);
                System.out.printf(Locale.ROOT, "%-12s %.4f %.4f%n", set.name(), score.delivered(), score.stock());
            }
        }
    }
}
