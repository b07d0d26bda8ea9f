package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.Field;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TomlFileTest {
    private static final Field<String> PARTS = Field.text("parts", "A list.").withEntryKeys("days", "cost", "name");

    private static Values toml(String text) {
        List<Field<?>> vocabulary = new ArrayList<>(Fields.ALL);
        vocabulary.add(PARTS);
        return TomlFile.read(source(text), vocabulary);
    }

    @Test
    void valuesRememberTheirLines() {
        Values values = toml(
                "\uFEFF# order_cost = 1\r\n\r\norder-cost\u00A0= 1_200\r\nbackorder_decay = inf\r\nfill_rate = '95%'");
        assertThat(values.get(Fields.ORDER_COST)).isEqualTo(1200);
        assertThat(values.get(Fields.BACKORDER_DECAY)).isInfinite();
        assertThat(values.get(Fields.FILL_RATE)).isEqualTo(0.95);
        assertThat(values.invalid(Fields.ORDER_COST, "x")).hasMessage("standard input, line 3, order_cost: x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[parts]]\nname = 'sea'\ncost = 0.4\ndays = 20\n[[parts]]\ndays = 16\ncost = 5",
                "parts = [{days = 20, cost = 0.4, name = 'sea'}, {days = 16, cost = 5}]",
                "parts = [[20, 0.4, 'sea'], [16, 5]]",
                "parts = ['20:0.4:sea', '16:5']"
            })
    void listsAreJoined(String text) {
        assertThat(toml(text).get(PARTS)).isEqualTo("20:0.4:sea|16:5");
    }

    @Test
    void faultsNameLineAndRemedy() {
        assertRefused(() -> toml("\nordr_cost = 1"), "line 2", "Did you mean order_cost?");
        assertRefused(() -> toml("order_cost = nan"), "line 1, order_cost", "not a number");
        assertRefused(() -> toml("order_cost = -1"), "line 1, order_cost", "negative");
        assertRefused(() -> toml("item = 'A'\nfill_rate = 95%"), "line 2", "not valid TOML");
        assertRefused(() -> toml("order_cost = 1\norder-cost = 2"), "line 2", "twice");
        assertRefused(() -> toml("[costs]\norder_cost = 1"), "without sections");
        assertRefused(() -> toml("[[parts]]\ncost = 1"), "lacks days");
        assertRefused(() -> toml("[[parts]]\ndays = 1\norder_cost = 1"), "above the first [[parts]]");
        assertRefused(() -> TomlFile.read(source(new byte[] {'#', (byte) 0xE9, '\n'}), Fields.ALL), "Save it as UTF-8");
    }

    @Test
    void theNameTellsToml() {
        assertThat(TomlFile.looksLikeToml(Source.of(Path.of("ITEM.TOML")))).isTrue();
        assertThat(TomlFile.looksLikeToml(Source.of(Path.of("toml.csv")))).isFalse();
    }
}
