package dev.restock.planner.fields;

import dev.restock.api.Numbers;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * An all-units price.
 *
 * @param quantity the least lot that gets it
 * @param price for each unit of such a lot
 */
public record PriceBreak(double quantity, double price) implements Serializable {
    static List<PriceBreak> parseAll(String text) {
        List<PriceBreak> breaks = Numbers.parseList(text, 2, "quantity:price").stream()
                .map(entry -> new PriceBreak(entry[0], entry[1]))
                .sorted(Comparator.comparingDouble(PriceBreak::quantity))
                .toList();
        for (int i = 0; i < breaks.size(); i++) {
            PriceBreak entry = breaks.get(i);
            if (entry.quantity < 0 || entry.price <= 0 || Math.max(entry.quantity, entry.price) > 1e15) {
                throw new IllegalArgumentException(
                        "each entry needs a quantity from 0 and a price above 0, both at most 1e15. Write them like 0:10|500:9.5.");
            }
            if (i > 0 && entry.quantity == breaks.get(i - 1).quantity) {
                throw new IllegalArgumentException(
                        "quantity " + Numbers.show(entry.quantity) + " has two prices. Keep one.");
            }
        }
        return breaks;
    }
}
