package dev.restock.io.read.internal;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.cell.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What only the user can settle about a file. Reading goes on with a likely answer to each question, so that one run
 * finds them all, and the answers that it suggests are known to work together.
 */
public final class OpenQuestions {
    /** Starts the line with the suggested answers. */
    public static final String SUGGESTED_FLAGS = "If these guesses are right, add: ";

    private final Map<String, InputException> problems = new LinkedHashMap<>();
    private final List<String> answers = new ArrayList<>();

    /** Notes a problem, and the flag and value with which the caller goes on. */
    public void ask(InputException problem, String flag, String value) {
        if (problems.putIfAbsent(flag, problem) == null) {
            answers.add(flag + " " + Words.forShell(value));
        }
    }

    public boolean isEmpty() {
        return problems.isEmpty();
    }

    /** Throws the first question, if there is one. This is for tables whose flags also apply to other files. */
    public void raise() {
        if (!problems.isEmpty()) {
            throw problems.values().iterator().next();
        }
    }

    /** Throws an error with all the questions and their answers, if there are any. */
    public void raiseWithAnswers() {
        if (!problems.isEmpty()) {
            throw before(SUGGESTED_FLAGS + String.join(" ", answers));
        }
    }

    /** Returns a fault that ended the reading, after the questions so far. A wrong guess may have caused it. */
    public InputException with(InputException fault) {
        return problems.isEmpty() ? fault : before("With " + String.join(" ", answers) + ": " + fault.getMessage());
    }

    private InputException before(String lastLine) {
        return new InputException(
                "",
                "",
                problems.values().stream().map(InputException::getMessage).collect(Collectors.joining("\n")) + "\n"
                        + lastLine);
    }
}
