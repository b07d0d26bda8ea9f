package dev.restock.io.catalogue.internal;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Range;
import dev.restock.api.Values;
import dev.restock.io.catalogue.CatalogueFiles;
import dev.restock.io.catalogue.Inspection;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.read.internal.access.ReaderInternals;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.options.Recording;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.request.CatalogueGoal;
import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options of a run as a user types them. The command line and Spark declare and parse them here. */
public final class TextOptions {
    /** How many values an option takes. */
    public enum Arity {
        /** None on a command line, and elsewhere {@code true} or {@code false}. */
        SWITCH,
        /** One. */
        SINGLE,
        /** One each time that it is given. */
        REPEATED,
        /** As {@link #REPEATED}, and commas separate values. */
        LIST
    }

    /**
     * One option.
     *
     * @param name its flag, without the dashes in front and with underscores
     * @param label what help calls its value; {@code FILE} for a path
     * @param description a sentence for help
     * @param arity how many values it takes
     */
    public record Option(String name, String label, String description, Arity arity) {
        /** Returns its spelling on a command line. */
        public String flag() {
            return flagOf(name);
        }
    }

    /** How to read any table. Each option settles something that is otherwise inferred. */
    public static final List<Option> TABLE = List.of(
            single("sheet", "NAME", "The workbook's sheet, by name or number."),
            single("encoding", "NAME", "The text's encoding, such as windows-1251."),
            single("separator", "CHAR", "What is between cells: a character, or tab."),
            single("decimal_mark", "MARK", "point or comma."),
            single("item_column", "NAME", "The column of item codes; none makes a history one item."),
            single("location_column", "NAME", "The column of locations; none sums a history over them."),
            onOrOff("case_sensitive_items", "Keep apart codes that differ only in case."),
            new Option(
                    "where",
                    "TEST",
                    "Keep only rows that pass, such as \"Type = sale|return\" or \"Price > 0\". Repeatable.",
                    Arity.REPEATED),
            new Option(
                    "exclude_items", "CODES", "Leave out these items, such as 'POST,FEE*'. Repeatable.", Arity.LIST));

    /** The profile of one table. */
    public static final Option PROFILE = new Option(
            "profile",
            "[KIND=]FILE",
            "Saved answers for a table, as in items=stock.toml; see inspect. Without KIND it is the history's, and may be a system such as shopify, or none. Repeatable.",
            Arity.REPEATED);

    /** What a history takes besides. */
    public static final List<Option> HISTORY = List.of(
            PROFILE,
            onOrOff("keep_all_lines", "Count cancelled lines, refunds and stock movements as they stand."),
            onOrOff("keep_repeated_lines", "Count lines that overlapping exports repeat each time."),
            single("date_column", "NAME", "The column of dates or periods."),
            single("quantity_column", "NAME", "The column of quantities; none makes each line one unit."),
            single("out_of_stock_column", "NAME", "The column that marks a period as out of stock; none ignores it."),
            single("date_order", "ORDER", "dmy, mdy or ymd."),
            single("from", "DATE", "The first day to read, such as 2024-01-31."),
            single("to", "DATE", "The last day to read."),
            single("blanks", "AS", "What a blank quantity is: missing (default) or zero."));

    /** The file with fields for all items. */
    public static final Option SETTINGS = single("settings", "FILE", "A TOML file with fields for all items.");

    /** What stands beside a history. Each {@link SideTable} has the option of its name. */
    public static final List<Option> CATALOGUE = List.of(
            single("items", "FILE", "A table with an item a row and a field a column: costs, lead times, stock."),
            single("items_sheet", "NAME", "The sheet of the --items workbook."),
            SETTINGS,
            single("suppliers", "FILE", "A table with a supplier a row, whose fields hold for its items."),
            single(
                    "locations",
                    "FILE",
                    "A table with a location a row, whose fields hold for its items: supplied_from, transfer_days."),
            onOrOff("rebalance", "Today's orders also move surplus between locations that do not supply each other."),
            single("open_orders", "FILE", "Purchase order lines: item, quantity, due_date. Replaces on_order."),
            single("drafts", "count|ignore", "Whether drafts among the open orders count as coming. Default: count."),
            single("offers", "FILE", "Suppliers' prices: item, supplier, price, and perhaps unit, currency and dates."),
            single("currency", "CODE", "The currency of costs and budgets. Default: that of most prices."),
            new Option(
                    "exchange_rate",
                    "CODE=VALUE",
                    "What one unit of another currency is worth, as in USD=0.92. Repeatable.",
                    Arity.REPEATED),
            single("stock", "FILE", "Stock by bin, batch or status: item, quantity. Replaces on_hand."),
            single(
                    "receipts",
                    "FILE",
                    "Past deliveries to learn lead times from: order_date, received_date, item or supplier."),
            single("events", "FILE", "Past and coming promotions and holidays: event, from, to."),
            single("kits", "FILE", "The parts of kits: kit, item, quantity."),
            single("forecast", "FILE", "Rows that replace the forecast's: item, period, mean, and perhaps sd."),
            single("today", "DATE", "The day of the decision. Default: the day after the history ends."),
            onOrOff("no_calibration", "The same as --calibration off."));

    /** One service target or one budget for all items together. */
    public static final List<Option> GOAL = List.of(
            single(
                    "catalogue_fill_rate",
                    "SHARE",
                    "Reach this fill rate over all items with the least money in stock. Needs unit_cost."),
            single(
                    "stock_budget",
                    "AMOUNT",
                    "The best fill rate, or with shortage costs the least cost, for this average stock value."),
            single("fill_rate_by", "units|value", "What the catalogue's fill rate counts. Default: units."));

    /** The limit on today's orders. */
    public static final Option ORDER_BUDGET =
            single("order_budget", "AMOUNT", "The most that today's orders may be worth.");

    private enum Drafts {
        COUNT,
        IGNORE
    }

    private enum Blanks {
        MISSING,
        ZERO
    }

    private final Map<String, List<String>> given;

    private TextOptions(Map<String, List<String>> given) {
        this.given = Map.copyOf(given);
    }

    /** Takes each option's values by its name. One that makes no sense throws {@link InputException} when it is used. */
    public static TextOptions of(Map<String, List<String>> given) {
        return new TextOptions(given);
    }

    private static Option single(String name, String label, String description) {
        return new Option(name, label, description, Arity.SINGLE);
    }

    private static Option onOrOff(String name, String description) {
        return new Option(name, "", description, Arity.SWITCH);
    }

    public static String flagOf(String name) {
        return "--" + name.replace('_', '-');
    }

    /** Returns how to read the item table. */
    public ReadOptions items() {
        return withProfile("items", table().sheet(text("items_sheet")).build());
    }

    /** Returns some options with the profile that was given for a kind of table, if one was. */
    public ReadOptions withProfile(String kind, ReadOptions options) {
        Path file = profiles().get(kind);
        return file == null ? options : options.withProfile(Source.of(file));
    }

    /** Returns the files that were given as {@code KIND=FILE}, by their {@link Inspection#KINDS kinds}. */
    public Map<String, Path> profiles() {
        Map<String, Path> files = new HashMap<>();
        for (String text : given.getOrDefault(PROFILE.name(), List.of())) {
            if (namesKind(text)) {
                files.put(Recording.kindAmong(Inspection.KINDS, text.split("=", 2)[0]), Path.of(text.split("=", 2)[1]));
            }
        }
        return files;
    }

    /** A file's own name may hold an equals sign. */
    private static boolean namesKind(String profile) {
        return profile.matches("[A-Za-z_-]+=.*") && !new File(profile).exists();
    }

    /** Returns the last profile without a kind, or else the file for the sales. */
    private @Nullable String historyProfile() {
        Path file = profiles().get("sales");
        return given.getOrDefault(PROFILE.name(), List.of()).stream()
                .filter(text -> !namesKind(text))
                .reduce((first, last) -> last)
                .orElse(file == null ? null : file.toString());
    }

    /** Returns how to read a side table. */
    public ReadOptions sideTables() {
        return table().build();
    }

    /** Returns how to read the main file, which is a history or a table of items on its own. */
    public ReadOptions.Builder main() {
        return table().sheet(text("sheet"))
                .profile(historyProfile())
                .keepAllLines(isOn("keep_all_lines"))
                .keepRepeatedLines(isOn("keep_repeated_lines"))
                .dateColumn(text("date_column"))
                .quantityColumn(text("quantity_column"))
                .outOfStockColumn(text("out_of_stock_column"))
                .from(text("from"))
                .to(text("to"))
                .today(text("today"))
                .blanksAreZero(parse(Field.choice("blanks", Blanks.class, "")) == Blanks.ZERO);
    }

    private ReadOptions.Builder table() {
        return ReadOptions.builder()
                .encoding(text("encoding"))
                .separator(text("separator"))
                .decimalMark(text("decimal_mark"))
                .itemColumn(text("item_column"))
                .locationColumn(text("location_column"))
                .caseSensitiveItems(isOn("case_sensitive_items"))
                .where(given.get("where"))
                .excludeItems(given.get("exclude_items"))
                .dateOrder(text("date_order"));
    }

    /** Returns the fields that switches stand for. Errors say that they came from {@code origin}. */
    public Values fields(String origin) {
        return isOn("no_calibration")
                ? Values.builder().parse(Fields.CALIBRATION, "off", origin).build()
                : Values.NONE;
    }

    /** Returns the day of the decision, or null for the day after the history ends. */
    public @Nullable LocalDate today() {
        return ReaderInternals.settingsOf(main().build()).timeRules().today();
    }

    /** Returns the currency of costs and budgets, or null if none was given. */
    private @Nullable String currency() {
        return text("currency");
    }

    /** Returns what one unit of each other currency is worth. */
    public Map<String, Double> exchangeRates() {
        Map<String, Double> rates = new HashMap<>();
        for (String text : given.getOrDefault("exchange_rate", List.of())) {
            String[] halves = text.split("=", 2);
            if (halves.length < 2 || halves[0].isBlank() || halves[1].isBlank()) {
                throw new InputException(
                        "",
                        "--exchange-rate",
                        Words.quote(text)
                                + " is not understood. Give a currency and what one unit of it is worth, as in USD=0.92.");
            }
            String code = halves[0].strip().toUpperCase(Locale.ROOT);
            if (code.equalsIgnoreCase(currency()) || rates.containsKey(code)) {
                throw new InputException(
                        "",
                        "--exchange-rate",
                        code + " is your own currency, or has a rate already. Give each other currency once.");
            }
            rates.put(
                    code,
                    Objects.requireNonNull(of(Map.of("exchange_rate", List.of(halves[1].strip())))
                            .parse(Field.number("exchange_rate", Range.POSITIVE, ""))));
        }
        return rates;
    }

    /** Returns whether drafts among the open orders count as coming. */
    private boolean countsDrafts() {
        return parse(Field.choice("drafts", Drafts.class, "")) != Drafts.IGNORE;
    }

    /** Returns whether surplus is to move between locations. */
    private boolean rebalances() {
        return isOn("rebalance");
    }

    /** Returns the goal, or null if none was asked for. */
    public @Nullable CatalogueGoal goal() {
        Double fillRate = parse(Field.number("catalogue_fill_rate", Range.OPEN_SHARE, ""));
        Double budget = parse(Field.number("stock_budget", Range.POSITIVE, ""));
        CatalogueGoal.FillRateBy measure = parse(Field.choice("fill_rate_by", CatalogueGoal.FillRateBy.class, ""));
        if (fillRate != null && budget != null) {
            throw new InputException(
                    "",
                    "--stock-budget",
                    "contradicts --catalogue-fill-rate, as each settles the other. Give one of them.");
        }
        CatalogueGoal goal = fillRate != null
                ? CatalogueGoal.ofFillRate(fillRate)
                : budget != null ? CatalogueGoal.ofStockBudget(budget) : null;
        if (goal == null && measure != null) {
            throw new InputException(
                    "", "--fill-rate-by", "has no goal to count for. Add --catalogue-fill-rate or --stock-budget.");
        }
        return goal == null || measure == null ? goal : goal.by(measure);
    }

    /** Returns the most that today's orders may be worth, or null for no limit. */
    public @Nullable Double orderBudget() {
        return parse(Field.number("order_budget", Range.NON_NEGATIVE, ""));
    }

    private @Nullable String text(String name) {
        List<String> values = given.getOrDefault(name, List.of());
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    private boolean isOn(String name) {
        String text = Objects.requireNonNullElse(text(name), "false");
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new InputException("", flagOf(name), Words.quote(text) + " is not understood. Use true or false.");
        }
        return Boolean.parseBoolean(text);
    }

    /** Reads an option as a field of that kind is read, with the same spellings and remedies. */
    private <T> @Nullable T parse(Field<T> option) {
        String text = text(option.name());
        try {
            return text == null ? null : option.parse(text);
        } catch (InputException e) {
            throw new InputException("", option.flag(), e.problem());
        }
    }

    /** Sets the options that hold for a whole catalogue, and name no file. */
    public CatalogueFiles applyTo(CatalogueFiles files) {
        return files.today(today())
                .goal(goal())
                .currency(currency(), exchangeRates())
                .countDrafts(countsDrafts())
                .rebalance(rebalances());
    }
}
