package dev.restock.cli;

import dev.restock.api.InputException;
import dev.restock.api.PluginException;
import dev.restock.io.read.internal.Suggestions;
import java.util.Collection;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a run into a message with a remedy. */
final class Failures {
    private static final int MOST_CAUSES = 10;

    private Failures() {}

    static void explain(Throwable failure, Console console) {
        console.say("restock: " + describe(failure));
        if (Boolean.getBoolean("restock.debug")) {
            failure.printStackTrace(console.err());
        }
    }

    private static String describe(Throwable failure) {
        if (failure instanceof ParameterException mistake) {
            CommandSpec command = mistake.getCommandLine().getCommandSpec();
            String problem = mistake instanceof UnmatchedArgumentException unmatched
                    ? unknown(unmatched.getUnmatched().get(0), command)
                    : mistake.getMessage() + ".";
            return problem + " See '" + command.qualifiedName() + " --help'.";
        }
        // Worker threads wrap what they throw.
        Throwable cause = failure;
        for (int depth = 0; depth < MOST_CAUSES && cause != null; depth++, cause = cause.getCause()) {
            if (cause instanceof InputException || cause instanceof PluginException) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof OutOfMemoryError) {
                return outOfMemory();
            }
        }
        return "an internal error ended the run: " + failure
                + ". To see where, run it again with JAVA_OPTS=-Drestock.debug=true.";
    }

    private static String outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory, with a heap of " + megabytes + " MB. Allow more, such as JAVA_OPTS=-Xmx"
                + (megabytes / 512 + 1) + "g, or take fewer items at once with --where, or use a longer --period.";
    }

    private static String unknown(String argument, CommandSpec command) {
        if (argument.startsWith("-") && argument.length() > 1) {
            String flag = argument.split("=", 2)[0];
            return flag + " is not an option of '" + command.qualifiedName() + "'."
                    + didYouMean(flag, command.optionsMap().keySet());
        }
        if (command.parent() == null) {
            return "'" + argument + "' is not a command." + didYouMean(argument, Commands.NAMES);
        }
        return "'" + argument + "' is one argument too many. Put quotes around a value that holds spaces.";
    }

    /** Returns a sentence with a leading space that names the nearest choice, or nothing if none is near. */
    static String didYouMean(String given, Collection<String> choices) {
        String nearest = Suggestions.nearest(given, choices);
        return nearest == null ? "" : " Did you mean " + nearest + "?";
    }
}
