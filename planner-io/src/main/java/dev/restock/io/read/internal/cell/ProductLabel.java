package dev.restock.io.read.internal.cell;

/**
 * An item's code, and the name that some systems write into the same cell, as in {@code [COF-101] Coffee no. 1}.
 *
 * @param name empty if the cell is only a code
 */
public record ProductLabel(String code, String name) {
    public static ProductLabel of(String cell) {
        int close = cell.startsWith("[") ? cell.indexOf("] ") : -1;
        return close < 2
                ? new ProductLabel(cell, "")
                : new ProductLabel(
                        cell.substring(1, close).strip(),
                        cell.substring(close + 2).strip());
    }
}
