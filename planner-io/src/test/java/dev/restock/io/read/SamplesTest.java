package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.planner.history.ItemKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
    private static Samples samples(String text) {
        return Samples.read(source(text), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0\n-2\n1.5\n",
                "Sales 2024\n0\n-2\n1.5",
                "x\n0\n-2\n1,5\n",
                "Title\n\ndemand\n0\n-2\n1.5\n",
                "note,demand\na,0\nb,-2\nc,1.5\n"
            })
    void aColumnKeepsZerosAndNegatives(String text) {
        assertThat(samples(text).byItem().values()).containsExactly(new double[] {0, -2, 1.5});
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN\n1\n2", "x\n#DIV/0!\n1\n2", "x\nabout 5\n1\n2", "x\n1\nfive\n2", "1O.5\n1\n2"})
    void aSpoiledNumberIsNoHeading(String text) {
        assertRefused(() -> samples(text), "line", "is not one number");
    }

    @Test
    void aHistoryGivesItsKnownPeriods() {
        assertThat(samples("item,W1,W2,W3,W4\nA,0,3,,0\n").byItem().get(ItemKey.of("A")))
                .containsExactly(3, 0);
    }
}
