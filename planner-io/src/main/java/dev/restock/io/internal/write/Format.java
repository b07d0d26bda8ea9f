package dev.restock.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The forms that results can take. Text is always UTF-8 with line feeds. */
public enum Format {
    /** The main columns, rounded and aligned. */
    TABLE,
    /** Comma-separated values. */
    CSV,
    /** Tab-separated values. */
    TSV,
    /** One object, with the results and what made them. */
    JSON,
    /** An Excel workbook. */
    XLSX,
    /** Reordering rules for Odoo's importer. */
    ODOO,
    /** Reorder levels for ERPNext's importer. */
    ERPNEXT;

    /** Returns the format that a file name's extension stands for, or null. */
    public static @Nullable Format ofFileName(String name) {
        int dot = name.lastIndexOf('.');
        return switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
            case "txt" -> TABLE;
            case "csv" -> CSV;
            case "tsv" -> TSV;
            case "json" -> JSON;
            case "xlsx" -> XLSX;
            default -> null;
        };
    }

    /** Returns whether the format has an importer's columns, and is written by {@link ErpSink}. */
    public boolean isErp() {
        return this == ODOO || this == ERPNEXT;
    }

    /** Starts a table in this format, which must not be an ERP's. */
    public <T> Sink<T> open(OutputStream out, List<Column<T>> columns, Provenance provenance) throws IOException {
        return switch (this) {
            case TABLE -> new TerminalSink<>(out, columns);
            case CSV -> new CsvSink<>(out, columns, ',');
            case TSV -> new CsvSink<>(out, columns, '\t');
            case JSON -> new JsonSink<>(out, columns, provenance);
            case XLSX -> new XlsxSink<>(out, columns, provenance);
            case ODOO, ERPNEXT -> throw new IllegalStateException(this + " has fixed columns. Use ErpSink.");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
