package dev.restock.spark.internal.result;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Sentences of many parts or items, grouped by what is left without their figures and names. Groups merge in any order. */
public final class Sentences implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_GROUPS = 200;
    private static final Pattern PARTICULARS =
            Pattern.compile("(?:'[^']{0,100}'(?:, | and )?){1,20}(?:\\d[\\d,]* more)?|\\d[\\d.,]*|\\([^)]*\\)|s\\b");

    /**
     * Sentences that are alike.
     *
     * @param rank the place of the first, which is kept
     * @param same whether all are the same to the letter
     */
    public record Group(long rank, String first, long count, boolean same) implements Serializable {
        private static final Comparator<Group> ORDER =
                Comparator.comparingLong(Group::rank).thenComparing(Group::first);

        Group plus(Group other) {
            Group earlier = ORDER.compare(this, other) <= 0 ? this : other;
            return new Group(
                    earlier.rank, earlier.first, count + other.count, same && other.same && first.equals(other.first));
        }
    }

    private final TreeMap<String, Group> groups = new TreeMap<>();

    public void add(long rank, String sentence) {
        add(PARTICULARS.matcher(sentence).replaceAll(""), new Group(rank, sentence, 1, true));
    }

    private void add(String shape, Group group) {
        groups.merge(shape, group, Group::plus);
        if (groups.size() > MOST_GROUPS) {
            groups.pollLastEntry();
        }
    }

    /** Adds the other's sentences, and returns these. */
    public Sentences merge(Sentences other) {
        other.groups.forEach(this::add);
        return this;
    }

    public List<Group> groups() {
        return groups.values().stream().sorted(Group.ORDER).toList();
    }
}
