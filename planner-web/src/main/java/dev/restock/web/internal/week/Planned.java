package dev.restock.web.internal.week;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.write.Wording;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.order.AssessedOrder;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.Orders;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.result.Forecast;
import dev.restock.planner.result.ItemForecast;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Status;
import dev.restock.web.internal.workspace.Correction;
import dev.restock.web.internal.workspace.Route;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finished plan, with what pages look up in it. */
final class Planned {
    private static final Set<OrderAlert.Kind> NOT_SELLING =
            Set.of(OrderAlert.Kind.EXCESS, OrderAlert.Kind.EXPIRING, OrderAlert.Kind.NOT_RESTOCKED);
    private static final Set<OrderAlert.Kind> SHORT = Set.of(OrderAlert.Kind.RUNS_OUT, OrderAlert.Kind.NEEDED_SOONER);

    final Inputs inputs;
    final Orders orders;
    final List<PlannedItem> failed;
    final List<Doubt> doubts = new ArrayList<>();
    final List<String> suppliers;
    final List<String> locations;
    final List<String> notes;
    private final List<PlannedItem> items;
    private final Map<ItemKey, Integer> indices = new HashMap<>();
    private final List<String> searchable = new ArrayList<>();

    private @Nullable Overview overview;

    Planned(Inputs inputs, Orders orders) {
        this.inputs = inputs;
        this.orders = orders;
        items = orders.plan().items();
        Map<String, String> names = new TreeMap<>();
        Consumer<String> name = supplier -> names.putIfAbsent(Proposals.identity(supplier), supplier);
        orders.purchaseOrders().forEach(order -> name.accept(order.supplier()));
        inputs.request.offers().forEach(offer -> name.accept(offer.supplier()));
        for (PlannedItem item : items) {
            ItemKey key = item.result().key();
            Values fields = fieldsOf(key);
            indices.put(key, searchable.size());
            name.accept(fields.getOr(Fields.SUPPLIER, ""));
            searchable.add(String.join(
                            " ",
                            key.item(),
                            key.location(),
                            item.history().description(),
                            fields.getOr(Fields.SUPPLIER, ""),
                            fields.getOr(Fields.CATEGORY, ""))
                    .toLowerCase(Locale.ROOT));
        }
        names.remove("");
        locations = indices.keySet().stream()
                .map(ItemKey::location)
                .filter(place -> !place.isEmpty())
                .distinct()
                .sorted()
                .toList();
        suppliers = List.copyOf(names.values());
        failed = items.stream()
                .filter(item -> item.result().status() == Status.ERROR)
                .toList();
        notes = Stream.of(
                        orders.plan().warnings(),
                        inputs.catalogue.summary(),
                        orders.plan().summary())
                .flatMap(List::stream)
                .distinct()
                .toList();
        doubts.addAll(inputs.doubts);
        doubtFailures();
    }

    private Values fieldsOf(ItemKey key) {
        return Stock.fieldsOf(inputs.request, key);
    }

    private void doubtFailures() {
        Map<Boolean, List<ItemKey>> keys = failed.stream()
                .collect(Collectors.partitioningBy(
                        item -> !fieldsOf(item.result().key()).isSet(Fields.LEAD_TIME_DAYS)
                                && String.join(" ", item.result().notes()).contains("from order to delivery"),
                        Collectors.mapping(item -> item.result().key(), Collectors.toList())));
        List<ItemKey> untimed = keys.getOrDefault(true, List.of());
        List<ItemKey> faulty = keys.getOrDefault(false, List.of());
        if (!untimed.isEmpty()) {
            List<String> from = untimed.stream()
                    .map(key -> fieldsOf(key).getOr(Fields.SUPPLIER, ""))
                    .distinct()
                    .toList();
            String supplier = from.size() == 1 ? from.get(0) : "";
            doubts.add(
                    0,
                    Doubt.of(
                            Check.Kind.LEAD_TIME,
                            supplier,
                            "",
                            "How many days does a delivery" + (supplier.isEmpty() ? "" : " from " + supplier)
                                    + " take? Without that, nothing is proposed for " + named(untimed) + "."));
        }
        if (!faulty.isEmpty()) {
            doubts.add(Doubt.of(
                    Check.Kind.FAILED_ITEMS,
                    "",
                    "",
                    "Nothing is proposed for " + named(faulty) + ", as their figures have a fault."));
        }
    }

    private static String named(List<ItemKey> keys) {
        return Wording.count(keys.size(), "item") + " ("
                + Text.some(keys.stream().map(ItemKey::toString).toList()) + ")";
    }

    /** Returns where an item usually comes from, or throws {@link InputException} for one that is not in the plan or has failed. */
    Route routeOf(ItemKey key) {
        AssessedOrder order = orders.assess(Map.of(key, 0.0)).get(0);
        OrderLine line = order.lines().get(0).line();
        return line.isTransfer() ? Route.of(line) : new Route(order.supplier(), "", "");
    }

    /** Works out the order with a {@link Route#id}, at some quantities. */
    AssessedOrder assess(String id, Map<ItemKey, Double> quantities) {
        Route route = Route.parse(id);
        return route.isTransfer() ? orders.assess(route.from(), route.to(), quantities) : orders.assess(id, quantities);
    }

    private List<OpenOrder> comingOf(ItemKey key) {
        return inputs.coming.stream()
                .filter(line -> Stock.mayBeSame(line.key(), key))
                .toList();
    }

    private List<ItemView.Place> placesOf(String code) {
        return items.stream()
                .map(item -> item.result().key())
                .filter(key -> key.item().equals(code))
                .map(key -> new ItemView.Place(
                        key,
                        fieldsOf(key).getOr(Fields.SUPPLIED_FROM, ""),
                        inputs.stock.onHand(key),
                        comingOf(key).stream().mapToDouble(OpenOrder::quantity).sum()))
                .toList();
    }

    /** Returns the items whose code, location, name, supplier or category hold every word. A code that is the whole text comes first. */
    List<PlannedItem> search(String text) {
        List<String> words = List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        return IntStream.range(0, items.size())
                .filter(i -> words.stream().allMatch(searchable.get(i)::contains))
                .mapToObj(items::get)
                .sorted(Comparator.comparing(item -> !item.result().key().item().equalsIgnoreCase(text.strip())))
                .toList();
    }

    /** Returns an item's forecast, or throws {@link InputException} if it is not in the plan. */
    ItemForecast forecast(ItemKey key) {
        Integer index = indices.get(key);
        if (index == null) {
            throw new InputException("", "", "'" + key + "' is not in the plan. Check its code and location.");
        }
        return orders.plan()
                .forecast(index, Forecast.usualHorizon(orders.plan().history().period()));
    }

    Optional<ItemView> item(ItemKey key, List<Proposal.Line> lines) {
        Integer index = indices.get(key);
        if (index == null) {
            return Optional.empty();
        }
        ItemForecast forecast = forecast(key);
        Map<String, Double> corrections = new LinkedHashMap<>();
        for (ItemForecast.PeriodForecast period : forecast.periods()) {
            Correction correction = inputs.corrections.of(key, period);
            if (correction != null) {
                corrections.put(period.label(), Objects.requireNonNull(correction.quantity()));
            }
        }
        PlannedItem item = items.get(index);
        return Optional.of(new ItemView(
                item,
                orders.plan().history().labels(),
                item.result().status() == Status.ERROR
                        ? new Route(fieldsOf(key).getOr(Fields.SUPPLIER, ""), "", "")
                        : routeOf(key),
                inputs.stock.onHand(key),
                forecast,
                corrections,
                orders.projection(index),
                lines,
                comingOf(key),
                placesOf(key.item()),
                orders.alerts().stream()
                        .filter(alert -> alert.key().equals(key))
                        .toList(),
                fieldsOf(key).asText()));
    }

    synchronized Overview overview() {
        if (overview == null) {
            Map<ItemKey, Double> coming = new HashMap<>();
            inputs.coming.forEach(line -> coming.merge(line.key(), line.quantity(), Double::sum));
            double onHand = 0;
            double onOrder = 0;
            int withoutPrice = 0;
            for (PlannedItem item : items) {
                ItemKey key = item.result().key();
                double units = Math.max(0, Objects.requireNonNullElse(inputs.stock.onHand(key), 0.0));
                Double price = item.unitCost() != null
                        ? item.unitCost()
                        : fieldsOf(key).find(Fields.UNIT_COST);
                if (price != null) {
                    onHand += units * price;
                    onOrder += price
                            * (Objects.requireNonNullElse(coming.remove(key), 0.0)
                                    + Objects.requireNonNullElse(coming.remove(ItemKey.of(key.item())), 0.0));
                } else if (units > 0) {
                    withoutPrice++;
                }
            }
            ToDoubleFunction<OrderAlert> amount = alert -> Objects.requireNonNullElse(alert.amount(), 0.0);
            List<OrderAlert> idle = orders.alerts().stream()
                    .filter(alert -> NOT_SELLING.contains(alert.kind()))
                    .sorted(Comparator.comparingDouble(amount).reversed())
                    .toList();
            Plan plan = orders.plan();
            overview = new Overview(
                    items.size(),
                    onHand,
                    onOrder,
                    withoutPrice,
                    shortages(),
                    idle,
                    idle.stream().mapToDouble(amount).sum(),
                    plan.serviceCurve(),
                    plan.stockValueCurves(),
                    plan.suppliers());
        }
        return overview;
    }

    private List<Overview.Shortage> shortages() {
        Map<ItemKey, Overview.Shortage> byItem = new LinkedHashMap<>();
        for (OrderLine line : orders.lines()) {
            LocalDate out = line.runsOutOn();
            LocalDate due = line.dueDate();
            if (out != null && due != null && out.isBefore(due)) {
                byItem.putIfAbsent(
                        line.key(),
                        new Overview.Shortage(
                                line.key(),
                                line.description(),
                                out,
                                "Runs out on " + Text.day(out) + ". Today's order would come on " + Text.day(due)
                                        + "."));
            }
        }
        orders.alerts().stream()
                .filter(alert -> SHORT.contains(alert.kind()))
                .forEach(alert -> byItem.putIfAbsent(
                        alert.key(), new Overview.Shortage(alert.key(), alert.description(), null, alert.message())));
        return byItem.values().stream()
                .sorted(Comparator.comparing(shortage -> Proposals.orNever(shortage.day())))
                .toList();
    }
}
