import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Writes the sales of a made-up coffee and tea shop: {@code java GenerateSales.java sales.csv week-2/sales.csv}. */
public class GenerateSales {
    private static final LocalDate FIRST_MONDAY = LocalDate.of(2024, 1, 1);
    private static final int WEEKS = 104;
    private static final Random RANDOM = new Random(7);

    /** Units sold in a week, counted from 0. */
    interface Demand {
        double in(int week);
    }

    record Item(String code, String name, Demand demand) {}

    private static final List<Item> ITEMS = List.of(
            new Item("COF-101", "House blend beans 1 kg", week -> around(120, 0.18)),
            new Item("COF-102", "Espresso beans 1 kg", week -> around(85, 0.22)),
            new Item("COF-103", "Decaf beans 500 g", week -> around(22, 0.3)),
            new Item("COF-104", "Single origin 250 g", week -> around(18 + 0.35 * week, 0.25)),
            new Item("COF-105", "Office pack 5 kg", week -> twoHumped(12, 58, 0.3)),
            new Item("COF-106", "Cold brew bags", week -> around(30 * season(week, 28, 0.8), 0.25)),
            new Item("TEA-201", "Breakfast tea 250 g", week -> around(48 * season(week, 50, 0.25), 0.22)),
            new Item("TEA-202", "Sencha 100 g", week -> around(16, 0.35)),
            new Item("TEA-203", "Winter spice tea 100 g", week -> around(20 * season(week, 49, 0.9), 0.25)),
            new Item("TEA-204", "Matcha 40 g", week -> week < 84 ? 0 : around(14, 0.3)),
            new Item("TEA-205", "Smoked tea 100 g", week -> week < 45 ? around(9 - week / 5.0, 0.4) : 0),
            new Item("KIT-301", "Paper filters (100)", week -> around(64, 0.25)),
            new Item("KIT-302", "Glass teapot", week -> around(9 * season(week, 49, 0.5), 0.35)),
            new Item("KIT-303", "Hand grinder", week -> around(6, 0.45)),
            new Item("KIT-304", "Stoneware mug", week -> twoHumped(20, 70, 0.2)),
            new Item("KIT-305", "Espresso machine", week -> rarely(0.35, 2)),
            new Item("SPR-401", "Grinder burr set", week -> rarely(0.2, 3)),
            new Item("SPR-402", "Group head gasket", week -> rarely(0.25, 12)),
            new Item("SWT-501", "Almond biscotti", week -> around(55 * season(week, 50, 0.3), 0.25)),
            new Item("SWT-502", "Drinking chocolate 500 g", week -> around(26 * season(week, 52, 0.6), 0.25)));

    private static double around(double mean, double variation) {
        return mean * (1 + variation * RANDOM.nextGaussian());
    }

    /** Quiet weeks, and weeks with a trade order. */
    private static double twoHumped(double low, double high, double shareHigh) {
        return (RANDOM.nextDouble() < shareHigh ? high : low) + 5 * RANDOM.nextGaussian();
    }

    private static double rarely(double chance, int most) {
        return RANDOM.nextDouble() < chance ? 1 + RANDOM.nextInt(most) : 0;
    }

    private static double season(int week, int peakWeek, double swing) {
        return 1 + swing * StrictMath.cos(2 * Math.PI * (week - peakWeek) / 52);
    }

    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]), 0, WEEKS);
        if (args.length > 1) {
            write(Path.of(args[1]), WEEKS, WEEKS + 1);
        }
    }

    private static void write(Path file, int firstWeek, int endWeek) throws IOException {
        List<String> lines = new ArrayList<>();
        for (int week = firstWeek; week < endWeek; week++) {
            for (Item item : ITEMS) {
                long units = Math.round(item.demand().in(week));
                // The first item sells on every Monday and Sunday, so the file holds whole weeks.
                if (item == ITEMS.get(0)) {
                    sell(lines, 7 * week, item, units / 2);
                    sell(lines, 7 * week + 6, item, units - units / 2);
                } else {
                    int weekday = RANDOM.nextInt(7);
                    sell(lines, week == 0 ? 0 : 7 * week + weekday, item, units);
                }
            }
        }
        Collections.sort(lines);
        Files.writeString(file, "date,item,description,quantity\n" + String.join("", lines));
    }

    private static void sell(List<String> lines, int day, Item item, long units) {
        if (units > 0) {
            lines.add(FIRST_MONDAY.plusDays(day) + "," + item.code() + "," + item.name() + "," + units + "\n");
        }
    }
}
