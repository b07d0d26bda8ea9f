package dev.restock.api;

import org.jspecify.annotations.Nullable;

/** A plugin misbehaved or is missing. The message names it. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the error; {@code problem} continues the sentence "Plugin 'name' ...". */
    public PluginException(String plugin, String problem) {
        this(plugin, problem, null);
    }

    /** Creates the error with the fault behind it. */
    public PluginException(String plugin, String problem, @Nullable Throwable cause) {
        super("Plugin '" + plugin + "' " + problem, cause);
    }
}
