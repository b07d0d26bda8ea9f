package dev.restock.io.write.table;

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

    /** Returns whether the format has an importer's columns. */
    public boolean isErp() {
        return this == ODOO || this == ERPNEXT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
