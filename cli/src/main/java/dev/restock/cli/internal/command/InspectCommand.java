package dev.restock.cli.internal.command;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.cli.internal.input.OptionGroups;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.io.catalogue.Inspection;
import dev.restock.io.catalogue.ProfileText;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.reading.Answer;
import dev.restock.io.reading.Reading;
import dev.restock.io.write.Destination;
import dev.restock.io.write.Wording;
import dev.restock.planner.Restock;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = {
            "Show how a file would be read, and what it leaves open.",
            "Save the reading as a profile, correct its answers, and give it to other commands with --profile.",
            "",
            "  restock inspect stock.xlsx --as items --save-profile stock.toml"
        })
public final class InspectCommand implements Subcommand {

    @Parameters(paramLabel = "FILE", description = "Any table that Restock reads. - is standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description =
                    "sales, or the option that takes the table, such as items or open-orders. Default: told by its columns.")
    private @Nullable String as;

    @Option(
            names = "--save-profile",
            paramLabel = "FILE",
            description = "Write the reading as a TOML profile, with the assumed answers.")
    private @Nullable Path target;

    @Option(names = "--strict", description = "End with exit 2 if the file raises a question.")
    private boolean strict;

    @Mixin
    private CommandSpec table = OptionGroups.of(Stream.concat(TextOptions.TABLE.stream(), TextOptions.HISTORY.stream())
            .toList());

    @Override
    public List<Field<?>> flags(Restock restock) {
        return List.of();
    }

    @Override
    public ExitCode run(Invocation call) throws IOException {
        TextOptions given = OptionGroups.given(table);
        List<String> named = call.parsed().matchedOptionValue("--profile", List.<String>of());
        // There is one table, so a profile is for it, with or without its kind.
        Path profile = Stream.concat(
                        given.profiles().values().stream(),
                        named.stream().map(Path::of).filter(Files::isRegularFile))
                .findFirst()
                .orElse(null);
        ReadOptions options =
                profile == null ? given.main().build() : given.main().build().withProfile(Source.of(profile));
        Source source = readableAgain(call);
        List<Field<?>> fields = call.restock().fields();
        String kind = as != null
                ? as
                : given.profiles().keySet().stream()
                        .findFirst()
                        .orElseGet(() -> Inspection.kindOf(source, options, fields));
        Reading reading = Inspection.read(source, kind, options, fields);
        if (!reading.problem().isEmpty()
                && reading.columns().isEmpty()
                && reading.questions().isEmpty()) {
            throw new InputException("", "", reading.problem());
        }
        call.console().print(Wording.of(reading));
        if (strict && !reading.questions().isEmpty()) {
            throw new InputException("", "", "--strict stops at open questions.");
        }
        if (target != null) {
            save(call, reading, profile, target);
        } else if (!reading.questions().isEmpty()) {
            call.console()
                    .say("To answer, add --save-profile " + reading.kind() + "-profile.toml, and correct that file.");
        }
        return reading.problem().isEmpty() ? ExitCode.DONE : ExitCode.SOME_FAILED;
    }

    private Source readableAgain(Invocation call) throws IOException {
        if (file.toString().equals("-")) {
            return Source.ofBytes("standard input", call.console().in().readAllBytes());
        }
        if (as != null || !Destination.isDevice(file)) {
            return Source.of(file);
        }
        throw new InputException(
                file.toString(), "", "is a pipe, which can be read only once. Say what it holds with --as.");
    }

    private void save(Invocation call, Reading reading, @Nullable Path earlier, Path to) throws IOException {
        if (Files.isRegularFile(to) && (earlier == null || !Files.isSameFile(to, earlier))) {
            throw new InputException(
                    to.toString(),
                    "",
                    "exists, and may hold your answers. Give it as --profile too, or name another file.");
        }
        List<Answer> answers = new ArrayList<>();
        reading.questions().stream()
                .filter(question -> question.assumed() >= 0)
                .forEach(question -> answers.add(question.answers().get(question.assumed())));
        call.parsed()
                .matchedOptionsSet()
                .forEach(option ->
                        option.stringValues().forEach(value -> answers.addAll(answersIn(option.longestName(), value))));
        String text = ProfileText.of(
                reading, earlier == null ? "" : Files.readString(earlier).replace("\uFEFF", ""), answers);
        try (Destination out = Destination.file(to, List.of(file))) {
            out.out().write(text.getBytes(StandardCharsets.UTF_8));
            Destination.commit(List.of(out));
        }
        call.console()
                .say("Wrote " + to + ". Check its answers, and then add --profile "
                        + Wording.forShell(reading.kind() + "=" + to) + " to your commands.");
    }

    /** An option of this call is an answer too. */
    private static List<Answer> answersIn(String flag, String value) {
        String key = flag.substring(2).replace('-', '_');
        if (key.endsWith("_column")) {
            return List.of(Answer.column(key.replace("_column", ""), value));
        }
        String word = value.toLowerCase(Locale.ROOT);
        return switch (key) {
            case "sheet", "encoding", "where" -> List.of(Answer.of(flag, key, value));
            case "date_order" -> List.of(Answer.of(flag, key, word));
            case "decimal_mark" ->
                List.of(Answer.of(flag, key, word.equals("comma") || word.equals(",") ? "comma" : "point"));
            case "profile" ->
                value.matches("[\\w -]+") && !new File(value).exists()
                        ? List.of(Answer.of(flag, "system", value))
                        : List.of();
            default -> List.of();
        };
    }
}
