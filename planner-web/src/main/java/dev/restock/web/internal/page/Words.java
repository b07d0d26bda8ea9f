package dev.restock.web.internal.page;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.result.Replay;
import dev.restock.web.internal.week.Progress;
import dev.restock.web.internal.week.Proposal;
import dev.restock.web.internal.workspace.PlacedOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A buyer's words for what the planner and the readers call by a code name. */
final class Words {
    private static final Set<String> FIELDS = Stream.concat(
                    Fields.ALL.stream(), Stream.of(Entry.values()).map(entry -> entry.field))
            .map(field -> field.name())
            .collect(Collectors.toSet());

    /** A name in quotes is the user's own, such as a column's heading. */
    private static final Pattern NAME = Pattern.compile("(?<![\\w'-])(?:--)?([a-z]+(?:[_-][a-z]+)*)(?![\\w'-]|\\.\\w)");

    private static final Pattern FLAG = Pattern.compile("(?<![\\w'-])--[a-z]");
    private static final Pattern ASIDE = Pattern.compile(" \\(--[^()]*\\)|; --[^.]*");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.?]) +(?=[A-Z-])");

    private static final String DOUBTS = " Check: ";

    private Words() {}

    static String input(String name) {
        for (Entry entry : Entry.values()) {
            if (entry.field.name().equals(name)) {
                return entry.label.toLowerCase(Locale.ROOT);
            }
        }
        return name.equals("item") ? "item code" : name.replace('_', ' ');
    }

    /** Rewords sentences that were written for the command line, and drops advice on options that the pages do not have. */
    static String plain(String text) {
        String kept = sentences(text).filter(FLAG.asPredicate().negate()).collect(Collectors.joining(" "));
        return kept.isEmpty() ? String.join(" ", sentences(text).toList()).replaceAll("--(?=[a-z])", "") : kept;
    }

    /** Rewords remarks that nothing depends on. Each ends where it turns to an option. */
    static List<String> notes(List<String> notes) {
        return notes.stream()
                .map(note ->
                        sentences(note).takeWhile(FLAG.asPredicate().negate()).collect(Collectors.joining(" ")))
                .filter(note -> !note.isEmpty())
                .toList();
    }

    private static Stream<String> sentences(String text) {
        return SENTENCE_END.splitAsStream(NAME.matcher(ASIDE.matcher(text).replaceAll(""))
                .replaceAll(match -> {
                    String name = match.group(1).replace('-', '_');
                    boolean isCode =
                            match.group().startsWith("--") || match.group().contains("_");
                    return Matcher.quoteReplacement(isCode && FIELDS.contains(name) ? input(name) : match.group());
                }));
    }

    /** Returns a line's reason without its doubts. */
    static String reason(OrderLine line) {
        return plain(line.reason().split(DOUBTS, 2)[0]);
    }

    /** Returns what a buyer should know before approving a line, or an empty string. */
    static String cautions(Proposal.Line row) {
        OrderLine line = row.line();
        List<String> cautions = new ArrayList<>(row.warnings());
        int doubts = line.reason().indexOf(DOUBTS);
        if (doubts >= 0) {
            cautions.add(line.reason().substring(doubts).strip());
        }
        if (line.quantity() > 0 && !line.expedite().isEmpty()) {
            cautions.add(line.expedite().stream()
                    .map(part -> part.component() + " by " + Show.count(Math.round(part.days()), "day"))
                    .collect(Collectors.joining(", ", "For this due date, ask the supplier to shorten ", ".")));
        }
        return plain(String.join(" ", cautions));
    }

    static String kind(String kind) {
        return switch (kind) {
            case "" -> "Not known yet";
            case "items" -> "Items and stock";
            case "stock" -> "Stock list";
            case "suppliers" -> "Suppliers' terms";
            case "offers" -> "Suppliers' prices";
            case "receipts" -> "Past deliveries";
            case "forecast" -> "Your own forecast";
            default -> Show.capital(kind.replace('_', ' '));
        };
    }

    static String of(Progress.Stage stage) {
        return switch (stage) {
            case IDLE -> "Done";
            case READING -> "Reading your files";
            case PLANNING -> "Working out the orders";
            case BACKTESTING -> "Testing on past sales";
        };
    }

    static String of(PlacedOrder.State state) {
        return switch (state) {
            case OPEN -> "On order";
            case PARTLY_RECEIVED -> "Partly received";
            case RECEIVED -> "Received";
            case CANCELLED -> "Cancelled";
        };
    }

    static String of(Replay.Strategy strategy) {
        return switch (strategy) {
            case RESTOCK -> "Restock's reorder points";
            case TEXTBOOK -> "The textbook formula";
            case CURRENT -> "Your own reorder points";
            case ORDERS -> "Restock's proposed orders";
        };
    }
}
