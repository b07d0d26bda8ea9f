package dev.restock.io.read.internal.column;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Findings;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.WordList;
import dev.restock.io.read.internal.column.ColumnReading.Evidence;
import dev.restock.io.read.internal.column.ColumnReading.Match;
import dev.restock.io.read.internal.table.ColumnSurvey;
import dev.restock.io.read.internal.table.Header;
import dev.restock.io.read.internal.table.Table;
import dev.restock.io.reading.Answer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives the columns of one table their roles, for every kind of table: by an override, else by the likeliest heading.
 * A kind that can also tell a column by its cells reports that with {@link #settle} or {@link #ask}. A column that is
 * not there is -1.
 */
public final class ColumnMatcher {
    private static final int MOST_CANDIDATES = 30;

    final Header header;
    final ColumnSurvey survey;

    /** The roles that were looked for, by their names. */
    final Map<String, Role> sought = new LinkedHashMap<>();

    private final Overrides overrides;
    private final Findings questions;
    private final Map<String, List<Match>> matches = new LinkedHashMap<>();

    public ColumnMatcher(Table table, Overrides overrides) {
        this.header = table.header();
        this.survey = table.survey();
        Map<String, String> byProfile = new HashMap<>(overrides.byProfile());
        byProfile.putAll(table.chosenColumns());
        this.overrides = new Overrides(overrides.byFlag(), byProfile);
        this.questions = table.findings();
        questions.follow(new ColumnReview(table, this, !overrides.byProfile().isEmpty()));
    }

    /**
     * Gives each role a column of its own, other than those taken. Overrides go first and then own names, so that no
     * usual name takes another role's place. After that, the earlier role chooses first.
     *
     * @throws InputException if an override names no column, or a role refuses a tie
     */
    public void matchEach(List<Role> roles, int... taken) {
        BitSet used = setOf(taken);
        List<Role> open = new ArrayList<>(roles);
        for (int worstRank : new int[] {WordList.ABSENT, Role.OWN_NAME, Integer.MAX_VALUE}) {
            for (Role role : List.copyOf(open)) {
                int column = match(role, used, worstRank);
                if (column >= 0) {
                    used.set(column);
                    open.remove(role);
                }
            }
        }
    }

    /** Finds one role's column, other than those taken. It may be one that has another role already. */
    public int match(Role role, int... taken) {
        return match(role, setOf(taken), Integer.MAX_VALUE);
    }

    private int match(Role role, BitSet taken, int worstRank) {
        sought.putIfAbsent(role.name(), role);
        String given = overrides.of(role);
        if (given != null) {
            int column = Header.isNone(given)
                    ? -1
                    : header.require(given, role.flag().isEmpty() ? role.name() : role.flag());
            return settle(role, column, overrides.byFlag().containsKey(role.name()) ? Evidence.FLAG : Evidence.PROFILE);
        }
        List<Integer> best = header.likeliest(column -> {
            int rank = taken.get(column) || worstRank == WordList.ABSENT ? WordList.ABSENT : rank(role, column);
            return rank > worstRank ? WordList.ABSENT : rank;
        });
        return best.size() > 1 ? breakTie(role, best) : settleByName(role, best.isEmpty() ? -1 : best.get(0));
    }

    private int rank(Role role, int column) {
        int rank = role.rank(header.names().get(column));
        boolean fits = rank < role.unsureRank() || role.content() == Role.Content.TEXT || survey.holdsDigits(column);
        return fits ? rank : WordList.ABSENT;
    }

    private int breakTie(Role role, List<Integer> tied) {
        if (role.tie() == Role.Tie.REFUSE
                || (role.tie() == Role.Tie.REFUSE_OWN_NAME && rank(role, tied.get(0)) == Role.OWN_NAME)) {
            insist(role, tied, false);
            throw header.refusal("has " + (tied.size() == 2 ? "two" : "several") + " columns for " + role.name() + ": "
                    + header.list(tied) + ". Remove or rename " + (tied.size() == 2 ? "one." : "all but one."));
        }
        List<Integer> filled = tied.stream()
                .filter(column -> role.tie() == Role.Tie.ASK && survey.filled(column) > 0)
                .toList();
        if (filled.size() < 2 || role.flag().isEmpty()) {
            return settleByName(role, (filled.isEmpty() ? tied : filled).get(0));
        }
        // A column with gaps is not preferred to one without.
        WordList words = Lexicon.orEmpty("preferred." + role.name());
        long fullest = filled.stream().mapToLong(survey::filled).max().orElse(0);
        List<Integer> preferred = filled.stream()
                .filter(column -> words.occursIn(Heading.of(header.name(column)).subject()))
                .filter(column -> survey.filled(column) == fullest)
                .toList();
        return preferred.size() == 1
                ? settleByName(role, preferred.get(0))
                : ask(ambiguous(role, filled), role, filled);
    }

    /** Finds the columns of a role that may have several: the override's, or else all its {@link #candidates}. */
    public int[] matchEvery(Role role, int... taken) {
        if (isOverridden(role)) {
            return IntStream.of(match(role)).filter(column -> column >= 0).toArray();
        }
        int[] columns = candidates(role, taken);
        IntStream.of(columns).forEach(column -> add(role, column, evidenceOfName(role, column)));
        return columns;
    }

    /** Returns every column with a name of the role, the likeliest first, and decides nothing. */
    public int[] candidates(Role role, int... taken) {
        sought.putIfAbsent(role.name(), role);
        BitSet used = setOf(taken);
        return header.columns(column -> !used.get(column) && rank(role, column) >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(column -> rank(role, column)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Makes a column the role's only one, and returns it. For the column that the role has, the first evidence stays. */
    public int settle(Role role, int column, Evidence evidence) {
        sought.putIfAbsent(role.name(), role);
        if (column != columnOf(role)) {
            record(role, column, evidence);
        }
        return column;
    }

    /** Settles on a column for its heading's sake. */
    public int settleByName(Role role, int column) {
        return settle(role, column, evidenceOfName(role, column));
    }

    /** Gives a role one more column. */
    public void add(Role role, int column, Evidence evidence) {
        List<Match> own = matches.computeIfAbsent(role.name(), name -> new ArrayList<>());
        if (own.stream().noneMatch(match -> match.column() == column)) {
            own.add(new Match(role.name(), column, evidence));
        }
    }

    /** Notes a question, and returns the first candidate to go on with. */
    public int ask(InputException problem, Role role, List<Integer> given) {
        List<Integer> candidates = role.equals(SalesRoles.ITEM) ? new ItemChoice(this).finestFirst(given) : given;
        int guess = candidates.isEmpty() ? -1 : candidates.get(0);
        questions.refuse(problem, role.flag(), guess < 0 ? "none" : header.reference(guess));
        insist(role, candidates.isEmpty() ? reading().unused() : candidates, !role.required());
        record(role, guess, Evidence.GUESS);
        return guess;
    }

    /** Asks which column, unused or named like it, has a role that the table cannot do without. The caller throws. */
    public void askForMissing(Role role) {
        insist(
                role,
                Stream.concat(IntStream.of(candidates(role)).boxed(), reading().unused().stream())
                        .distinct()
                        .filter(column -> survey.filled(column) > 0)
                        .filter(column -> role.content() != Role.Content.NUMBER || survey.holdsNumbers(column))
                        .filter(column -> role.content() != Role.Content.DAY || survey.holdsDates(column))
                        .toList(),
                false);
    }

    private void insist(Role role, List<Integer> candidates, boolean mayBeNone) {
        List<Answer> answers = Stream.concat(
                        candidates.stream().limit(MOST_CANDIDATES).map(header::unique),
                        mayBeNone ? Stream.of("none") : Stream.empty())
                .map(heading -> Answer.column(role.name(), heading))
                .toList();
        if (!answers.isEmpty()) {
            questions.insist(
                    "column:" + role.name(),
                    "Which column gives the " + role.name().replace('_', ' ') + "?",
                    answers);
        }
    }

    /** Returns the problem of several columns that suit a role with a flag. */
    public InputException ambiguous(Role role, List<Integer> columns) {
        return header.refusal("has several columns that could be meant: " + header.list(columns) + ". Give "
                + role.flag() + " the name or number of one" + (role.required() ? "." : ", or none."));
    }

    private void record(Role role, int column, Evidence evidence) {
        matches.remove(role.name());
        if (column >= 0) {
            add(role, column, evidence);
        }
    }

    private Evidence evidenceOfName(Role role, int column) {
        return CellText.key(header.name(column)).equals(CellText.key(role.name()))
                ? Evidence.OWN_NAME
                : Evidence.USUAL_NAME;
    }

    public boolean isOverridden(Role role) {
        return overrides.of(role) != null;
    }

    /** Returns the role's first column so far. */
    public int columnOf(Role role) {
        List<Match> own = matches.get(role.name());
        return own == null ? -1 : own.get(0).column();
    }

    /** Returns what has been decided so far. */
    public ColumnReading reading() {
        return new ColumnReading(
                header.names(), matches.values().stream().flatMap(List::stream).toList());
    }

    private static BitSet setOf(int... columns) {
        BitSet set = new BitSet();
        IntStream.of(columns).filter(column -> column >= 0).forEach(set::set);
        return set;
    }
}
