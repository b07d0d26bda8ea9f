package dev.restock.cli;

import dev.restock.cli.internal.terminal.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Runs the usual commands on a few generated items. The launcher lists the classes that this loads and stores them in
 * a class data archive, from which later runs start faster. A command that fails for lack of a plugin is passed over.
 */
final class TrainingRun {
    /** File names are relative to a temporary folder. */
    static final List<String> CALLS = List.of(
            "plan sales.csv --lead-time-days 14",
            "plan weeks.csv --lead-time-days 14 --output plan.csv",
            "plan sales.csv --items items.csv --settings settings.toml --output plan.xlsx --report plan.html",
            "order sales.csv --items items.csv --settings settings.toml",
            "solve items.csv --demand-mean 9 --demand-sd 3 --settings settings.toml --output solved.csv");

    private static final int ITEMS = 14;
    private static final LocalDate FIRST_MONDAY = LocalDate.of(2024, 1, 1);

    /** Enough for a yearly pattern to be looked for. */
    private static final int WEEKS = 110;

    private TrainingRun() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("restock");
        try {
            writeInputs(folder);
            CALLS.forEach(call -> Main.run(Console.system(), arguments(call, folder)));
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    static String[] arguments(String call, Path folder) {
        return Stream.of(call.split(" ", -1))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
    }

    /** Levels run from below one a week to hundreds, so that several demand models are chosen. Some items are new, pause or stop. */
    static void writeInputs(Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder sales = new StringBuilder("item,date,quantity\n");
        StringBuilder items = new StringBuilder("item,unit_cost,lead_time_days,on_hand\n");
        StringBuilder weeks = new StringBuilder("item");
        for (int week = 0; week < WEEKS; week++) {
            weeks.append("," + FIRST_MONDAY.plusWeeks(week));
        }
        for (int item = 0; item < ITEMS; item++) {
            weeks.append("\nA" + item);
            items.append("A" + item + ",2.5,14," + item + "\n");
            for (int week = 0; week < WEEKS; week++) {
                long quantity = (long) (rate(item, week) * random.nextExponential());
                sales.append("A" + item + "," + FIRST_MONDAY.plusWeeks(week) + "," + quantity + "\n");
                weeks.append("," + quantity);
            }
        }
        Files.writeString(folder.resolve("sales.csv"), sales);
        Files.writeString(folder.resolve("weeks.csv"), weeks + "\n");
        Files.writeString(folder.resolve("items.csv"), items);
        Files.writeString(
                folder.resolve("settings.toml"), "order_cost = 20\nholding_rate = 0.25\nlost_sale_cost = 3\n");
    }

    private static double rate(int item, int week) {
        return switch (item) {
            case 0 -> week < WEEKS - 6 ? 0 : Math.pow(9, week + 7 - WEEKS);
            case 1 -> week < WEEKS - 12 ? 30 : 0;
            case 2 -> week / 12 == 7 ? 0 : 30;
            case 3 -> week % 3 == 0 ? 5000 : 50;
            default -> Math.pow(2, item - 4);
        };
    }
}
