/** What happens around a command: loading plugins, building the parser, and explaining a failure. */
@NullMarked
package dev.restock.cli.internal.startup;

import org.jspecify.annotations.NullMarked;
