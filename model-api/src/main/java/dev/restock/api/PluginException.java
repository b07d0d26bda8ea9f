package dev.restock.api;

/** A plugin misbehaved or is missing. The message names it. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the error; {@code problem} continues the sentence "Plugin 'name' ...". */
    public PluginException(String plugin, String problem) {
        super("Plugin '" + plugin + "' " + problem);
    }
}
