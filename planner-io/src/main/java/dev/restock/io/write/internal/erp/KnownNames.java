package dev.restock.io.write.internal.erp;

import dev.restock.io.read.internal.cell.CellText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The codes or places that an ERP's export holds. Restock ignores case, and an ERP may not. */
final class KnownNames {
    private final Map<String, Set<String>> byAlias = new HashMap<>();
    private final Set<String> names = new LinkedHashSet<>();

    /** Adds a name, and shorter ones that a sales history may use for it. */
    void add(String name, String... aliases) {
        names.add(name);
        Stream.concat(Stream.of(name), Stream.of(aliases))
                .forEach(alias -> byAlias.computeIfAbsent(CellText.fold(alias), key -> new HashSet<>())
                        .add(name));
    }

    /** Returns the ERP's own spelling, or null if it has no such name or several. */
    @Nullable
    String find(String given) {
        if (names.contains(given)) {
            return given;
        }
        return only(byAlias.getOrDefault(CellText.fold(given), Set.of()));
    }

    /** Returns the ERP's own spelling where that is known, and else the given one. */
    String spell(String given) {
        return Objects.requireNonNullElse(find(given), given);
    }

    /** Returns the name, if there is exactly one. */
    @Nullable
    String only() {
        return only(names);
    }

    private static @Nullable String only(Set<String> candidates) {
        return candidates.size() == 1 ? candidates.iterator().next() : null;
    }
}
