package dev.restock.cli.internal.input;

import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.planner.request.PlanRequest;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** The limit on today's orders, for the commands that decide them. */
public final class OrderBudgetOption {
    @Mixin
    private CommandSpec budget = OptionGroups.of(List.of(TextOptions.ORDER_BUDGET));

    public PlanRequest addTo(Catalogue catalogue) {
        PlanRequest request = catalogue.request();
        Double amount = OptionGroups.given(budget).orderBudget();
        return amount == null
                ? request
                : request.toBuilder().orderBudget(amount).build();
    }
}
