package dev.restock.planner.request;

import dev.restock.api.InputException;
import dev.restock.api.Numbers;
import java.io.Serializable;

/**
 * One line of a kit's contents. A kit's sales are demand for its parts, and the kit is not bought.
 *
 * @param kit its code
 * @param item the part's code, which may be another kit's
 * @param quantity units of the part in one kit, above 0
 */
public record KitPart(String kit, String item, double quantity) implements Serializable {
    /** Checks the quantity. */
    public KitPart {
        if (!(quantity > 0 && quantity <= 1e9)) {
            throw new InputException(
                    "",
                    "quantity",
                    Numbers.show(quantity) + " is not above 0 and at most 1e9. Give the units in one kit.");
        }
    }
}
