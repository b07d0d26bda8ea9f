package dev.restock.web.internal.week;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.catalogue.CatalogueFiles;
import dev.restock.io.catalogue.Inspection;
import dev.restock.io.catalogue.ProfileText;
import dev.restock.io.catalogue.SideTable;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.reading.Answer;
import dev.restock.io.reading.Question;
import dev.restock.io.reading.Reading;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.web.internal.workspace.Contents;
import dev.restock.web.internal.workspace.Scope;
import dev.restock.web.internal.workspace.Upload;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a workspace's files: new ones alone and then with the rest, and those in use as one catalogue. */
final class Intake {
    /** An item table with no more than these is a stock list, and must not replace the one with prices and suppliers. */
    private static final Set<String> ROLES_OF_STOCK_LIST = Set.of("item", "location", "description", "on_hand");

    /** What a reading depends on. */
    private record Way(long id, String kind, String profile) {
        static Way of(Upload upload) {
            return new Way(upload.id(), upload.kind(), upload.profile());
        }
    }

    private final List<Field<?>> vocabulary;
    private final Function<Upload, byte[]> contents;
    private final Map<Way, Reading> alone = new ConcurrentHashMap<>();
    private List<Object> lastWays = List.of();
    private @Nullable Catalogue last;

    Intake(List<Field<?>> vocabulary, Function<Upload, byte[]> contents) {
        this.vocabulary = vocabulary;
        this.contents = contents;
    }

    private Source source(Upload upload) {
        return Source.ofBytes(upload.name(), contents.apply(upload));
    }

    private static Source profile(Upload upload) {
        return Source.ofText("Your answers for " + upload.name(), upload.profile());
    }

    private static ReadOptions.Builder options(DoubleConsumer progress, long size) {
        return ReadOptions.builder()
                .progress(bytes -> progress.accept(Math.min(1, (double) bytes / Math.max(1, size))));
    }

    /** Returns how a file reads on its own. */
    private Reading inspect(Upload upload, DoubleConsumer progress) {
        Reading reading = alone.get(Way.of(upload));
        if (reading == null) {
            ReadOptions options = options(progress, upload.size()).build();
            reading = Inspection.read(
                    source(upload),
                    upload.kind(),
                    upload.profile().isEmpty() ? options : options.withProfile(profile(upload)),
                    vocabulary);
            alone.put(Way.of(upload), reading);
        }
        return reading;
    }

    /** Returns the uploads with each unread one kept or waiting. */
    List<Upload> settle(Contents before, DoubleConsumer progress) {
        List<Upload> all = new ArrayList<>(before.uploads());
        List<Integer> usable = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).state() == Upload.State.UNREAD) {
                all.set(i, lookAt(all.get(i), all, progress));
                if (all.get(i).state() == Upload.State.KEPT) {
                    usable.add(i);
                }
            }
        }
        if (usable.size() > 1 && tryTogether(before, all, usable, progress).isEmpty()) {
            return all;
        }
        // One by one, so that only the file at fault waits.
        usable.sort(Comparator.comparing(i -> !all.get(i).kind().equals(Shelf.SALES)));
        usable.forEach(i -> all.set(i, all.get(i).waiting("")));
        for (int i : usable) {
            all.set(i, all.get(i).kept(null));
            String problem = tryTogether(before, all, List.of(i), progress);
            if (!problem.isEmpty()) {
                all.set(i, all.get(i).waiting(problem));
            }
        }
        return all;
    }

    /** Returns why the kept files cannot be read together. If they can, the new ones learn where the sales end. */
    private String tryTogether(Contents before, List<Upload> all, List<Integer> added, DoubleConsumer progress) {
        Contents trial = before.with(List.copyOf(all));
        Shelf shelf = new Shelf(trial);
        try {
            Catalogue read = read(shelf, new Typed(trial, shelf, vocabulary), progress);
            SalesCalendar calendar =
                    read == null ? null : read.sales().history().calendar();
            for (int i : added) {
                Upload upload = all.get(i);
                // A file that is read again after an answer keeps its end, which later files have since moved.
                LocalDate end = before.uploads().get(i).salesEnd();
                all.set(
                        i,
                        upload.kept(
                                end != null && !upload.equals(shelf.latest().get(Shelf.SALES))
                                        ? end
                                        : calendar == null || !upload.kind().equals(Shelf.SALES)
                                                ? null
                                                : calendar.end()));
            }
            return "";
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private static Stream<Upload> newestKept(List<Upload> all) {
        return all.stream()
                .filter(other -> other.state() == Upload.State.KEPT)
                .sorted(Comparator.comparingLong(Upload::id).reversed());
    }

    /** Returns a new file with the kind and the answers of the last one that was like it, or else with the kind that it seems. */
    Upload withAnswers(Upload given, List<Upload> all, DoubleConsumer progress) {
        boolean guessed = given.kind().isEmpty();
        String kind = guessed ? Inspection.kindOf(source(given), ReadOptions.DEFAULT, vocabulary) : given.kind();
        Reading plain = inspect(given.readAs(kind, ""), progress);
        Upload upload = given.readAs(kind, "").seenAs(plain);
        Predicate<Upload> sameColumns = other -> other.headings().equals(upload.headings());
        Optional<Upload> like = newestKept(all)
                .filter(other -> other.kind().equals(kind)
                        && (sameColumns.test(other)
                                || (!other.profile().isEmpty() && ProfileText.fits(other.profile(), plain))))
                .findFirst()
                .or(() -> newestKept(all)
                        .filter(other -> guessed && !upload.headings().isEmpty() && sameColumns.test(other))
                        .findFirst());
        if (like.isPresent()) {
            return upload.readAs(like.get().kind(), like.get().profile());
        }
        Upload asStock = upload.readAs(Shelf.STOCK, "");
        return guessed
                        && isOnlyStock(upload)
                        && inspect(asStock, progress).problem().isEmpty()
                ? asStock
                : upload;
    }

    /** Returns a file as kept or waiting, by how it reads on its own. */
    private Upload lookAt(Upload given, List<Upload> all, DoubleConsumer progress) {
        Upload upload = given.profile().isEmpty() ? withAnswers(given, all, progress) : given;
        Reading reading = inspect(upload, progress);
        Upload seen = upload.seenAs(reading);
        if (!reading.problem().isEmpty()) {
            return seen.waiting(reading.problem());
        }
        // The sales are read with one profile, so the answers for another layout would be dropped unseen.
        return newestKept(all)
                .filter(other -> other.id() < seen.id()
                        && other.kind().equals(Shelf.SALES)
                        && seen.kind().equals(Shelf.SALES))
                .findFirst()
                .filter(other -> !other.profile().isEmpty()
                        && !other.headings().equals(seen.headings())
                        && !ProfileText.fits(other.profile(), reading))
                .map(
                        other -> seen.waiting(
                                seen.name() + " has other columns than " + other.name()
                                        + ", for which you gave answers. Export it in the same way, or take back the earlier sales and add them all in the new layout."))
                .orElse(seen.kept(null));
    }

    private static boolean isOnlyStock(Upload upload) {
        return upload.kind().equals(Shelf.ITEMS)
                && upload.roles().contains(Fields.ON_HAND.name())
                && ROLES_OF_STOCK_LIST.containsAll(upload.roles());
    }

    /** Returns the files in use, or null without sales. The last result is kept, since most changes leave it as it is. */
    @Nullable
    Catalogue read(Shelf shelf, Typed typed, DoubleConsumer progress) {
        if (shelf.sales().isEmpty()) {
            return null;
        }

        String locations = shelf.latest().containsKey(Shelf.LOCATIONS) ? "" : typed.locationTable();
        List<Object> ways = List.of(
                locations,
                Stream.concat(shelf.sales().stream(), shelf.latest().values().stream())
                        .map(Way::of)
                        .toList(),
                typed.forAll().asText(),
                Stream.of(Settings.REBALANCE, Settings.TODAY, Settings.CURRENCY, Settings.EXCHANGE_RATE)
                        .map(field -> typed.text(Scope.ALL, field))
                        .toList());
        if (!ways.equals(lastWays)) {
            CatalogueFiles files = CatalogueFiles.of(
                            Source.joining(
                                    shelf.sales().stream().map(this::source).toList()),
                            options(
                                    progress,
                                    shelf.sales().stream()
                                            .mapToLong(Upload::size)
                                            .sum()))
                    .fields(typed.forAll())
                    .currency(
                            typed.setting(Settings.CURRENCY),
                            Objects.requireNonNullElse(typed.setting(Settings.EXCHANGE_RATE), Map.of()))
                    .rebalance(Boolean.TRUE.equals(typed.setting(Settings.REBALANCE)))
                    .today(typed.setting(Settings.TODAY));
            if (!locations.isEmpty()) {
                files.sideTable(SideTable.LOCATIONS, Source.ofText("What you typed for locations", locations));
            }
            shelf.latest().forEach((kind, upload) -> {
                if (kind.equals(Shelf.ITEMS)) {
                    files.items(source(upload), ReadOptions.DEFAULT);
                } else if (!kind.equals(Shelf.SALES)) {
                    files.sideTable(SideTable.valueOf(kind.toUpperCase(Locale.ROOT)), source(upload));
                }
                if (!upload.profile().isEmpty()) {
                    files.profile(kind, profile(upload));
                }
            });
            last = files.read(vocabulary);
            lastWays = ways;
        }
        return last;
    }

    /** Returns, by id, the readings of the files that wait and of the newest in use of each kind. */
    Map<Long, Reading> readings(Contents stored, Shelf shelf, @Nullable Catalogue read, DoubleConsumer progress) {
        Map<Long, Reading> readings = new LinkedHashMap<>();
        Map<String, Reading> together = read == null
                ? Map.of()
                : read.readings().stream().collect(Collectors.toMap(Reading::kind, reading -> reading));
        for (Upload upload : stored.uploads()) {
            Reading joined = shelf.latest().containsValue(upload) ? together.get(upload.kind()) : null;
            if (joined != null) {
                readings.put(upload.id(), joined);
            } else if (upload.state() == Upload.State.WAITING || shelf.latest().containsValue(upload)) {
                readings.put(upload.id(), inspect(upload, progress));
            }
        }
        alone.keySet().retainAll(stored.uploads().stream().map(Way::of).collect(Collectors.toSet()));
        return readings;
    }

    /** Returns the files that wait, and the open questions of the others. */
    static List<Doubt> doubts(Contents stored, Map<Long, Reading> readings) {
        List<Doubt> doubts = new ArrayList<>();
        for (Upload upload : stored.uploads()) {
            String id = Long.toString(upload.id());
            Reading reading = readings.get(upload.id());
            if (upload.state() != Upload.State.KEPT) {
                doubts.add(Doubt.of(
                        Check.Kind.FILE,
                        id,
                        "",
                        upload.name() + " is not used yet, so the orders know nothing of it."));
            } else if (reading != null) {
                for (Question question : reading.questions()) {
                    Doubt doubt =
                            Doubt.of(Check.Kind.FILE, id, question.id(), upload.name() + ": " + question.describe());
                    for (Answer answer : question.answers()) {
                        doubt = doubt.answer(
                                answer.label(), workspace -> workspace.update(answered(upload, reading, answer)));
                    }
                    doubts.add(doubt);
                }
            }
        }
        return doubts;
    }

    static Upload answered(Upload upload, Reading reading, Answer answer) {
        return upload.readAs(upload.kind(), ProfileText.of(reading, upload.profile(), List.of(answer)));
    }
}
