package dev.restock.cli.internal.input;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.io.read.Source;
import dev.restock.io.read.TomlFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Turns the file names of a call into sources. */
public final class InputFiles {
    private static final Path STANDARD_INPUT = Path.of("-");

    private InputFiles() {}

    /**
     * Returns the files that were named.
     *
     * @throws InputException if standard input is named twice
     */
    public static List<Path> given(@Nullable Path... files) {
        List<Path> given = Arrays.stream(files).filter(Objects::nonNull).toList();
        if (given.indexOf(STANDARD_INPUT) != given.lastIndexOf(STANDARD_INPUT)) {
            throw new InputException("", "", "Only one input can be standard input (-). Name a file for the other.");
        }
        return given;
    }

    public static Source source(Invocation call, Path file) {
        return file.equals(STANDARD_INPUT) ? Source.standardInput(call.console().in()) : Source.of(file);
    }

    public static Values toml(Invocation call, @Nullable Path file) {
        return file == null
                ? Values.NONE
                : TomlFile.read(source(call, file), call.restock().fields());
    }

    /** Turns bytes read into the share of the files, where their size is known. */
    public static LongConsumer share(List<Path> files, DoubleConsumer listener) {
        long size = files.stream().mapToLong(file -> file.toFile().length()).sum();
        return bytes -> listener.accept(size > 0 ? Math.min(1, (double) bytes / size) : 0);
    }
}
