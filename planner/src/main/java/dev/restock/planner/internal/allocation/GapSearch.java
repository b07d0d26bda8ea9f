package dev.restock.planner.internal.allocation;

import dev.restock.planner.internal.frontier.Frontier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap that the marginal step leaves, by dynamic programming over the core items' undominated combinations of
 * options, as for any multiple-choice knapsack problem.
 *
 * <p>A combination's regret is its change in loss plus the marginal efficiency times its change in stock value. No
 * item's move has a negative regret, and the gap is worth at most the marginal step. So a combination whose regret is
 * beyond that worth can be dropped. Nothing here depends on where in that step the limit lies, so more money never
 * finds a worse combination.
 */
final class GapSearch {
    /** Beyond this many combinations, only the one with the least regret is kept of those with much the same value. */
    private static final int MOST_COMBINATIONS = 2000;

    /** Allows for the efficiency having been rounded to a float. */
    private static final double SLACK = 1.001;

    /** The last item's move, and through {@code rest} the earlier ones; the figures are the change that all make. */
    private record Combination(
            double stockValue,
            double loss,
            long id,
            int option,
            @Nullable Combination rest) {}

    private final MarginalStep marginal;
    private final double mostRegret;

    private GapSearch(MarginalStep marginal) {
        this.marginal = marginal;
        this.mostRegret = SLACK * marginal.efficiency() * marginal.stockValue();
    }

    static ShadowPrice close(MarginalStep marginal, List<CoreItems.Member> core, Limit limit) {
        GapSearch search = new GapSearch(marginal);
        List<Combination> combinations = List.of(new Combination(0, 0, 0, 0, null));
        for (CoreItems.Member member : core) {
            combinations = search.thinned(search.extended(combinations, member));
        }
        return search.best(combinations, limit);
    }

    private List<Combination> extended(List<Combination> combinations, CoreItems.Member member) {
        List<Frontier.Option> options = member.frontier().options();
        Frontier.Option held = options.get(member.held());
        List<Combination> all = combinations;
        for (int option = 0; option < options.size(); option++) {
            double stockValue = options.get(option).stockValue() - held.stockValue();
            double loss = options.get(option).loss() - held.loss();
            double spare = mostRegret - regret(stockValue, loss);
            if (option != member.held() && spare >= 0) {
                List<Combination> moved = new ArrayList<>();
                for (Combination rest : combinations) {
                    if (regret(rest) <= spare) {
                        moved.add(new Combination(
                                rest.stockValue + stockValue,
                                rest.loss + loss,
                                member.frontier().id(),
                                option,
                                rest));
                    }
                }
                all = undominated(all, moved);
            }
        }
        return all;
    }

    /** Merges two lists that rise in stock value. */
    private static List<Combination> undominated(List<Combination> first, List<Combination> second) {
        List<Combination> kept = new ArrayList<>(first.size() + second.size());
        double leastLoss = Double.POSITIVE_INFINITY;
        int i = 0;
        int j = 0;
        while (i < first.size() || j < second.size()) {
            boolean fromFirst =
                    j == second.size() || (i < first.size() && first.get(i).stockValue <= second.get(j).stockValue);
            Combination next = fromFirst ? first.get(i++) : second.get(j++);
            if (next.loss < leastLoss) {
                kept.add(next);
                leastLoss = next.loss;
            }
        }
        return kept;
    }

    private List<Combination> thinned(List<Combination> ascending) {
        if (ascending.size() <= MOST_COMBINATIONS) {
            return ascending;
        }
        double least = ascending.get(0).stockValue;
        double width = (ascending.get(ascending.size() - 1).stockValue - least) / MOST_COMBINATIONS;
        List<Combination> kept = new ArrayList<>();
        int lastCell = -1;
        for (Combination next : ascending) {
            int cell = (int) ((next.stockValue - least) / width);
            if (cell != lastCell) {
                kept.add(next);
            } else if (regret(next) < regret(kept.get(kept.size() - 1))) {
                kept.set(kept.size() - 1, next);
            }
            lastCell = cell;
        }
        return kept;
    }

    private double regret(Combination combination) {
        return regret(combination.stockValue, combination.loss);
    }

    private double regret(double stockValue, double loss) {
        return loss + marginal.efficiency() * stockValue;
    }

    private ShadowPrice best(List<Combination> combinations, Limit limit) {
        Position rounded = limit.onStockValue() ? marginal.before() : marginal.after();
        double least =
                limit.objective(rounded.stockValue().value(), rounded.loss().value());
        Combination best = null;
        for (Combination combination : combinations) {
            double stockValue = marginal.before().stockValue().value() + combination.stockValue;
            double loss = marginal.before().loss().value() + combination.loss;
            if (limit.allows(stockValue, loss) && limit.objective(stockValue, loss) < least) {
                least = limit.objective(stockValue, loss);
                best = combination;
            }
        }
        if (best == null) {
            return marginal.rounded(limit);
        }
        Map<Long, Integer> exceptions = new HashMap<>();
        for (Combination move = best; move.rest != null; move = move.rest) {
            exceptions.put(move.id, move.option);
        }
        return new ShadowPrice(marginal.rank(), Map.copyOf(exceptions));
    }
}
