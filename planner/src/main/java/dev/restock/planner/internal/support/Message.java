package dev.restock.planner.internal.support;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One thing to tell the user: its kind, and the figures that go into it. */
public record Message(MessageType type, List<Object> arguments) implements Serializable {
    /** In a pattern, <code>{today}</code> is an input, which a command line names as a flag and a program as a method. */
    private static final Pattern INPUT = Pattern.compile("\\{(\\w+)}");

    private record Sentence(String attention, String pattern) implements MessageType {}

    /** Returns whole sentences, with a {@link java.util.Formatter} place for each argument. */
    public static Message of(String pattern, Object... arguments) {
        return doubt("", pattern, arguments);
    }

    /** Returns sentences that a buyer should look at, with a few words for the column {@code attention}. */
    public static Message doubt(String attention, String pattern, Object... arguments) {
        return new Sentence(attention, pattern).with(arguments);
    }

    /** Returns the text of a message that names no input. */
    public String text() {
        return text(UnaryOperator.identity());
    }

    /** Returns the text, with each input as the caller names it. */
    public String text(UnaryOperator<String> inputNames) {
        String pattern = type.pattern();
        if (pattern.indexOf('{') >= 0) {
            pattern = INPUT.matcher(pattern)
                    .replaceAll(input -> Matcher.quoteReplacement(
                            inputNames.apply(input.group(1)).replace("%", "%%")));
        }
        if (pattern.indexOf('%') < 0) {
            return pattern;
        }
        Object[] spelled = arguments.stream()
                .map(argument -> argument instanceof Message inner ? inner.text(inputNames) : argument)
                .toArray();
        return String.format(Locale.ROOT, pattern, spelled);
    }

    /** Returns its few words for the column {@code attention}, or an empty string. */
    public String attention() {
        return type.attention().indexOf('%') < 0
                ? type.attention()
                : String.format(Locale.ROOT, type.attention(), arguments.toArray());
    }

    public static List<String> texts(List<Message> messages, UnaryOperator<String> inputNames) {
        List<String> texts = new ArrayList<>(messages.size());
        for (Message message : messages) {
            String text = message.text(inputNames);
            if (!text.isEmpty()) {
                texts.add(text);
            }
        }
        return List.copyOf(texts);
    }
}
