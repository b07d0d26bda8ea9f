package dev.restock.planner.internal.message;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;

/** A kind of message. Each stage lists its own in an enum. */
public interface MessageType extends Serializable {
    /** Returns its whole sentences, with a {@link java.util.Formatter} place for each argument. */
    String pattern();

    /** Returns a few words for the column {@code attention}, or an empty string if a buyer need not look. */
    default String attention() {
        return "";
    }

    /** Returns a message of this kind. Arguments are numbers, text, a {@link Message} or a {@link Message.InputName}. */
    default Message with(Object... arguments) {
        return new Message(this, List.of(arguments));
    }

    /** Returns the text of a message of this kind that names no input. */
    default String text(Object... arguments) {
        return with(arguments).text(UnaryOperator.identity());
    }
}
