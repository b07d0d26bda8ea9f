package dev.restock.io.read.internal.source;

import dev.restock.io.read.internal.Limits;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/** The bytes of a source, unpacked and kept within the limits. */
public final class UnpackedInput implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final InputStream stream;
    private final boolean packed;

    private UnpackedInput(InputStream stream, boolean packed) {
        this.stream = stream;
        this.packed = packed;
    }

    public static UnpackedInput open(Input source, LongConsumer progress) throws IOException {
        Metered raw = new Metered(source.open(), bytes -> {
            progress.accept(bytes);
            checkUnpacked(source, bytes, bytes);
        });
        try {
            UnpackedInput content = new UnpackedInput(new BufferedInputStream(raw, BUFFER), false);
            if (content.startsWith("\037\213")) {
                InputStream unpacked = new Metered(
                        new GZIPInputStream(content.stream, BUFFER), bytes -> checkUnpacked(source, bytes, raw.count));
                content = new UnpackedInput(new BufferedInputStream(unpacked, BUFFER), true);
            }
            if (content.startsWith("\320\317\021\340")) {
                throw source.refusal("is an old .xls workbook, or one with a password. In Excel, choose File, Save As,"
                        + " and save it as .xlsx or CSV without a password.");
            }
            return content;
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    public static void checkUnpacked(Input source, long unpacked, long packed) {
        if (unpacked > Limits.UNPACKED_BYTES) {
            throw source.refusal(
                    "holds more than the limit of " + (Limits.UNPACKED_BYTES >> 30) + " GiB. Split it by item.");
        }
        if (unpacked > Limits.FREELY_UNPACKED_BYTES && unpacked / Limits.UNPACKED_RATIO > packed) {
            throw source.refusal("unpacks to more than the limit of " + Limits.UNPACKED_RATIO
                    + " times its size. If it is sound, give it as plain CSV.");
        }
    }

    public boolean isZip() throws IOException {
        return startsWith("PK\003\004");
    }

    public boolean isPacked() {
        return packed;
    }

    /** Returns the stream, which supports marks. */
    public InputStream stream() {
        return stream;
    }

    private boolean startsWith(String magic) throws IOException {
        stream.mark(magic.length());
        byte[] start = stream.readNBytes(magic.length());
        stream.reset();
        return new String(start, StandardCharsets.ISO_8859_1).equals(magic);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private static final class Metered extends FilterInputStream {
        private final LongConsumer listener;
        private long count;

        Metered(InputStream in, LongConsumer listener) {
            super(in);
            this.listener = listener;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            if (read > 0) {
                count += read;
                listener.accept(count);
            }
            return read;
        }

        // GZIPInputStream drops the later members of a joined file if a pipe happens to have nothing ready.
        @Override
        public int available() {
            return 1;
        }
    }
}
