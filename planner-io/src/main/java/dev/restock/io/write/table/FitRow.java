package dev.restock.io.write.table;

import dev.restock.api.MixtureFit;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@code fit}.
 *
 * @param key which item
 * @param status how it fared
 * @param observations the size of its sample
 * @param fit present when the status is OK
 * @param note the fit's note, or the reason that there is no fit
 */
public record FitRow(
        ItemKey key,
        Status status,
        int observations,
        @Nullable MixtureFit fit,
        String note) {}
