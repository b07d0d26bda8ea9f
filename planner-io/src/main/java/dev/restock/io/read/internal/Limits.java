package dev.restock.io.read.internal;

/** Bounds on input, well above real use. Past one, a file is refused at once instead of exhausting time or memory. */
public final class Limits {
    /** Characters in one line of a table, and in a whole TOML file. */
    public static final int LINE_LENGTH = 2_000_000;

    /** Columns of a table. */
    public static final int COLUMNS = 100_000;

    /** Periods of a history. */
    public static final int PERIODS = 20_000;

    /** Tables of one history: files, members of an archive, or sheets. */
    public static final int TABLES = 1000;

    /** Bytes of a file, once unpacked. */
    public static final long UNPACKED_BYTES = 16L << 30;

    /** How many times its packed size an archive or workbook may unpack to, beyond {@link #FREELY_UNPACKED_BYTES}. */
    public static final int UNPACKED_RATIO = 200;

    /** Bytes that any file may unpack to, however small it is. */
    public static final long FREELY_UNPACKED_BYTES = 64L << 20;

    private Limits() {}
}
