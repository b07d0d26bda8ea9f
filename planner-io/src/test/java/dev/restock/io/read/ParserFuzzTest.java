package dev.restock.io.read;

import static dev.restock.io.read.Inputs.options;
import static dev.restock.io.read.Inputs.read;
import static dev.restock.io.read.Inputs.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ParserFuzzTest {
    @Provide
    Arbitrary<String> cells() {
        Arbitrary<String> pieces = Arbitraries.of(
                "0",
                "1",
                "12",
                "13",
                "31",
                "53",
                "234",
                "2024",
                "9999",
                "45292",
                "99999999999",
                ".",
                ",",
                "-",
                "/",
                ":",
                "|",
                " ",
                "'",
                "(",
                ")",
                "%",
                "€",
                "e",
                "E308",
                "W",
                "M",
                "D",
                "Y",
                "T",
                "Jan",
                "week",
                "inf",
                "NaN",
                "٣",
                "１",
                "𝟗",
                "²",
                "\0",
                "\"");
        return Arbitraries.oneOf(
                pieces.list().ofMaxSize(7).map(parts -> String.join("", parts)),
                Arbitraries.strings().ofMaxLength(8));
    }

    @Provide
    Arbitrary<String> times() {
        return Arbitraries.oneOf(
                cells(),
                Arbitraries.of(
                        "2024-01-01",
                        "2024-01-08",
                        "2024-01-15",
                        "2024-01-16",
                        "2024-02-01",
                        "2025-03-01",
                        "0001-01-01",
                        "9999-12-31",
                        "13/01/24",
                        "01/02/24",
                        "2024-W01",
                        "2020-W53",
                        "2024-W00",
                        "2024-01",
                        "2024",
                        "W1",
                        "W52",
                        "1",
                        "Dec"));
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    @Property(seed = "1", tries = 3000)
    void aNumberIsFiniteOrNone(@ForAll("cells") String cell) {
        NumberText number = NumberText.of(cell);
        if (number != null) {
            assertThat(Stream.of(number.withPoint(), number.withComma())
                            .filter(reading -> reading != null)
                            .map(Double::valueOf))
                    .isNotEmpty()
                    .allMatch(Double::isFinite);
        }
    }

    @Property(seed = "2", tries = 300)
    void numbersReadBackFromTheJdksLocales(@ForAll @IntRange(min = -2_000_000_000, max = 2_000_000_000) int cents) {
        BigDecimal amount = BigDecimal.valueOf(cents, 2);
        for (String tag : List.of("en-US", "en-IN", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR")) {
            String text =
                    NumberFormat.getCurrencyInstance(Locale.forLanguageTag(tag)).format(amount);
            NumberText number = NumberText.of(text);
            assertThat(number).as(text).isNotNull();
            assertThat(new BigDecimal(number.withPoint() == null ? number.withComma() : number.withPoint()))
                    .as(text)
                    .isEqualByComparingTo(amount);
        }
    }

    @Property(seed = "3", tries = 300)
    void datesReadBackFromTheJdksPatterns(@ForAll @IntRange(min = 0, max = 30_000) int epochDay) {
        for (String pattern : List.of(
                "yyyy/M/d", "yyyyMMdd", "dd.MM.yyyy HH:mm", "d-MMM-yy", "EEEE, MMMM d, yyyy h:mm a", "yyyy年M月d日")) {
            LocalDate day = LocalDate.ofEpochDay(epochDay);
            String text = DateTimeFormatter.ofPattern(pattern, Locale.US).format(day.atTime(13, 5));
            assertThat(DateText.parseAny(text).value()).as(text).isEqualTo(epochDay);
        }
    }

    @Property(seed = "4", tries = 1500)
    void aHistoryIsReadOrRefused(
            @ForAll("times") String first,
            @ForAll("times") String second,
            @ForAll("times") String third,
            @ForAll("cells") String quantity,
            @ForAll @IntRange(min = 0, max = 14) int form) {
        String text = switch (form % 3) {
            case 0 -> "item,date,qty\nA,%1$s,1\nB,%2$s,%4$s\nA,%3$s,-1\n";
            case 1 -> "item,%1$s,%2$s,%3$s\nA,1,%4$s,-1\n";
            default -> "date,A,B\n%1$s,1,1\n%2$s,%4$s,1\n%3$s,-1,1\n";
        };
        try {
            HistoryFile file = read(
                    String.format(text, quoted(first), quoted(second), quoted(third), quoted(quantity)),
                    options().period(form < 3 ? null : List.of(Period.values()).get(form / 3 - 1)));
            assertThat(file.history().labels()).isNotEmpty().doesNotHaveDuplicates();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("standard input");
        }
    }

    @Property(seed = "6", tries = 500)
    void returnedUnitsAndStatusesAreReadOrRefused(
            @ForAll("cells") String sold, @ForAll("cells") String returned, @ForAll("cells") String status) {
        String text = String.format(
                "sku,date,qty,returned qty,status,note\nA,2024-01-01,9,1,Sale,Sale\nA,2024-01-02,%s,%s,%3$s,%3$s\n",
                quoted(sold), quoted(returned), quoted(status));
        try {
            HistoryFile file = read(text);
            assertThat(file.history().items().stream().flatMapToDouble(item -> DoubleStream.of(item.known())))
                    .allMatch(quantity -> Double.isFinite(quantity) && quantity >= 0);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("standard input");
        }
    }

    @Property(seed = "5", tries = 1500)
    void aFieldIsReadOrRefused(
            @ForAll("cells") String cell, @ForAll @IntRange(min = 2, max = 99) int index, @ForAll boolean toml) {
        Field<?> field = Fields.ALL.get(index % Fields.ALL.size());
        try {
            Values values = toml
                    ? TomlFile.read(source(field.name() + " = " + cell), Fields.ALL)
                    : ItemFields.read(
                                    source("sku;" + field.name() + "\nA;" + quoted(cell)),
                                    options().itemColumn("sku").build(),
                                    Fields.ALL)
                            .valuesOf(ItemKey.of("A"));
            assertThat(values.find(field) instanceof Double number && number.isNaN())
                    .isFalse();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("standard input");
        }
    }
}
