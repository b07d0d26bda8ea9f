package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.terminal.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingRunTest {
    /** The launcher ignores a failure, so a call that went stale would only show as a slow start. */
    @Test
    void everyCallSucceeds(@TempDir Path folder) throws IOException {
        TrainingRun.writeInputs(folder);
        for (String call : TrainingRun.CALLS) {
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            Console console = new Console(
                    InputStream.nullInputStream(),
                    OutputStream.nullOutputStream(),
                    new PrintStream(errors, true, StandardCharsets.UTF_8),
                    false,
                    false);
            assertThat(Main.run(console, TrainingRun.arguments(call, folder)))
                    .as(() -> errors.toString(StandardCharsets.UTF_8))
                    .isEqualTo(ExitCode.DONE);
        }
    }
}
