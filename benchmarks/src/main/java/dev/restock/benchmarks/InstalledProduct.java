package dev.restock.benchmarks;

import dev.restock.api.DemandModel;
import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.PluginException;
import dev.restock.api.Values;
import dev.restock.planner.Restock;

/** The installed product, as the benchmarks reach it. */
final class InstalledProduct {
    static final Restock RESTOCK = Restock.load();

    private InstalledProduct() {}

    static DemandModel model(String name) {
        return RESTOCK.plugins().all(DemandModel.class).stream()
                .filter(model -> model.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new PluginException(name, "is not installed. Give its jar with --plugin-path."));
    }

    /** Reads {@code field=value} pairs that are separated by spaces. */
    static Values values(String pairs) {
        Values.Builder values = Values.builder();
        for (String pair : pairs.strip().split(" +", -1)) {
            String[] parts = pair.split("=", 2);
            Field<?> field = RESTOCK.fields().stream()
                    .filter(known -> parts.length == 2 && known.name().equals(parts[0]))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "", "", "'" + pair + "' does not set a known field. Write field=value."));
            values.parse(field, parts[1]);
        }
        return values.build();
    }
}
