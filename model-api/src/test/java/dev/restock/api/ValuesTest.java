package dev.restock.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    private static final Field<Double> SHARE =
            Field.number("share", Range.SHARE, "A share.").withDefault("10%");
    private static final Field<Double> COST = Field.number("cost", Range.NON_NEGATIVE, "A cost.");

    @Test
    void aStrongerLayerWinsAndABlankIsUnset() {
        Values flags = Values.builder("flags").set(SHARE, 0.5).set(COST, 3).build();
        Values row = Values.builder("items.csv, line 4")
                .parse(SHARE, "95%")
                .parse(COST, " ")
                .build()
                .over(flags);
        assertThat(row.get(SHARE)).isEqualTo(0.95);
        assertThat(row.get(COST)).isEqualTo(3);
        assertThat(row.outranks(SHARE, COST)).isTrue();
        assertThat(row.without(SHARE).get(SHARE)).isEqualTo(0.1);
        assertThat(row.invalid(COST, "is wrong.")).hasMessage("flags, cost: is wrong.");
    }

    @Test
    void fieldsOfOneNameShareAValueHoweverManyAreDeclared() {
        Values values = Values.builder().set(COST, 3).build();
        for (int i = 0; i < 100; i++) {
            Field<Double> late = Field.number("late_" + i, Range.ANY, "");
            assertThat(values.without(late).isSet(late)).isFalse();
            values = values.with(late, (double) i);
        }
        assertThat(values.get(Field.number("late_70", Range.ANY, ""))).isEqualTo(70);
        assertThat(values.asText()).hasSize(101).containsEntry("cost", "3.0");
    }

    @Test
    void aBuilderCanGoOnWithoutChangingWhatItBuilt() {
        Values.Builder builder = Values.builder().set(COST, 1);
        Values first = builder.build();
        assertThat(builder.set(COST, 2).build().get(COST)).isEqualTo(2);
        assertThat(first.get(COST)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "inf", "1f", "0x10", "1e400", "1,5", "5%", "--1", ".", "1.2.3", "1e16"})
    void refusesWhatIsNotAPlainNumber(String text) {
        assertThatThrownBy(() -> COST.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("cost: ");
    }

    @Test
    void readsDecimalsExactlyAsTheJdkDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong(1L << random.nextInt(1, 56)), random.nextInt(16))
                    .toPlainString();
            assertThat(Numbers.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void refusesNaNFromAProgram() {
        assertThatThrownBy(() -> Values.builder().set(COST, Double.NaN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("out of range");
    }
}
