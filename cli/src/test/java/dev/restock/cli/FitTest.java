package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FitTest {
    private static final String TWO_PAIRS = "1\n3\n21\n23\n";

    @Test
    void twoComponentsAreFittedOnlyOnRequestToASmallSample() {
        assertThat(Run.withInput(TWO_PAIRS, "fit - --format csv").column("weight"))
                .containsExactly("1");
        assertThat(Run.withInput(TWO_PAIRS, "fit - --format csv --components 2").column("weight"))
                .containsExactly("0.5");
    }

    @Test
    void anotherNumberOfComponentsIsRefused() {
        Run run = Run.withInput(TWO_PAIRS, "fit - --components 3");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("--components", "auto or 2");
    }
}
