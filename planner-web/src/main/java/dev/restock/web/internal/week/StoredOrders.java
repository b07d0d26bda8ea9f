package dev.restock.web.internal.week;

import dev.restock.api.InputException;
import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.reading.Reading;
import dev.restock.io.write.Wording;
import dev.restock.planner.Restock;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.Orders;
import dev.restock.planner.order.PurchaseOrder;
import dev.restock.planner.order.StockProjection;
import dev.restock.planner.order.Transfer;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Plan;
import dev.restock.web.internal.workspace.Contents;
import dev.restock.web.internal.workspace.Edit;
import dev.restock.web.internal.workspace.Route;
import dev.restock.web.internal.workspace.Upload;
import dev.restock.web.internal.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** The proposals that a workspace's page shows, with the buyer's edits, for a script. Reading them locks and changes nothing. */
public final class StoredOrders implements Orders {
    private final Planned planned;
    private final List<PurchaseOrder> orders = new ArrayList<>();
    private final List<Transfer> transfers = new ArrayList<>();
    private final List<String> totals = new ArrayList<>();

    private StoredOrders(Planned planned, List<Edit> edits, List<Doubt> onFiles) {
        this.planned = planned;
        Proposals proposals = new Proposals(planned, edits, List.of());
        Stream.of(onFiles, planned.doubts, proposals.doubts())
                .flatMap(List::stream)
                .forEach(doubt -> totals.add("Warning: " + doubt.check().text()));
        LocalDate today = planned.inputs.today;
        for (Proposal proposal : proposals.all().stream()
                .sorted(Comparator.comparing(
                        one -> Proposals.identity(one.route().id())))
                .toList()) {
            List<OrderLine> lines = proposal.ordered().stream()
                    .sorted(Comparator.comparing((OrderLine line) -> line.key().item())
                            .thenComparing(line -> line.key().location()))
                    .toList();
            if (!lines.isEmpty()) {
                LocalDate day = Objects.requireNonNullElse(lines.get(0).orderDate(), today);
                int days = (int) ChronoUnit.DAYS.between(today, day);
                Route route = proposal.route();
                if (route.isTransfer()) {
                    transfers.add(new Transfer(route.from(), route.to(), days, day, false, lines));
                } else {
                    orders.add(new PurchaseOrder(
                            route.supplier(), days, day, false, lines, proposal.orderCost(), proposal.note()));
                }
            }
            proposal.lines().stream()
                    .filter(Proposal.Line::moved)
                    .forEach(line -> totals.add(
                            "Warning: " + line.key() + " has your quantity. " + String.join(" ", line.warnings())));
        }
        if (!edits.isEmpty()) {
            totals.add("With the edits on the page, there are " + Wording.count(orders.size(), "order") + " worth "
                    + Text.units(
                            orders.stream().mapToDouble(PurchaseOrder::value).sum())
                    + (transfers.isEmpty() ? "" : ", and " + Wording.count(transfers.size(), "transfer"))
                    + ". What follows is the plan without them.");
        }
        totals.addAll(planned.orders.totals());
        planned.orders.purchaseOrders().stream().filter(PurchaseOrder::expected).forEach(orders::add);
        planned.orders.transfers().stream().filter(Transfer::expected).forEach(transfers::add);
    }

    /**
     * Plans from a workspace.
     *
     * @param replacing files by their kind, which stand in for the stored ones
     * @throws InputException if there are no sales, or a given file cannot be used
     */
    public static StoredOrders read(Path folder, Restock planner, Map<String, List<Path>> replacing, int horizonDays) {
        try (Workspace workspace = Workspace.read(folder)) {
            Map.Entry<Contents, List<Edit>> stored =
                    workspace.atOnce(() -> Map.entry(workspace.contents(), workspace.edits()));
            List<Upload> uploads = new ArrayList<>(stored.getKey().uploads());
            Map<Long, byte[]> given = new HashMap<>();
            replacing.forEach((kind, paths) -> paths.forEach(path -> {
                long id =
                        uploads.isEmpty() ? 1 : uploads.get(uploads.size() - 1).id() + 1;
                byte[] content = contentOf(path);
                given.put(id, content);
                uploads.add(new Upload(
                        id,
                        stored.getKey().revision() + 1,
                        Instant.now(),
                        path.toString(),
                        content.length,
                        "",
                        Upload.State.UNREAD,
                        kind,
                        "",
                        List.of(),
                        "",
                        "",
                        null));
            }));
            Intake intake = new Intake(
                    planner.fields(),
                    upload -> Objects.requireNonNullElseGet(given.get(upload.id()), () -> workspace.content(upload)));
            DoubleConsumer quiet = share -> {};
            // The given files take their answers from the stored ones before those are set aside.
            uploads.replaceAll(upload -> given.containsKey(upload.id())
                    ? intake.withAnswers(upload, stored.getKey().uploads(), quiet)
                    : upload);
            uploads.removeIf(upload -> !given.containsKey(upload.id())
                    && upload.kind().equals(Shelf.SALES)
                    && replacing.containsKey(Shelf.SALES));
            Contents contents =
                    stored.getKey().with(intake.settle(stored.getKey().with(uploads), quiet));
            for (Upload upload : contents.uploads()) {
                if (given.containsKey(upload.id()) && upload.state() != Upload.State.KEPT) {
                    throw new InputException("", "", upload.problem());
                }
            }
            Shelf shelf = new Shelf(contents);
            Typed typed = new Typed(contents, shelf, planner.fields());
            Catalogue catalogue = intake.read(shelf, typed, quiet);
            if (catalogue == null) {
                throw new InputException(
                        folder.toString(), "", "has no sales yet. Add them on its page, or name a file.");
            }
            Inputs inputs = new Inputs(contents, shelf, typed, catalogue);
            return new StoredOrders(
                    new Planned(inputs, planner.order(inputs.request, horizonDays)),
                    stored.getValue().stream()
                            .filter(edit -> given.isEmpty() || !edit.settled())
                            .toList(),
                    Intake.doubts(contents, intake.readings(contents, shelf, catalogue, quiet)));
        }
    }

    private static byte[] contentOf(Path path) {
        try {
            return Files.readAllBytes(path);
        } catch (IOException e) {
            throw new InputException(path.toString(), "", "cannot be read. Check its name and folder.");
        }
    }

    public List<Reading> readings() {
        return planned.inputs.catalogue.readings();
    }

    PlanRequest request() {
        return planned.inputs.request;
    }

    @Override
    public Plan plan() {
        return planned.orders.plan();
    }

    @Override
    public LocalDate today() {
        return planned.inputs.today;
    }

    @Override
    public List<PurchaseOrder> purchaseOrders() {
        return List.copyOf(orders);
    }

    @Override
    public List<Transfer> transfers() {
        return List.copyOf(transfers);
    }

    @Override
    public List<OrderAlert> alerts() {
        return planned.orders.alerts();
    }

    @Override
    public List<String> totals() {
        return List.copyOf(totals);
    }

    @Override
    public List<String> summary() {
        return Stream.concat(totals.stream(), planned.orders.summary().stream())
                .distinct()
                .toList();
    }

    @Override
    public StockProjection projection(int index) {
        return planned.orders.projection(index);
    }
}
