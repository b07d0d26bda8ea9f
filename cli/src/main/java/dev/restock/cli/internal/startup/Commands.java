package dev.restock.cli.internal.startup;

import dev.restock.api.Command;
import dev.restock.api.Field;
import dev.restock.api.Plugins;
import dev.restock.cli.internal.command.BacktestCommand;
import dev.restock.cli.internal.command.FitCommand;
import dev.restock.cli.internal.command.ForecastCommand;
import dev.restock.cli.internal.command.HistoryCommand;
import dev.restock.cli.internal.command.InspectCommand;
import dev.restock.cli.internal.command.OrderCommand;
import dev.restock.cli.internal.command.PlanCommand;
import dev.restock.cli.internal.command.PluginsCommand;
import dev.restock.cli.internal.command.SimulateCommand;
import dev.restock.cli.internal.command.SolveCommand;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.FieldFlags;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.planner.Restock;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Builds the tree of commands that picocli parses. */
public final class Commands {
    public static final List<String> NAMES = List.of(
            "order", "plan", "forecast", "solve", "backtest", "simulate", "fit", "history", "inspect", "plugins");

    private static final int HELP_WIDTH = 100;

    private Commands() {}

    /** Returns the planner with the installed plugins. It reads the arguments before picocli does, since plugins add flags. */
    public static Restock planner(String... args) {
        List<Path> paths = PluginPaths.of(args);
        Plugins plugins = namesOwn(args) && !args[0].equals("plugins")
                ? Plugins.load(paths)
                : Plugins.loadWithCommands(paths, NAMES);
        return Restock.using(plugins.hasOutside() ? plugins.reserving(options(args)) : plugins)
                .withInputNames(TextOptions::flagOf);
    }

    /** Returns the command's options, spelled as fields. Only {@code plugins} takes the time to look at all commands. */
    private static List<Field<?>> options(String... args) {
        Restock bare = Restock.using(Plugins.of(List.of()));
        CommandLine commands =
                args.length > 0 && args[0].equals("plugins") ? build(bare, NAMES) : forArguments(bare, args);
        return commands.getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .filter(option -> !FieldFlags.isField(option))
                .flatMap(option -> Stream.of(option.names()))
                .filter(name -> name.startsWith("--"))
                .<Field<?>>map(name -> Field.text(name.substring(2).replace('-', '_'), ""))
                .toList();
    }

    /** Builds only the subcommand that the arguments name, since each one adds to the start-up time. */
    public static CommandLine forArguments(Restock restock, String... args) {
        CommandLine commands = build(restock, namesOwn(args) ? List.of(args[0]) : NAMES);
        // They are only listed here: each parses its own arguments.
        for (Command added : restock.plugins().all(Command.class)) {
            if (!namesOwn(args)) {
                CommandSpec listed = CommandSpec.create();
                listed.usageMessage().description(added.description().replace("%", "%%"));
                commands.addSubcommand(added.name(), listed);
            }
        }
        return commands;
    }

    /** Returns the plugin's command that the arguments name, if they name one. */
    public static Optional<Command> added(Plugins plugins, String... args) {
        return args.length == 0 || namesOwn(args)
                ? Optional.empty()
                : plugins.all(Command.class).stream()
                        .filter(command -> command.name().equals(args[0]))
                        .findFirst();
    }

    private static boolean namesOwn(String... args) {
        return args.length > 0 && NAMES.contains(args[0]);
    }

    public static CommandLine build(Restock restock, List<String> names) {
        CommandSpec root = CommandSpec.create().name("restock");
        root.usageMessage()
                .customSynopsis("restock COMMAND [OPTIONS]")
                .description("An inventory planner: when to reorder, how much, and which lead time to pay for.", "")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "%nStart with:",
                        "  restock plan sales.csv --lead-time-days 14 --output plan.xlsx --report plan.html",
                        "  restock order sales.csv --items items.csv --output orders.xlsx --report orders.html",
                        "%n'restock COMMAND --help' lists a command's usual options, and --help-all the rest.");
        addCommonParts(root);
        CommandLine commandLine = new CommandLine(root);
        for (String name : names) {
            Subcommand command = create(name);
            CommandLine sub = new CommandLine(command);
            UsageMessageSpec usage = sub.getCommandSpec().usageMessage();
            usage.optionListHeading("%nOptions:%n").parameterListHeading("%n").descriptionHeading("%n");
            addCommonParts(sub.getCommandSpec());
            FieldFlags.add(sub, command.flags(restock));
            commandLine.addSubcommand(name, sub);
        }
        return commandLine
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF));
    }

    private static Subcommand create(String name) {
        return switch (name) {
            case "order" -> new OrderCommand();
            case "plan" -> new PlanCommand();
            case "forecast" -> new ForecastCommand();
            case "solve" -> new SolveCommand();
            case "backtest" -> new BacktestCommand();
            case "simulate" -> new SimulateCommand();
            case "fit" -> new FitCommand();
            case "history" -> new HistoryCommand();
            case "inspect" -> new InspectCommand();
            case "plugins" -> new PluginsCommand();
            default -> throw new IllegalArgumentException("No command is named " + name + ".");
        };
    }

    private static void addCommonParts(CommandSpec spec) {
        spec.addOption(PluginPaths.option());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show the usual options.")
                .build());
        spec.addOption(OptionSpec.builder(HelpPages.ALL)
                .description("Show every option and field, and the exit codes.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        Map<String, String> codes = new LinkedHashMap<>();
        for (ExitCode exit : ExitCode.values()) {
            codes.put(Integer.toString(exit.code()), exit.meaning());
        }
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(32)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(codes);
    }
}
