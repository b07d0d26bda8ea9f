package dev.restock.planner.internal.allocation;

import dev.restock.planner.internal.frontier.Frontier;
import java.util.List;

/** The frontiers of all items, wherever they are kept. An allocation passes over them five times. */
public interface Frontiers {
    /** Returns the sum of all frontiers. Each part of the catalogue may start from its own copy of {@code empty}. */
    <S extends FrontierSum<S>> S sum(S empty);

    /** Returns frontiers that are held in memory. */
    static Frontiers of(List<Frontier> all) {
        return new Frontiers() {
            @Override
            public <S extends FrontierSum<S>> S sum(S empty) {
                all.forEach(empty::add);
                return empty;
            }
        };
    }
}
