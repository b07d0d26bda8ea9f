package dev.restock.planner.internal.catalogue;

import dev.restock.planner.request.Receipt;
import dev.restock.planner.request.StockRow;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the tables of supply say of one item.
 *
 * @param sources at least one, and first the one that the item's fields are for
 * @param stock its rows; empty if {@code on_hand} stands for them
 * @param receipts of its code, from any supplier
 * @param lotShare its location's share of the sales of its code, where locations share a least lot or a price break; else 1
 */
public record ItemSupply(List<Source> sources, List<StockRow> stock, List<Receipt> receipts, double lotShare)
        implements Serializable {
    public Source source() {
        return sources.get(0);
    }

    /** Takes one of these sources. */
    @SuppressWarnings("ReferenceEquality") // comparing all fields of every pair of an item's offers is slow
    ItemSupply from(Source chosen) {
        return new ItemSupply(
                Stream.concat(Stream.of(chosen), sources.stream().filter(other -> other != chosen))
                        .toList(),
                stock,
                receipts,
                lotShare);
    }
}
