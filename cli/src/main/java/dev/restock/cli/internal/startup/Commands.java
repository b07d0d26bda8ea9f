package dev.restock.cli.internal.startup;

import dev.restock.cli.internal.command.BacktestCommand;
import dev.restock.cli.internal.command.FitCommand;
import dev.restock.cli.internal.command.ForecastCommand;
import dev.restock.cli.internal.command.HistoryCommand;
import dev.restock.cli.internal.command.OrderCommand;
import dev.restock.cli.internal.command.PlanCommand;
import dev.restock.cli.internal.command.PluginsCommand;
import dev.restock.cli.internal.command.SimulateCommand;
import dev.restock.cli.internal.command.SolveCommand;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.FieldFlags;
import dev.restock.cli.internal.invocation.Subcommand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Builds the tree of commands that picocli parses. */
public final class Commands {
    public static final List<String> NAMES =
            List.of("order", "plan", "forecast", "solve", "backtest", "simulate", "fit", "history", "plugins");

    private static final int HELP_WIDTH = 100;

    private Commands() {}

    /** Builds only the subcommand that the arguments name, since each one adds to the start-up time. */
    public static CommandLine forArguments(Installation installation, String... args) {
        boolean named = args.length > 0 && NAMES.contains(args[0]);
        return build(installation, named ? List.of(args[0]) : NAMES);
    }

    public static CommandLine build(Installation installation, List<String> names) {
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
            sub.getCommandSpec().usageMessage().optionListHeading("%nOptions:%n");
            sub.getCommandSpec().usageMessage().parameterListHeading("%n");
            sub.getCommandSpec().usageMessage().descriptionHeading("%n");
            addCommonParts(sub.getCommandSpec());
            FieldFlags.add(sub, command.flags(installation.restock()));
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
