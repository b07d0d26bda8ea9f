package dev.restock.cli.internal.output;

import picocli.CommandLine.Option;

/** The warehouse that an ERP file names, for the commands that write one. */
public final class WarehouseOption {
    @Option(
            names = "--warehouse",
            paramLabel = "NAME",
            description = "In an odoo or erpnext file, the warehouse of items without a location.")
    public String name = "";
}
