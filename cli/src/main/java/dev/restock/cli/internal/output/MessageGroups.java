package dev.restock.cli.internal.output;

import dev.restock.io.write.Wording;
import dev.restock.planner.history.ItemKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Groups messages that differ only in their item, numbers and quoted text, so that thousands read as a few lines. */
final class MessageGroups {
    private static final Pattern PARTICULARS = Pattern.compile("^item .*?(?=[,:] )|'[^']*'|-?[0-9][0-9.eE-]*");
    private static final int GROUPS_KEPT = 1000;
    private static final int GROUPS_SHOWN = 6;
    private static final int EXAMPLES_KEPT = 3;

    private record ItemMessage(ItemKey key, String text) {}

    private static final class SimilarMessages {
        final List<ItemMessage> examples = new ArrayList<>();
        long count;
    }

    private final Map<String, SimilarMessages> groups = new LinkedHashMap<>();
    private long count;

    void add(ItemKey key, String text) {
        count++;
        String shape = PARTICULARS.matcher(text).replaceAll("#");
        SimilarMessages group = groups.size() < GROUPS_KEPT
                ? groups.computeIfAbsent(shape, s -> new SimilarMessages())
                : groups.get(shape);
        if (group != null && ++group.count <= EXAMPLES_KEPT) {
            group.examples.add(new ItemMessage(key, text));
        }
    }

    long count() {
        return count;
    }

    long commonestCount() {
        return largestFirst().get(0).count;
    }

    String commonest() {
        return largestFirst().get(0).examples.get(0).text();
    }

    private List<SimilarMessages> largestFirst() {
        return groups.values().stream()
                .sorted(Comparator.comparingLong(group -> -group.count))
                .limit(GROUPS_SHOWN)
                .toList();
    }

    /** Returns a group of up to {@code inFull} messages one by one, and a larger group as an example and a count. */
    List<String> lines(String label, int inFull) {
        List<String> lines = new ArrayList<>();
        long covered = 0;
        for (SimilarMessages group : largestFirst()) {
            boolean few = group.count <= inFull;
            for (ItemMessage message : few ? group.examples : group.examples.subList(0, 1)) {
                String item = message.key().item().isEmpty() ? "one item" : (few ? "" : "item ") + message.key();
                String others = few ? "" : " and " + Wording.number(group.count - 1) + " more like it";
                lines.add(label + " " + item + others + ": " + message.text());
            }
            covered += group.count;
        }
        if (covered < count) {
            lines.add(label + " " + Wording.number(count - covered) + " more: see the note column.");
        }
        return lines;
    }
}
