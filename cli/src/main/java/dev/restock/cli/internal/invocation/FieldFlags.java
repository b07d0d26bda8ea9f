package dev.restock.cli.internal.invocation;

import dev.restock.api.Field;
import dev.restock.api.Range;
import dev.restock.api.Values;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Offers fields as flags, a plugin's like the planner's own. */
public final class FieldFlags {
    /** Where errors say that a flag's value came from. */
    public static final String ORIGIN = "command line";

    private FieldFlags() {}

    public static void add(CommandLine command, List<Field<?>> fields) {
        CommandSpec spec = command.getCommandSpec();
        for (Field<?> field : fields) {
            // A plugin's field that has an option's name still works as a column and as a TOML key.
            if (spec.findOption(field.flag()) == null) {
                spec.addOption(OptionSpec.builder(field.flag())
                        .type(String.class)
                        .paramLabel(label(field))
                        .description(describe(field))
                        .userObject(field)
                        .build());
            }
        }
    }

    public static String describe(Field<?> field) {
        return field.description() + (field.defaultText() == null ? "" : " Default: " + field.defaultText() + ".");
    }

    private static String label(Field<?> field) {
        Range range = field.range();
        return range == null ? "TEXT" : range.takesPercent() ? "SHARE" : "N";
    }

    public static boolean isField(OptionSpec option) {
        return option.userObject() instanceof Field;
    }

    static Values values(ParseResult parsed) {
        Values.Builder values = Values.builder();
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            if (option.userObject() instanceof Field<?> field) {
                values.parse(field, option.getValue(), ORIGIN);
            }
        }
        return values.build();
    }
}
