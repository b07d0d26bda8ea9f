package dev.restock.io.read.internal.profile;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Answers;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.source.Input;
import dev.restock.io.read.internal.table.Header;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the profile that the user named, or the bundled one that knows a header. */
public final class Profiles {
    /** The bundled profiles, which are resources. Of two that know a header, the earlier is taken. */
    static final List<String> NAMES = List.of(
            "shopify",
            "amazon",
            "etsy",
            "woocommerce",
            "square",
            "quickbooks",
            "xero",
            "odoo",
            "erpnext",
            "business-central",
            "sap");

    /** A file of item, date and quantity needs no profile. */
    private static final int PLAIN_COLUMNS = 3;

    private static final Pattern TEXTS = Pattern.compile("\\[\"(.*?)\"]");

    private Profiles() {}

    /** Returns the bundled profile that knows a header, or {@link Profile#NONE}. */
    public static Profile recognise(Header header) {
        for (String name : NAMES) {
            if (header.size() > PLAIN_COLUMNS && Profile.fits(signatures(name), header)) {
                return bundled(name);
            }
        }
        return Profile.NONE;
    }

    /** Picks a bundled profile's signatures from its text, since starting the TOML parser takes a tenth of a second. */
    static List<List<String>> signatures(String name) {
        String text = text(name);
        return TEXTS.matcher(text.substring(text.indexOf("signatures ="), text.indexOf("[columns]")))
                .results()
                .map(list -> List.of(list.group(1).split("\", \"", -1)))
                .toList();
    }

    /**
     * Returns the profile of that name or in that file.
     *
     * @throws InputException if there is none, or the file is faulty
     */
    public static Profile named(String nameOrPath) {
        if (Header.isNone(nameOrPath)) {
            return Profile.NONE;
        }
        for (String name : NAMES) {
            if (CellText.key(name).equals(CellText.key(nameOrPath)) && !nameOrPath.contains("/")) {
                return bundled(name);
            }
        }
        if (!new File(nameOrPath).exists()) {
            throw new InputException(
                    "",
                    "--profile",
                    Words.quote(nameOrPath) + " is neither a profile nor a file. Use " + String.join(", ", NAMES)
                            + ", none, or the path of a TOML file.");
        }
        Answers file = read(Input.of(Path.of(nameOrPath)));
        return new ProfileParser(file.origin()).parse(file.text(), false);
    }

    /**
     * Reads a user's profile for any kind of table.
     *
     * @throws InputException if the file is faulty
     */
    public static Answers read(Input file) {
        try {
            return new ProfileParser(file.name()).answers(file.text());
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** Returns a history's settings with the answers in the file that they name as its profile. */
    public static ReadSettings withAnswers(ReadSettings options) {
        String name = options.profile();
        if (name == null || isBuiltIn(name) || !options.answers().values().isEmpty() || !new File(name).exists()) {
            return options;
        }
        Answers file = read(Input.of(Path.of(name)));
        Map<String, List<String>> values = new LinkedHashMap<>(file.values());
        if (file.get("kind") == null && ProfileParser.describesSystem(new ProfileParser(name).top(file.text()))) {
            // A system's columns and order of dates are only its usual ones, which the Profile applies.
            values.keySet().removeIf(key -> key.startsWith("columns.") || key.equals("date_order"));
        }
        return options.with(new Answers(file.origin(), file.text(), values), options.observer());
    }

    /** Returns the system that the settings of a history name or describe, or null to go by its header. */
    public static @Nullable Profile chosenIn(ReadSettings options) {
        Answers answers = options.answers();
        answers.requireKind("sales");
        String name = options.profile();
        if (name != null && (isBuiltIn(name) || answers.text().isEmpty())) {
            return named(name);
        }
        ProfileParser parser = new ProfileParser(answers.origin());
        if (!answers.text().isEmpty() && ProfileParser.describesSystem(parser.top(answers.text()))) {
            return parser.parse(answers.text(), false);
        }
        answers.requireRoles(Profile.COLUMN_KEYS);
        String system = answers.get("system");
        if (system != null && !isBuiltIn(system)) {
            throw new InputException(
                    answers.origin(), "system", "is not known. Use " + String.join(", ", NAMES) + " or none.");
        }
        return system == null ? null : named(system);
    }

    private static boolean isBuiltIn(String name) {
        return Header.isNone(name)
                || (!name.contains("/") && NAMES.stream().map(CellText::key).anyMatch(CellText.key(name)::equals));
    }

    private static Profile bundled(String name) {
        return new ProfileParser(name).parse(text(name), true);
    }

    private static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Profiles.class.getResourceAsStream(name + ".toml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
