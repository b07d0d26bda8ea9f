package dev.restock.web.internal.command;

import dev.restock.api.InputException;
import dev.restock.io.catalogue.internal.WorkspaceReader;
import dev.restock.io.reading.Reading;
import dev.restock.planner.Restock;
import dev.restock.planner.order.Orders;
import dev.restock.web.internal.week.StoredOrders;
import dev.restock.web.internal.workspace.WorkspaceException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The service behind {@code order --workspace}. */
public final class StoredProposals implements WorkspaceReader {
    @Override
    public Orders order(
            Path folder,
            Restock planner,
            Map<String, List<Path>> replacements,
            int horizonDays,
            Consumer<List<Reading>> readings) {
        Serving.quietLibraries();
        try {
            StoredOrders orders = StoredOrders.read(folder, planner, replacements, horizonDays);
            readings.accept(orders.readings());
            return orders;
        } catch (WorkspaceException e) {
            throw new InputException("", "", String.valueOf(e.getMessage()));
        }
    }
}
