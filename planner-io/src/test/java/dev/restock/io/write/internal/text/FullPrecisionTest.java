package dev.restock.io.write.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FullPrecisionTest {
    @Test
    void aFractionHasTheDigitsOfSchubfach() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            check(Math.pow(10, random.nextDouble(-7, 16)));
            // Few bits give ties, and few digits give trailing zeros.
            check(Math.scalb((double) random.nextLong(1L << random.nextInt(1, 54)), -random.nextInt(30)));
            check(-random.nextInt(100_000) / Math.pow(10, random.nextInt(9)));
        }
        for (int power = -23; power <= 52; power++) {
            for (double edge : new double[] {Math.scalb(1.0, power), Double.parseDouble("1e" + power / 3)}) {
                check(Math.nextDown(edge));
                check(edge);
                check(Math.nextUp(edge));
            }
        }
    }

    @Test
    void onlyTheTinyAndTheHugeHaveAnExponent() {
        assertThat(FullPrecision.of(-0.0)).isEqualTo("0");
        assertThat(FullPrecision.of(-1e17)).isEqualTo("-100000000000000000");
        assertThat(FullPrecision.of(1e18)).isEqualTo("1.0E18");
        assertThat(FullPrecision.of(1e-7)).isEqualTo("0.0000001");
        assertThat(FullPrecision.of(-9.5e-8)).isEqualTo("-9.5E-8");
    }

    private static void check(double value) {
        if (Math.abs(value) >= 1e-7 && value != Math.rint(value)) {
            BigDecimal shortest = new BigDecimal(NumberOutput.toString(value, true));
            assertThat(FullPrecision.of(value))
                    .isEqualTo(shortest.stripTrailingZeros().toPlainString());
        }
    }
}
