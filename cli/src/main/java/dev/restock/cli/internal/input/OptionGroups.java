package dev.restock.cli.internal.input;

import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.catalogue.internal.TextOptions.Arity;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Offers {@link TextOptions} as flags, in groups that a command takes as mixins. */
public final class OptionGroups {
    private OptionGroups() {}

    public static CommandSpec of(List<TextOptions.Option> options) {
        CommandSpec group = CommandSpec.create();
        for (TextOptions.Option option : options) {
            OptionSpec.Builder flag = OptionSpec.builder(option.flag())
                    .description(option.description())
                    .userObject(option);
            if (option.arity() == Arity.SINGLE) {
                flag.paramLabel(option.label()).type(option.label().equals("FILE") ? Path.class : String.class);
            } else if (option.arity() != Arity.SWITCH) {
                flag.paramLabel(option.label()).type(List.class).auxiliaryTypes(String.class);
            }
            if (option.arity() == Arity.LIST) {
                flag.splitRegex(",").hideParamSyntax(true);
            }
            group.addOption(flag.build());
        }
        return group;
    }

    /** Returns what the flags of some groups were given. */
    public static TextOptions given(CommandSpec... groups) {
        Map<String, List<String>> given = new HashMap<>();
        for (CommandSpec group : groups) {
            for (OptionSpec flag : group.options()) {
                Object value = flag.getValue();
                if (value != null && flag.userObject() instanceof TextOptions.Option option) {
                    List<?> values = value instanceof List<?> several ? several : List.of(value);
                    given.put(
                            option.name(), values.stream().map(Object::toString).toList());
                }
            }
        }
        return TextOptions.of(given);
    }

    /** Returns the file that an option of a group names, or null. */
    public static @Nullable Path file(CommandSpec group, String name) {
        return group.findOption(TextOptions.flagOf(name)).getValue();
    }
}
