package dev.restock.io.read.internal;

import dev.restock.io.read.internal.cell.CellText;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user probably meant. */
public final class Suggestions {
    private static final int LONGEST = 100;

    private Suggestions() {}

    /** Returns the known name nearest to {@code name}, whatever the case and spacing, or null if none is near. */
    public static @Nullable String nearest(String name, Collection<String> known) {
        String typed = CellText.key(name);
        if (typed.isEmpty() || typed.length() > LONGEST) {
            return null;
        }
        String nearest = null;
        int allowed = Math.max(1, typed.length() / 4);
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            String key = CellText.key(candidate);
            int distance = distance(typed, key);
            boolean near = distance <= allowed || (typed.length() >= 5 && key.startsWith(typed));
            if (near && distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int best = Math.min(
                        Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                        edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                boolean swapped =
                        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
                edits[i][j] = swapped ? Math.min(best, edits[i - 2][j - 2] + 1) : best;
            }
        }
        return edits[a.length()][b.length()];
    }
}
