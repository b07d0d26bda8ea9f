package dev.restock.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.restock.api.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DestinationTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = Files.writeString(folder.resolve("plan.csv"), "old");
    }

    @Test
    void theOldFileStaysUntilTheCommit() throws IOException {
        try (Destination destination = Destination.file(file, List.of())) {
            destination.out().write(new byte[1 << 20]);
            assertThat(file).hasContent("old");
            Destination.commit(List.of(destination));
        }
        assertThat(file).hasSize(1 << 20);
        assertThat(folder.toFile().list()).containsExactly("plan.csv");
    }

    @Test
    void aFullDiskForOneFileReplacesNone() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        try (Destination first = Destination.file(file, List.of());
                Destination second = Destination.stream("plan.html", full)) {
            first.out().write(NEW);
            second.out().write(NEW);
            assertThatThrownBy(() -> Destination.commit(List.of(first, second)))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("plan.html: cannot be written: No space left on device.");
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.csv");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need rights there, and permissions differ")
    void aLinkAndThePermissionsAreKept() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), Path.of("plan.csv"));
        try (Destination destination = Destination.file(link, List.of())) {
            destination.out().write(NEW);
            Destination.commit(List.of(destination));
        }
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void anInputIsRefusedUnderAnotherName() throws IOException {
        Path other = Files.createLink(folder.resolve("other.csv"), file);
        assertThatThrownBy(() -> Destination.file(other, List.of(file))).hasMessageContaining("is an input");
    }

    @Test
    void aFolderAndAMissingFolderAreRefused() {
        assertThatThrownBy(() -> Destination.file(folder, List.of())).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Destination.file(folder.resolve("no/plan.csv"), List.of()))
                .hasMessageContaining("its folder does not exist");
    }
}
