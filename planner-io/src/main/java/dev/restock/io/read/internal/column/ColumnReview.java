package dev.restock.io.read.internal.column;

import dev.restock.io.read.internal.Answers;
import dev.restock.io.read.internal.Findings;
import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.table.ColumnSurvey;
import dev.restock.io.read.internal.table.Header;
import dev.restock.io.read.internal.table.Table;
import dev.restock.io.reading.Answer;
import dev.restock.io.reading.Reading;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes the columns of a table once they have their roles, and asks about what may be amiss. */
final class ColumnReview implements Findings.Columns {
    /** Beyond these, a table's columns are periods. */
    private static final int MOST_COLUMNS = 1000;

    private static final int SAMPLES = 5;

    private final ColumnMatcher matcher;
    private final Header header;
    private final ColumnSurvey survey;
    private final Findings findings;
    private final Set<String> chosenRoles;
    private final List<String> tested;
    private final boolean fromKnownSystem;

    /** Keeps no hold on the table, which may be a whole workbook. */
    ColumnReview(Table table, ColumnMatcher matcher, boolean fromKnownSystem) {
        this.matcher = matcher;
        this.fromKnownSystem = fromKnownSystem;
        header = table.header();
        survey = table.survey();
        findings = table.findings();
        chosenRoles = table.chosenColumns().keySet();
        tested = Stream.concat(table.options().where().stream(), findings.answers().all("where").stream())
                .map(text -> text.split("[!<>=]", 2)[0].strip())
                .toList();
    }

    @Override
    public List<String> roles() {
        return List.copyOf(matcher.sought.keySet());
    }

    @Override
    public List<Reading.Column> describe() {
        Map<Integer, List<ColumnReading.Match>> matches =
                matcher.reading().matches().stream().collect(Collectors.groupingBy(ColumnReading.Match::column));
        return header.columns(column -> column < MOST_COLUMNS)
                .mapToObj(column -> {
                    List<ColumnReading.Match> own = matches.getOrDefault(column, List.of());
                    return new Reading.Column(
                            header.unique(column),
                            own.stream().map(ColumnReading.Match::role).toList(),
                            own.isEmpty() ? "" : own.get(0).evidence().words,
                            survey.first(column, SAMPLES));
                })
                .toList();
    }

    @Override
    public void review() {
        Answers answers = findings.answers();
        boolean sales = matcher.sought.containsKey(SalesRoles.DATE.name())
                && matcher.sought.containsKey(SalesRoles.QUANTITY.name());
        if (!chosenRoles.isEmpty()
                && matcher.sought.values().stream().anyMatch(role -> !SalesRoles.ALL.contains(role))
                && !sales) {
            answers.requireRoles(roles());
        }
        List<Integer> unused = matcher.reading().unused();
        askAboutLostColumns(unused);
        askAboutChanges();
        Set<Integer> settled = Stream.concat(tested.stream(), answers.all("harmless").stream())
                .map(header::indexOf)
                .collect(Collectors.toSet());
        List<Integer> open = unused.stream()
                .filter(column -> column < MOST_COLUMNS
                        && !settled.contains(column)
                        && !header.names().get(column).isEmpty())
                .filter(column -> !findings.asksAbout(header.name(column))
                        && !isPeriod(header.name(column))
                        && survey.filled(column) > 0)
                .toList();
        askAboutFinerCode(open, sales);
        new UnusedColumns(matcher, findings, sales, fromKnownSystem).ask(open);
    }

    private static boolean isPeriod(String heading) {
        return DateText.parseAny(heading) != null;
    }

    /** A column that the profile names may have been renamed. */
    private void askAboutLostColumns(List<Integer> unused) {
        findings.answers().section("columns").forEach((name, heading) -> {
            Role role = matcher.sought.get(name);
            if (role != null && !chosenRoles.contains(name) && !matcher.isOverridden(role)) {
                int instead = matcher.columnOf(role);
                findings.ask(
                        "lost:" + heading,
                        "The profile reads " + Words.quote(heading) + " as " + name.replace('_', ' ')
                                + ", but the file has no such column. Which column replaces it?",
                        Stream.concat(
                                        Stream.of(instead < 0 ? "none" : header.unique(instead)),
                                        unused.stream().filter(this::isNew).map(header::unique))
                                .map(other -> Answer.column(name, other))
                                .toList());
            }
        });
    }

    private boolean isNew(int column) {
        return column < MOST_COLUMNS
                && !isPeriod(header.unique(column))
                && !findings.answers().all("headings").contains(header.unique(column));
    }

    /** A new column that is not used meets the check of such columns. */
    private void askAboutChanges() {
        Answers answers = findings.answers();
        List<String> gone = Stream.concat(
                        answers.all("headings").stream(),
                        answers.all("where").stream().map(text -> text.split("[!<>=]", 2)[0].strip()))
                .filter(name ->
                        header.indexOf(name) < 0 && !answers.all("harmless").contains(name))
                .filter(name -> !answers.section("columns").containsValue(name))
                .distinct()
                .toList();
        List<String> added = matcher.reading().matches().stream()
                .filter(match -> matcher.sought.containsKey(match.role()))
                .mapToInt(ColumnReading.Match::column)
                .distinct()
                .filter(column -> !answers.all("headings").isEmpty() && isNew(column))
                .mapToObj(header::unique)
                .filter(name -> !answers.section("columns").containsValue(name))
                .toList();
        if (!gone.isEmpty() || !added.isEmpty()) {
            findings.ask(
                    "changed",
                    "The columns have changed since the profile was saved."
                            + (gone.isEmpty() ? "" : " Gone: " + Words.list(gone) + ".")
                            + (added.isEmpty() ? "" : " New and read: " + Words.list(added) + ".")
                            + " Is this the right export?",
                    List.of(new Answer(
                            "It is the right export",
                            Stream.concat(
                                            gone.stream().map(name -> new Answer.Setting("harmless", name)),
                                            added.stream().map(name -> new Answer.Setting("headings", name)))
                                    .toList())));
        }
    }

    /** Where each code of another column belongs to one item, and an item has several, the items may be groups. Names may have codes. */
    private void askAboutFinerCode(List<Integer> open, boolean linePerSale) {
        int item = matcher.columnOf(SalesRoles.ITEM);
        if (item < 0 || matcher.isOverridden(SalesRoles.ITEM) || survey.named(item, row -> true) == 0) {
            return;
        }
        int[] key = IntStream.concat(
                        IntStream.of(item),
                        matcher.reading().matches().stream()
                                .filter(match -> match.role().equals(SalesRoles.VARIANT.name()))
                                .mapToInt(ColumnReading.Match::column))
                .toArray();
        for (int column : open) {
            String name = header.name(column);
            boolean isCode = (SalesRoles.ITEM.isCalled(name) && !SalesRoles.DESCRIPTION.isCalled(name))
                    || Lexicon.of("unused.code").occursIn(name);
            boolean codesNames = SalesRoles.DESCRIPTION.isCalled(header.name(item))
                    && survey.holdsCodes(column)
                    && !survey.holdsCodes(item)
                    && survey.pairs(column, item);
            long codes = isCode || codesNames ? survey.distinct(column) : 0;
            if ((codesNames || (codes > survey.distinct(key) && survey.refines(column, item)))
                    && (!linePerSale || 2 * codes <= survey.filled(column))) {
                findings.ask(
                        "item:" + name,
                        header.quote(column) + " has " + Words.count(codes, "code") + " where " + header.quote(item)
                                + " has " + Words.number(survey.distinct(item))
                                + ". Which of them names what you order?",
                        List.of(
                                Answer.column("item", header.unique(item)),
                                Answer.column("item", header.unique(column))));
                return;
            }
        }
    }
}
