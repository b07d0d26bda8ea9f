package dev.restock.cli.internal.terminal;

import dev.restock.io.write.Destination;
import dev.restock.io.write.Wording;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The three standard streams.
 *
 * @param out unlike {@code System.out}, it reports a full disk
 * @param outIsTerminal whether a person is watching standard output
 * @param errIsTerminal the same for standard error
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean outIsTerminal, boolean errIsTerminal) {
    /** Whoever read standard output has stopped, as {@code head} does. That is no fault. */
    public static final class ClosedPipe extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public static Console system() {
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                isTerminal(1),
                isTerminal(2));
    }

    /** Java itself can tell only whether standard input and output are both a terminal. */
    @SuppressWarnings("SystemConsoleNull") // isTerminal is asked where the JDK has it
    private static boolean isTerminal(int descriptor) {
        String device = device(descriptor);
        if (!device.isEmpty()) {
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        }
        Object console = System.console();
        try {
            return console != null
                    && (boolean) console.getClass().getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Returns what Linux says that a stream is connected to; empty on other systems. */
    private static String device(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
        } catch (IOException | UnsupportedOperationException e) {
            return "";
        }
    }

    /** Writes a line to standard error. It may quote a user's file, so control characters are taken out. */
    public void say(String line) {
        err.print(Wording.printable(line) + "\n");
    }

    /** Writes text to standard output. */
    public void print(String text) {
        try (Destination destination = standardOutput(false)) {
            destination.out().write(text.getBytes(StandardCharsets.UTF_8));
            Destination.commit(List.of(destination));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns standard output.
     *
     * @param outlastReader whether to carry on when the pipe closes, because a file is being written too
     */
    public Destination standardOutput(boolean outlastReader) {
        return Destination.stream("standard output", new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    out.write(bytes, offset, length);
                } catch (IOException e) {
                    if (!isClosedPipe(e)) {
                        throw e;
                    }
                    if (!outlastReader) {
                        throw new ClosedPipe();
                    }
                }
            }
        });
    }

    /** Java gives only the system's message, which may be translated; so the kind of stream is asked too. */
    private boolean isClosedPipe(IOException failure) {
        return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
                || (out instanceof FileOutputStream && device(1).startsWith("pipe:"));
    }
}
