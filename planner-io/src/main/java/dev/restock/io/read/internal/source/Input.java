package dev.restock.io.read.internal.source;

import dev.restock.api.InputException;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Where input comes from. Its content, not its name, tells what kind of table it is; it is read once, front to back. */
public final class Input {
    private final String name;
    private final @Nullable Path path;
    private final InputStream stream;

    private Input(String name, @Nullable Path path, InputStream stream) {
        this.name = name;
        this.path = path;
        this.stream = stream;
    }

    /** Returns a file or a pipe. */
    public static Input of(Path path) {
        return new Input(path.toString(), path, InputStream.nullInputStream());
    }

    /** Returns standard input, which is left open after reading. */
    public static Input standardInput(InputStream stream) {
        return new Input("standard input", null, stream);
    }

    /** Returns the name that messages use. */
    public String name() {
        return name;
    }

    public InputStream open() throws IOException {
        if (path == null) {
            return new FilterInputStream(stream) {
                @Override
                public void close() {}
            };
        }
        if (Files.isDirectory(path)) {
            throw refusal("is a folder. Name a file in it.");
        }
        if (Files.notExists(path)) {
            throw refusal("there is no such file. Check its name and folder.");
        }
        // The stream of Files.newInputStream seeks, which a pipe cannot.
        return Files.isRegularFile(path) ? Files.newInputStream(path) : new FileInputStream(path.toFile());
    }

    /** Returns the path if it can be read more than once and in any order. */
    @Nullable
    public Path regularFile() {
        return path != null && Files.isRegularFile(path) ? path : null;
    }

    public InputException refusal(String problem) {
        return new InputException(name, "", problem);
    }

    public InputException failure(IOException cause) {
        if (cause instanceof EOFException || cause instanceof ZipException) {
            return refusal("is damaged or cut short. Export or copy it again.");
        }
        if (cause instanceof CharacterCodingException) {
            return refusal(
                    "is not text in the encoding that it is marked or said to have. Check --encoding, or save it as UTF-8.");
        }
        return refusal("cannot be read (" + cause.getMessage()
                + "). Check that you may read it and that no program locks it.");
    }
}
