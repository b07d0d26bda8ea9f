package dev.restock.cli.internal.startup;

import dev.restock.api.Field;
import dev.restock.api.Plugins;
import dev.restock.cli.internal.invocation.FieldFlags;
import dev.restock.planner.Restock;
import java.util.List;
import java.util.stream.Stream;

/** The planner with the installed plugins. The commands get them from here and nowhere else. */
public record Installation(Restock restock) {
    /** Reads the arguments before picocli does, since plugins add flags. */
    public static Installation load(String... args) {
        Plugins plugins = Plugins.load(PluginPaths.of(args));
        return new Installation(Restock.using(plugins.hasOutside() ? plugins.reserving(options(args)) : plugins)
                .withInputNames(name -> "--" + name.replace('_', '-')));
    }

    /** Returns the command's options, spelled as fields. Only {@code plugins} takes the time to look at all commands. */
    private static List<Field<?>> options(String... args) {
        Installation bare = new Installation(Restock.using(Plugins.of(List.of())));
        boolean listing = args.length > 0 && args[0].equals("plugins");
        var commands = listing ? Commands.build(bare, Commands.NAMES) : Commands.forArguments(bare, args);
        return commands.getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .filter(option -> !FieldFlags.isField(option))
                .flatMap(option -> Stream.of(option.names()))
                .filter(name -> name.startsWith("--"))
                .<Field<?>>map(name -> Field.text(name.substring(2).replace('-', '_'), ""))
                .toList();
    }
}
