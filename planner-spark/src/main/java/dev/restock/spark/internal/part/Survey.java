package dev.restock.spark.internal.part;

import dev.restock.api.Values;
import dev.restock.io.read.internal.history.HistorySurvey;
import dev.restock.io.read.internal.history.HistoryTables;
import dev.restock.io.read.internal.item.FieldLookup;
import dev.restock.io.read.internal.item.PeriodVote;
import dev.restock.spark.internal.table.TableKind;
import java.io.Serializable;
import java.util.List;

/**
 * What a first reading shows of a catalogue. The surveys of its parts add up.
 *
 * @param linked whether any item names another
 */
record Survey(HistorySurvey history, PeriodVote vote, boolean linked) implements Serializable {
    static Survey of(PartRows part) {
        FieldLookup items = part.items();
        PeriodVote vote = PeriodVote.of(items == null ? List.of(Values.NONE) : items.soundRows(), part.completion());
        try (HistoryTables sales = new HistoryTables(
                part.input(TableKind.SALES),
                TableKind.SALES.settings(part.tables().options()))) {
            return new Survey(sales.survey(), vote, !LinkedCodes.pairsIn(items).isEmpty());
        }
    }

    Survey plus(Survey other) {
        return new Survey(history.plus(other.history), vote.plus(other.vote), linked || other.linked);
    }
}
