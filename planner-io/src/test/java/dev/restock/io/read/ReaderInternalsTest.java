package dev.restock.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.io.read.internal.access.ReaderInternals;
import dev.restock.io.read.internal.source.Input;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The compiler cannot check what reflection looks for. */
class ReaderInternalsTest {
    @Test
    void reachesWhatThePublicClassesWrap() {
        Input input = Input.of(Path.of("sales.csv"));

        assertThat(ReaderInternals.inputOf(ReaderInternals.sourceOf(input))).isSameAs(input);
        assertThat(ReaderInternals.settingsOf(ReadOptions.DEFAULT)).isSameAs(ReadOptions.DEFAULT.settings);
    }
}
