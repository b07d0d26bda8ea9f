package dev.restock.io.read.internal.item;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.planner.history.ItemHistory;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the item table's code for sales that name their item otherwise: by its name, or as {@code MUG-01 (Blue mug)}. */
final class ListedCodes {
    private static final Pattern LABEL = Pattern.compile("(.+?) \\((.+)\\)");

    /** Shops join a product and its options with these. */
    private static final Pattern JOINT = Pattern.compile(" [-/] ");

    private ListedCodes() {}

    /**
     * Returns the table's code by the history's, for the pairs in which neither side fits another.
     *
     * @param unlisted the history's items that the table lacks
     * @param unsold the table's rows whose codes the history lacks
     */
    static Map<String, String> match(List<ItemHistory> unlisted, List<FieldRow> unsold) {
        Map<String, Set<String>> byName = new HashMap<>();
        Map<String, Set<String>> byCodeInLabel = new HashMap<>();
        for (FieldRow row : unsold) {
            String code = row.key().item();
            index(byName, code, code);
            index(byName, row.name, code);
            index(byCodeInLabel, codeIn(code, row.name), code);
        }
        Map<String, String> matches = new LinkedHashMap<>();
        for (ItemHistory item : unlisted) {
            String code = item.key().item();
            Set<String> found = new TreeSet<>(byName.getOrDefault(plain(code), Set.of()));
            found.addAll(byName.getOrDefault(plain(codeIn(code, item.description())), Set.of()));
            found.addAll(byCodeInLabel.getOrDefault(plain(code), Set.of()));
            if (found.size() == 1) {
                matches.put(code, found.iterator().next());
            }
        }
        Map<String, Long> claims =
                matches.values().stream().collect(Collectors.groupingBy(code -> code, Collectors.counting()));
        matches.values().removeIf(code -> claims.getOrDefault(code, 0L) > 1);
        return matches;
    }

    /** Returns every name that {@link #match} compares. Codes that share none cannot affect each other's match. */
    static List<LooseName> namesOf(List<ItemHistory> unlisted, List<FieldRow> unsold) {
        return Stream.concat(
                        unlisted.stream().flatMap(item -> namesOf(item.key().item(), "", item.description(), false)),
                        unsold.stream().flatMap(row -> namesOf(row.key().item(), row.name, row.name, true)))
                .distinct()
                .toList();
    }

    private static Stream<LooseName> namesOf(String code, String name, String description, boolean listed) {
        return Stream.of(code, name, codeIn(code, description))
                .filter(text -> !text.isEmpty())
                .map(text -> new LooseName(plain(text), code, listed));
    }

    private static void index(Map<String, Set<String>> index, String name, String code) {
        if (!name.isEmpty()) {
            index.computeIfAbsent(plain(name), key -> new TreeSet<>()).add(code);
        }
    }

    /** Returns the code of a label, or an empty string. In "Tea (green)" the brackets may hold a variant. */
    private static String codeIn(String label, String description) {
        Matcher parts = LABEL.matcher(label);
        boolean isLabel = parts.matches()
                && (parts.group(2).equalsIgnoreCase(description)
                        || (CellText.hasDigit(parts.group(1)) && !parts.group(1).contains(" ")));
        return isLabel ? parts.group(1) : "";
    }

    private static String plain(String name) {
        return CellText.fold(JOINT.matcher(name).replaceAll(" "));
    }
}
