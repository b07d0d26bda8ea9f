package dev.restock.io.catalogue.internal;

import dev.restock.api.InputException;
import dev.restock.io.catalogue.Inspection;
import dev.restock.io.reading.Reading;
import dev.restock.planner.Restock;
import dev.restock.planner.order.Orders;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gives {@code order --workspace} what the page proposes. The module of the page provides it as a service. */
public interface WorkspaceReader {
    /**
     * Works out the orders with the buyer's edits, and changes nothing in the folder.
     *
     * @param replacements files that stand in for the stored ones, by their {@link Inspection#KINDS kinds}
     * @param readings is told how each table was read
     * @throws InputException if the folder holds no workspace that can be planned
     */
    Orders order(
            Path folder,
            Restock planner,
            Map<String, List<Path>> replacements,
            int horizonDays,
            Consumer<List<Reading>> readings);
}
