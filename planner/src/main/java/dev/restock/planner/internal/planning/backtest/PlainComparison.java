package dev.restock.planner.internal.planning.backtest;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.forecast.sampling.CatalogueSample;
import dev.restock.planner.internal.planning.backtest.PlainReplay.Outcome;
import dev.restock.planner.internal.support.ItemWorkers;
import dev.restock.planner.internal.support.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Restock's stock beside the plain rule's, with the one z for all items that served as much in hindsight. */
final class PlainComparison {
    private static final int SAMPLE_SIZE = 2000;
    private static final double LEAST_Z = -5;
    private static final double MOST_Z = 25;
    private static final int HALVINGS = 8;

    /** Hindsight alone is worth a few percent of stock. */
    private static final double CLEARLY_MORE = 1.05;

    /** An item's two replays, with what a unit counts as when it is served and when it is in stock. */
    record Item(ItemKey key, Outcome own, PlainReplay plain, double serviceWeight, double stockWeight) {
        Outcome weigh(Outcome units) {
            return new Outcome(serviceWeight * units.served(), stockWeight * units.stock());
        }
    }

    private PlainComparison() {}

    /** Returns the ratio in a sentence, and a warning if the plain rule did clearly better; nothing if nothing was served. */
    static List<Message> describe(List<Item> all, boolean inMoney, boolean hasGoal, ItemWorkers workers) {
        List<Item> items = all.size() > SAMPLE_SIZE ? sample(all, workers) : all;
        Outcome own = total(items, Item::own, workers);
        if (own.served() == 0) {
            return List.of();
        }
        double stock = stockToServe(own.served(), items, workers);
        String rule = "the plain rule (mean demand + z standard deviations, with one z for all items)";
        if (stock == Double.POSITIVE_INFINITY) {
            return List.of(Message.of("No z up to %.0f let %s deliver Restock's fill rate.", MOST_Z, rule));
        }
        if (stock == 0) {
            return List.of(Message.of("Restock's fill rate took no stock under %s, so there is no ratio.", rule));
        }
        Message ratio = Message.of(
                "At the same delivered fill rate, Restock's reorder points held %.2f times the stock, in %s, of %s.",
                own.stock() / stock, inMoney ? "money" : "units", rule);
        if (own.stock() <= CLEARLY_MORE * stock) {
            return List.of(ratio);
        }
        String advice = hasGoal
                ? "Check the items with the most stock, and any targets of their own."
                : "A target for each item costs stock. If only the total matters, {catalogue_fill_rate} lets Restock move service between items.";
        return List.of(
                ratio,
                Message.of(
                        "Warning: on these sales the plain rule needed %.0f%% less stock than Restock. Its z was picked in hindsight, and it promises no single item anything. "
                                + advice,
                        100 * (1 - stock / own.stock())));
    }

    /** Returns the plain rule's stock where it serves so much, or infinity if it never does. */
    private static double stockToServe(double served, List<Item> items, ItemWorkers workers) {
        Function<Double, Outcome> at = z -> total(items, item -> item.plain.run(z), workers);
        // Sums of the same units can differ in their last digits.
        double enough = served * (1 - 1e-9);
        double low = LEAST_Z;
        double high = MOST_Z;
        Outcome below = at.apply(low);
        Outcome above = at.apply(high);
        if (below.served() >= enough || above.served() < enough) {
            return below.served() >= enough ? below.stock() : Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double z = (low + high) / 2;
            Outcome middle = at.apply(z);
            if (middle.served() >= enough) {
                high = z;
                above = middle;
            } else {
                low = z;
                below = middle;
            }
        }
        double share = Math.min(1, (served - below.served()) / (above.served() - below.served()));
        return below.stock() + share * (above.stock() - below.stock());
    }

    /** Draws items, those with much of the service or the stock more often, and weighs each by how many it stands for. */
    private static List<Item> sample(List<Item> all, ItemWorkers workers) {
        Outcome whole = total(all, Item::own, workers);
        List<Item> drawn = new ArrayList<>();
        for (Item item : all) {
            Outcome own = item.weigh(item.own);
            double shares = 1.0 / all.size()
                    + own.served() / Math.max(whole.served(), Double.MIN_NORMAL)
                    + own.stock() / Math.max(whole.stock(), Double.MIN_NORMAL);
            double chance = Math.min(1, SAMPLE_SIZE * shares / 3);
            if (CatalogueSample.drawOf(item.key) < chance) {
                drawn.add(new Item(
                        item.key, item.own, item.plain, item.serviceWeight / chance, item.stockWeight / chance));
            }
        }
        return drawn;
    }

    private static Outcome total(List<Item> items, Function<Item, Outcome> replay, ItemWorkers workers) {
        return workers.map(items.size(), i -> items.get(i).weigh(replay.apply(items.get(i)))).stream()
                .reduce(Outcome.NONE, Outcome::plus);
    }
}
