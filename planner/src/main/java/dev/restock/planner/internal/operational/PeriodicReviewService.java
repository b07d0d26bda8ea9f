package dev.restock.planner.internal.operational;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.problem.InventoryProblem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the position after a review is exposed to: demand until an order placed then arrives, and until the next
 * review's order does. The position is spread evenly over one lot above the reorder point, so each figure is an average
 * over that range. All unmet demand waits here.
 */
final class PeriodicReviewService {
    /** Continuous review is the limit of a review this short, against the time in which demand changes things. */
    private static final double INSTANT = 2e-4;

    private static final double LOWEST_SCORE = -4.5;
    private static final double HIGHEST_SCORE = 5.5;

    /** Demand is taken to end this many standard deviations and bursts from its mean. */
    private static final double REACH = 10;

    private final InventoryProblem item;
    private final double lead;
    private final double review;
    private final double window;
    private final boolean counts;
    private final double half;
    private final Returns returns;
    private final double blur;
    private final LeadTimeDemand covered;
    private final LeadTimeDemand early;
    private final LeadTimeDemand late;
    private @Nullable LeadTimeDemand middle;
    private @Nullable LeadTimeDemand betweenReviews;
    private double meanMet = Double.NaN;

    PeriodicReviewService(InventoryProblem item, double leadTimeDays) {
        Demand demand = item.demand();
        this.item = item;
        this.lead = item.parameters().periods(leadTimeDays);
        this.review = item.parameters().periods(item.parameters().supply().reviewDays());
        this.window = review > 0 ? review : instant(demand, lead);
        this.counts = demand.wholeUnits();
        // A smooth distribution stands in for whole units by reaching half a unit further.
        this.half = item.wholeUnits() && !counts ? 0.5 : 0;
        this.returns = Returns.of(demand, window);
        this.blur = demand.standardDeviation() * Math.sqrt(lead);
        double start = review > 0 || lead == 0 ? 0 : -window / 2;
        LeadTimeDemand untilNext = leadTimePlus(start + window);
        this.covered = review > 0 ? untilNext : leadTimePlus(0);
        this.early = returns.netOf(leadTimePlus(start), blur);
        this.late = returns.netOf(untilNext, blur);
    }

    private static double instant(Demand demand, double lead) {
        double variation = Math.max(0.01, demand.standardDeviation() / demand.mean());
        return INSTANT * (lead > 0 ? Math.min(lead, variation * Math.sqrt(lead)) : 0.01 * variation * variation);
    }

    /** A varying lead time is lognormal; the trapezoid rule in its score is as fine as demand's own spread needs. */
    private LeadTimeDemand leadTimePlus(double extra) {
        double variation = item.parameters().supply().leadTimeVariation();
        if (variation == 0 || lead == 0) {
            return item.over(lead + extra);
        }
        double logSpread = Math.sqrt(Math.log1p(variation * variation));
        double stride = Math.max(0.2, Math.min(1, 0.5 * blur / (item.demand().mean() * lead * variation)));
        List<MixtureDistribution.Part> parts = new ArrayList<>();
        double total = 0;
        for (double score = LOWEST_SCORE; score <= HIGHEST_SCORE; score += stride) {
            double weight = Math.exp(-score * score / 2);
            parts.add(new MixtureDistribution.Part(
                    weight, item.over(lead * Math.exp(logSpread * (score - logSpread / 2)) + extra), 0));
            total += weight;
        }
        double sum = total;
        return new MixtureDistribution(parts.stream()
                .map(part -> new MixtureDistribution.Part(part.weight() / sum, part.demand(), 0))
                .toList());
    }

    /** Returns demand over the lead time and one review period. */
    LeadTimeDemand covered() {
        return covered;
    }

    /** Returns the mean of stock less backorders. */
    double netStock(double reorderPoint, double lot) {
        return reorderPoint + (lot + (item.wholeUnits() ? 1 : 0)) / 2 + returns.mean() - pipeline();
    }

    /** Returns mean demand between a review and the moments that its position decides. */
    double pipeline() {
        return item.demand().mean() * (lead + review / 2);
    }

    /** Returns the share of demand that finds no stock: the growth of backorders between two deliveries. */
    double shortShare(double reorderPoint, double lot) {
        double growth = backorders(late, reorderPoint, lot) - backorders(early, reorderPoint, lot);
        return Math.max(0, Math.min(1, growth / (item.demand().mean() * window)));
    }

    /**
     * What a reorder point leaves uncovered of the demand X that a unit meets before its replacement arrives, counting the wait for a review and the rest of its own burst.
     *
     * @param shortage E[(X - r)+]
     * @param spare E[(r - X)+]
     * @param enough P(X at most r)
     */
    record Margin(double shortage, double spare, double enough) {}

    Margin margin(double reorderPoint) {
        double spread = covered.standardDeviation();
        double top = Math.ceil(covered.mean() + REACH * (spread + spread * spread / covered.mean()));
        if (Double.isNaN(meanMet)) {
            double bottom = Math.floor(covered.mean() - REACH * spread) - 1;
            meanMet = bottom + shortageUpTo(bottom, top);
        }
        double shortage = shortageUpTo(reorderPoint, top);
        double step = item.wholeUnits() ? 1 : Math.max(spread, covered.mean() / 100) / 100;
        return new Margin(shortage, Math.max(0, shortage + reorderPoint - meanMet), 1 - shortShare(reorderPoint, step));
    }

    private double shortageUpTo(double from, double to) {
        return from < to ? (to - from) * shortShare(from, to - from) : 0;
    }

    /** Returns mean backorders over time, by Simpson's rule across a review period. */
    double backorders(double reorderPoint, double lot) {
        if (middle == null) {
            middle = returns.netOf(review > 0 ? leadTimePlus(review / 2) : covered, blur);
        }
        double atMiddle = backorders(middle, reorderPoint, lot);
        return review > 0
                ? (backorders(early, reorderPoint, lot) + 4 * atMiddle + backorders(late, reorderPoint, lot)) / 6
                : atMiddle;
    }

    private double backorders(LeadTimeDemand demand, double reorderPoint, double lot) {
        double from = reorderPoint + half;
        double sum = demand.shortageIntegral(from, from + lot);
        // For counts the integral is the trapezoid sum over r..r+Q, and the position takes r+1..r+Q.
        return (counts ? sum + (demand.expectedShortage(from + lot) - demand.expectedShortage(from)) / 2 : sum) / lot;
    }

    /**
     * Returns the chance that demand is waiting when an order arrives: it ran out since the last review's deliveries, or
     * even the position after ordering was too low.
     */
    double stockoutProbability(double reorderPoint, double lot) {
        if (betweenReviews == null) {
            betweenReviews = returns.netOf(item.over(window), blur);
        }
        double unit = item.wholeUnits() ? 1 : 0;
        double beyondLot = betweenReviews.expectedShortage(lot);
        double ordering = item.demand().mean() * window - beyondLot;
        if (!(ordering > 0)) {
            return late.exceedance(reorderPoint + lot); // bounds can leave no room for the chance of an order
        }
        double from = reorderPoint + unit;
        double fresh = late.expectedShortage(from)
                - late.expectedShortage(from + lot)
                - early.expectedShortage(from)
                + early.expectedShortage(from + lot);
        double undershoot = (betweenReviews.shortageIntegral(0, lot) - lot * beyondLot) / ordering - unit / 2;
        double after = reorderPoint + lot - Math.max(0, Math.min(lot / 2, undershoot));
        double standing =
                unit > 0 ? early.expectedShortage(after) - early.expectedShortage(after + 1) : early.exceedance(after);
        return Math.max(0, Math.min(1, fresh / ordering + standing));
    }
}
