package dev.restock.planner.internal.allocation;

import dev.restock.planner.internal.frontier.Frontier;
import dev.restock.planner.internal.sums.ExactSum;
import java.io.Serializable;

/** The value of stock and the loss of many items, or a change in them. */
record Position(ExactSum stockValue, ExactSum loss) implements Serializable {
    static final Position ZERO = new Position(ExactSum.ZERO, ExactSum.ZERO);

    Position plus(double moreValue, double moreLoss) {
        return new Position(stockValue.plus(moreValue), loss.plus(moreLoss));
    }

    Position plus(Position other) {
        return new Position(stockValue.plus(other.stockValue), loss.plus(other.loss));
    }

    /** Moves one item. Adding and taking away the very terms keeps the sum that of the options that are held. */
    Position moved(Frontier.Option from, Frontier.Option to) {
        return new Position(
                stockValue.plus(to.stockValue()).minus(from.stockValue()),
                loss.plus(to.loss()).minus(from.loss()));
    }
}
