package dev.restock.planner;

import static dev.restock.planner.Catalogues.item;
import static dev.restock.planner.Catalogues.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Replay;
import dev.restock.planner.result.Replay.Strategy;
import dev.restock.planner.result.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestTest {
    private static final Values WEEKLY = Items.of("lead_time_days=14 review_days=7");

    /** Stock follows from the plans and from sales so far, so it can differ only if a plan saw what came later. */
    @ParameterizedTest
    @ValueSource(ints = {81, 89, 99, 111})
    void noLaterSaleLeaksIntoAPlan(int changedFrom) {
        SalesHistory real = Catalogues.poisson(30, 120, week -> week % 52 > 40 ? 2 : 1);
        SalesHistory changed = SalesHistory.of(
                Period.WEEK,
                real.items().stream()
                        .map(item -> item(
                                item.key().item(),
                                weeks(
                                        120,
                                        week -> week < changedFrom
                                                ? item.quantity(week)
                                                : 50 * item.quantity(week) + 0.5)))
                        .toList());
        Backtest first = Items.RESTOCK.backtest(real, key -> WEEKLY, 40, 4);
        Backtest second = Items.RESTOCK.backtest(changed, key -> WEEKLY, 40, 4);
        for (int i = 0; i < 30; i++) {
            List<Double> stock = first.items().get(i).stock();
            assertThat(second.items().get(i).stock())
                    .startsWith(stock.subList(0, changedFrom - 80).toArray(Double[]::new))
                    .isNotEqualTo(stock);
        }
    }

    @Test
    void replaysTheCurrentPolicyAsWorkedByHand() {
        // Starts with 10 + 20/2. Weeks end at 12, 4 (order), -4, 8 (order), 0 and 12: 4 of 48 units wait.
        Values current = Items.of(
                "lead_time_days=7 review_days=7 reorder_point=10 order_quantity=20 order_cost=3 holding_cost=2 fill_rate=0.95");
        Backtest backtest =
                Items.RESTOCK.backtest(Catalogues.of(item("A", weeks(18, week -> 8))), key -> current, 6, 2);
        Replay replay = backtest.totals().get(2);
        assertThat(replay.strategy()).isEqualTo(Strategy.CURRENT);
        assertThat(replay.deliveredFillRate()).isCloseTo(44.0 / 48, within(1e-12));
        assertThat(replay.averageStock()).isCloseTo(36.0 / 6, within(1e-12));
        assertThat(replay.orders()).isEqualTo(2);
        assertThat(replay.annualCost()).isCloseTo(2 * 3 * 52.0 / 6 + 2 * 6, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"review_days=7", "review_days=1"})
    void keepsItsPromiseOnASeasonWhereTheTextbookDoesNot(String review) {
        SalesHistory history = Catalogues.poisson(120, 208, week -> 1 + 0.7 * Math.sin(2 * Math.PI * week / 52));
        List<Replay> totals = Items.RESTOCK
                .backtest(history, key -> Items.of("lead_time_days=28 " + review), 52, 13)
                .totals();
        assertThat(totals.get(0).deliveredFillRate()).isCloseTo(totals.get(0).promisedFillRate(), within(0.015));
        assertThat(totals.get(1).deliveredFillRate()).isLessThan(totals.get(1).promisedFillRate() - 0.05);
    }

    @Test
    void anItemThatHadNotSoldIsLeftOutAndCounted() {
        Backtest backtest = Items.RESTOCK.backtest(
                Catalogues.of(item("old", weeks(12, week -> 5)), item("new", weeks(12, week -> week == 11 ? 20 : 0))),
                key -> WEEKLY,
                0,
                4);
        assertThat(backtest.items()).extracting(Backtest.Item::status).containsExactly(Status.OK, Status.SKIPPED);
        assertThat(backtest.summary()).anyMatch(line -> line.startsWith("50.0% of the held-out units"));
    }

    @Test
    void aShortHistoryIsRefused() {
        assertThatThrownBy(() -> Items.RESTOCK.backtest(Catalogues.of(item("A", 1, 2)), key -> WEEKLY, 0, 4))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has 2 periods");
    }
}
