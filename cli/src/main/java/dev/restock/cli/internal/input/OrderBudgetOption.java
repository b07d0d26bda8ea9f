package dev.restock.cli.internal.input;

import dev.restock.api.InputException;
import dev.restock.api.Numbers;
import dev.restock.planner.request.PlanRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limit on today's orders, for the commands that decide them. */
public final class OrderBudgetOption {
    private static final String FLAG = "--order-budget";

    @Option(names = FLAG, paramLabel = "AMOUNT", description = "The most that today's orders may be worth.")
    private @Nullable String amount;

    public PlanRequest addTo(PlanRequest request) {
        if (amount == null) {
            return request;
        }
        try {
            return request.toBuilder().orderBudget(Numbers.parse(amount)).build();
        } catch (IllegalArgumentException e) {
            throw new InputException("", FLAG, String.valueOf(e.getMessage()));
        } catch (InputException e) {
            throw new InputException("", FLAG, e.problem());
        }
    }
}
