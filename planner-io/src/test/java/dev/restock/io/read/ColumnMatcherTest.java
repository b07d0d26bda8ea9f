package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.io.read.internal.column.ColumnMatcher;
import dev.restock.io.read.internal.column.ColumnReading;
import dev.restock.io.read.internal.column.ColumnReading.Evidence;
import dev.restock.io.read.internal.column.ColumnReading.Match;
import dev.restock.io.read.internal.column.Overrides;
import dev.restock.io.read.internal.column.Role;
import dev.restock.io.read.internal.column.Role.Content;
import dev.restock.io.read.internal.history.layout.LongColumns;
import dev.restock.io.read.internal.list.ListTable;
import dev.restock.io.read.internal.profile.Profile;
import dev.restock.io.read.internal.table.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ColumnMatcherTest {
    private static final Role ITEM = Role.required("item", Content.TEXT);
    private static final Role QUANTITY = Role.required("quantity", Content.NUMBER);
    private static final Role MEAN = Role.optional("mean", Content.NUMBER);

    private static ColumnReading list(String text, Overrides overrides, Role... roles) {
        return ListTable.read(source(text).input, ReadOptions.DEFAULT.settings, List.of(roles), overrides)
                .columns();
    }

    private static Table table(String text) {
        return Table.open(source(text).input, ReadOptions.DEFAULT.settings, "--sheet", cells -> 0);
    }

    private static ColumnReading history(String text) {
        try (Table table = table(text)) {
            return new LongColumns(table, Profile.NONE).matcher.reading();
        }
    }

    @Test
    void aMatchHasItsEvidenceAndTheOtherColumnsAreUnused() {
        ColumnReading reading = list("Barcode,SKU,Blocked,quantity\n4006381,A,no,2\n", Overrides.NONE, ITEM, QUANTITY);

        assertThat(reading.matches())
                .containsExactlyInAnyOrder(
                        new Match("item", 1, Evidence.USUAL_NAME), new Match("quantity", 3, Evidence.OWN_NAME));
        assertThat(reading.unused()).containsExactly(0, 2);
    }

    @Test
    void aRoleKeepsTheColumnOfItsOwnNameFromAnEarlierRole() {
        assertThat(list("item,quantity\nA,2\n", Overrides.NONE, MEAN, QUANTITY).matches())
                .containsExactly(new Match("quantity", 1, Evidence.OWN_NAME));
    }

    @Test
    void aFlagBeatsTheProfileWhichBeatsAnyName() {
        Overrides overrides =
                new Overrides(Map.of("item", "Ours"), Map.of("item", "item", "mean", "quantity", "quantity", "4"));

        assertThat(list("item,Ours,quantity,Left\nX,A,2,3\n", overrides, ITEM, QUANTITY, MEAN)
                        .matches())
                .containsExactly(
                        new Match("item", 1, Evidence.FLAG),
                        new Match("quantity", 3, Evidence.PROFILE),
                        new Match("mean", 2, Evidence.PROFILE));
    }

    @Test
    void anOverrideSaysNoneOrNamesAColumnThatIsThere() {
        assertThat(list("item,mean\nA,2\n", Overrides.ofFlags(Map.of("mean", "none")), ITEM, MEAN)
                        .unused())
                .containsExactly(1);
        assertRefused(
                () -> list("item,mean\nA,2\n", Overrides.ofFlags(Map.of("mean", "maen")), ITEM, MEAN),
                "no column 'maen' for mean. Did you mean 'mean'?");
    }

    @Test
    void aTieIsRefusedForARequiredRoleAndGoesToTheFirstForAnother() {
        String text = "item,Units,Demand\nA,1,2\n";

        assertRefused(() -> list(text, Overrides.NONE, QUANTITY), "two columns for quantity: 'Units', 'Demand'");
        assertThat(list(text, Overrides.NONE, MEAN).matches())
                .containsExactly(new Match("mean", 1, Evidence.USUAL_NAME));
    }

    @Test
    void anUnsureNameCountsOnlyAboveFittingCells() {
        Role stock = new Role(
                "on_hand",
                heading -> heading.equals("Inventory") ? 20 : -1,
                Content.NUMBER,
                false,
                Role.Tie.REFUSE,
                "",
                20);
        try (Table table = table("item,Inventory,Inventory\nA,tracked,12\n")) {
            assertThat(new ColumnMatcher(table, Overrides.NONE).match(stock)).isEqualTo(2);
        }
    }

    @Test
    void aHistorySaysWhatItsCellsShowedAndWhatItGuessed() {
        ColumnReading reading = history("When,SKU,Units,Demand,Currency\n2025-01-06,A,1,2,EUR\n2025-01-13,A,3,4,EUR\n");

        assertThat(reading.matches())
                .containsExactlyInAnyOrder(
                        new Match("date", 0, Evidence.CONTENT),
                        new Match("item", 1, Evidence.USUAL_NAME),
                        new Match("quantity", 2, Evidence.GUESS));
        assertThat(reading.unused()).containsExactly(3, 4);
    }
}
