package dev.restock.cli.internal.output;

import dev.restock.api.InputException;
import dev.restock.io.write.Wording;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts how the items fared, for the summary and the exit code. */
public final class StatusCounts {
    /** Why an item without a known period is skipped. */
    public static final String NO_SALES = "It has no sales in the history.";

    private static final int MOST_DEFAULTS = 100;

    /** A fault is everyone's if nothing succeeded and this share of the errors are alike. */
    private static final double COMMON = 0.9;

    private final MessageGroups errors = new MessageGroups();
    private final MessageGroups skips = new MessageGroups();
    private final Map<String, long[]> defaults = new LinkedHashMap<>();
    private long succeeded;

    public void add(Result result) {
        add(result.key(), result.status(), result.status() == Status.OK ? "" : String.join(" ", result.notes()));
        for (String used : result.defaults()) {
            long[] count = defaults.get(used);
            if (count != null) {
                count[0]++;
            } else if (defaults.size() < MOST_DEFAULTS) {
                defaults.put(used, new long[] {1});
            }
        }
    }

    public void add(ItemKey key, Status status, String note) {
        switch (status) {
            case OK -> succeeded++;
            case SKIPPED -> skips.add(key, note);
            case ERROR -> errors.add(key, note);
        }
    }

    /** Returns a few lines for all the items that were skipped. */
    public List<String> skips() {
        return skips.lines("Skipped", 1);
    }

    /** Returns a few lines for all the items that failed. */
    List<String> errors() {
        return errors.lines("Error in", 3);
    }

    /**
     * Returns a count such as "Planned 3 of 4 items" from "Planned" and "item", the reasons for skipping and the defaults.
     *
     * @throws InputException if one fault, such as a missing lead time, kept every item from a result
     */
    List<String> summary(String done, String noun) {
        if (succeeded == 0 && errors.count() > 0 && errors.commonestCount() >= COMMON * errors.count()) {
            String others =
                    errors.count() == 1 ? "" : " " + Wording.count(errors.commonestCount(), noun) + " fail this way.";
            throw new InputException("", "", errors.commonest() + others);
        }
        long total = succeeded + skips.count() + errors.count();
        List<String> lines = new ArrayList<>();
        lines.add(
                done + " " + (succeeded == total ? "" : Wording.number(succeeded) + " of ") + Wording.count(total, noun)
                        + (skips.count() == 0 ? "" : "; " + Wording.number(skips.count()) + " skipped")
                        + (errors.count() == 0 ? "" : "; " + Wording.number(errors.count()) + " failed") + ".");
        lines.addAll(skips());
        if (!defaults.isEmpty()) {
            lines.add(defaults.entrySet().stream()
                    .map(used -> used.getKey()
                            + (used.getValue()[0] >= succeeded
                                    ? ""
                                    : " (" + Wording.count(used.getValue()[0], noun) + ")"))
                    .collect(Collectors.joining(", ", "Defaults used: ", ".")));
        }
        return lines;
    }
}
