package dev.restock.planner.internal.policy;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.fit.CatalogueSample;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.message.MessageType;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.internal.solve.Results;
import dev.restock.planner.result.Policy;
import java.util.ArrayList;
import java.util.List;

/** Why a buyer should look at a planned item. */
public final class Attention {
    public static final String MISSES_TARGET = "misses its target";

    private static final int SHORT_HISTORY = 6;

    /** A reorder point stands out above this many years of sales, unless it is only a few units. */
    private static final double MOST_YEARS = 2;

    private static final double FEW_UNITS = 5;

    private final List<String> labels = new ArrayList<>(0);
    private final ItemNotes notes;

    private Attention(ItemNotes notes) {
        this.notes = notes;
    }

    /** Returns short labels, and adds to the notes what they leave unsaid. */
    static List<String> of(ForecastedItem subject, InventoryProblem item, Policy policy, ItemNotes notes) {
        Attention attention = new Attention(notes);
        if (subject.forecasted()) {
            attention.checkHistory(subject);
            attention.checkCover(subject, policy);
        }
        if (Results.missesTarget(item, policy)) {
            attention.labels.add(MISSES_TARGET);
        }
        if (Results.costsMoreThanItEarns(item, policy)) {
            attention.labels.add("costs more than it earns");
        }
        if (subject.parameters().values().getOr(Fields.ON_HAND, 1.0) <= 0) {
            attention.labels.add("out of stock");
        }
        return List.copyOf(attention.labels);
    }

    private void checkHistory(ForecastedItem subject) {
        ItemHistory history = subject.history();
        Period period = subject.parameters().period();
        int known = subject.forecast().knownPeriods();
        if (known < SHORT_HISTORY) {
            add("short history", "It has only " + known + " " + period + (known == 1 ? "" : "s") + " of history.");
        }
        int unknown = 0;
        for (int t = history.length() - 1; t >= 0 && !history.isKnown(t); t--) {
            unknown++;
        }
        if (unknown >= SHORT_HISTORY) {
            add(
                    "no recent figures",
                    "Its last " + unknown + " " + period + "s are missing, so the plan rests on older sales.");
        }
        String oneOff = subject.outlier();
        if (!oneOff.isEmpty()) {
            add("one very large sale", oneOff);
        }
    }

    /** Rare, large sales make a high target cost years of stock. */
    private void checkCover(ForecastedItem subject, Policy policy) {
        ItemHistory history = subject.history();
        int perYear = subject.parameters().period().perYear();
        int periods = (int) Math.min(history.length(), MOST_YEARS * perYear);
        double sold = CatalogueSample.volume(history, history.length() - periods);
        if (sold > 0
                && subject.forecast().knownPeriods() >= SHORT_HISTORY
                && policy.reorderPoint() > Math.max(FEW_UNITS, sold * MOST_YEARS * perYear / periods)) {
            add(
                    "years of stock",
                    "Its reorder point is over two years of its recent sales. A lower target, or buying to order, may suit it.");
        }
    }

    private void add(String label, String note) {
        labels.add(label);
        MessageType type = () -> "%s";
        notes.note(type.with(note));
    }
}
