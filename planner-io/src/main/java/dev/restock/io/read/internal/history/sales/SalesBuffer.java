package dev.restock.io.read.internal.history.sales;

import dev.restock.api.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's figures, held until its period, date order and decimal mark are known, which may take its last line. An
 * entry takes about five bytes. Those past the first few million go to a temporary file, so the heap does not grow with
 * the lines, and even a pipe is parsed only once.
 */
public final class SalesBuffer implements AutoCloseable {
    /** Takes the entries in the file's order, numbered from 0. A missing quantity is NaN. */
    public interface Visitor {
        void visit(int entry, int item, int spelling, long line, double quantity);
    }

    private static final int BLOCK = 1 << 16;
    private static final int LONGEST_ENTRY = 48;
    private static final int BLOCKS_IN_MEMORY = 256;

    // An entry's figure starts with one of these, or with a whole number raised above them.
    private static final int ONE_READING = 0;
    private static final int TWO_READINGS = 1;
    private static final int WHOLE = 2;

    private final String origin;
    private final int blocksInMemory;
    private final List<ByteBuffer> held = new ArrayList<>();
    private final List<Integer> storedLengths = new ArrayList<>();
    private @Nullable FileChannel store;
    private byte[] block = new byte[BLOCK];
    private int size;
    private int lastItem;
    private int lastSpelling;
    private long lastLine;

    SalesBuffer(String origin) {
        this(origin, BLOCKS_IN_MEMORY);
    }

    SalesBuffer(String origin, int blocksInMemory) {
        this.origin = origin;
        this.blocksInMemory = blocksInMemory;
    }

    /** Adds a figure with its value under each decimal mark. */
    void add(int item, int spelling, long line, double withPoint, double withComma) {
        if (size > BLOCK - LONGEST_ENTRY) {
            finishBlock();
        }
        put(item - (long) lastItem);
        put(spelling - (long) lastSpelling);
        put(line - lastLine);
        lastItem = item;
        lastSpelling = spelling;
        lastLine = line;
        if (Double.compare(withPoint, withComma) != 0) {
            put(TWO_READINGS);
            putDouble(withPoint);
            putDouble(withComma);
        } else if (withPoint >= 0 && withPoint == (int) withPoint) {
            put(WHOLE + (long) withPoint);
        } else {
            put(ONE_READING);
            putDouble(withPoint);
        }
    }

    /** Writes seven bits a byte, with the sign in the lowest bit, so that small steps either way take one byte. */
    private void put(long value) {
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            block[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        block[size++] = (byte) rest;
    }

    private void putDouble(double value) {
        ByteBuffer.wrap(block).putDouble(size, value);
        size += Double.BYTES;
    }

    private static long get(ByteBuffer bytes) {
        long bits = bytes.get();
        if (bits < 0) {
            bits &= 0x7F;
            for (int shift = 7; shift < Long.SIZE; shift += 7) {
                byte next = bytes.get();
                bits |= (next & 0x7FL) << shift;
                if (next >= 0) {
                    break;
                }
            }
        }
        return (bits >>> 1) ^ -(bits & 1);
    }

    /** Each block starts its steps from zero, so that it can be replayed by itself. */
    private void finishBlock() {
        ByteBuffer full = ByteBuffer.wrap(block, 0, size);
        if (held.size() < blocksInMemory) {
            held.add(full);
            block = new byte[BLOCK];
        } else {
            try {
                if (store == null) {
                    store = FileChannel.open(
                            Files.createTempFile("restock", ".sales"),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE);
                }
                storedLengths.add(size);
                while (full.hasRemaining()) {
                    store.write(full);
                }
            } catch (IOException e) {
                throw failure(e);
            }
        }
        size = 0;
        lastItem = 0;
        lastSpelling = 0;
        lastLine = 0;
    }

    void replay(boolean decimalComma, Visitor visitor) {
        int entry = 0;
        for (ByteBuffer bytes : held) {
            entry = replay(bytes.duplicate(), entry, decimalComma, visitor);
        }
        if (store != null) {
            ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
            try {
                store.position(0);
                for (int length : storedLengths) {
                    bytes.clear().limit(length);
                    while (bytes.hasRemaining()) {
                        if (store.read(bytes) < 0) {
                            throw new EOFException("it was cut short");
                        }
                    }
                    entry = replay(bytes.flip(), entry, decimalComma, visitor);
                }
            } catch (IOException e) {
                throw failure(e);
            }
        }
        replay(ByteBuffer.wrap(block, 0, size), entry, decimalComma, visitor);
    }

    private static int replay(ByteBuffer bytes, int firstEntry, boolean decimalComma, Visitor visitor) {
        int entry = firstEntry;
        int item = 0;
        int spelling = 0;
        long line = 0;
        while (bytes.hasRemaining()) {
            item += (int) get(bytes);
            spelling += (int) get(bytes);
            line += get(bytes);
            long figure = get(bytes);
            double quantity = figure >= WHOLE ? (double) (figure - WHOLE) : bytes.getDouble();
            if (figure == TWO_READINGS) {
                double withComma = bytes.getDouble();
                quantity = decimalComma ? withComma : quantity;
            }
            visitor.visit(entry++, item, spelling, line, quantity);
        }
        return entry;
    }

    private InputException failure(IOException cause) {
        return new InputException(
                origin,
                "",
                "is large and needs a temporary file, which failed (" + cause.getMessage()
                        + "). Free some disk space, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
    }

    @Override
    public void close() {
        held.clear();
        try {
            if (store != null) {
                store.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
