package dev.restock.web.internal.week;

import dev.restock.io.catalogue.Catalogue;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import dev.restock.web.internal.workspace.Contents;
import dev.restock.web.internal.workspace.PlacedOrder;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that one plan is made from: the files, what is typed, and the approved orders, as one request. */
final class Inputs {
    final Contents contents;
    final Catalogue catalogue;
    final LocalDate today;
    final Stock stock;
    final ListedOrders listed;
    final Corrections corrections;
    final PlanRequest request;
    final List<OpenOrder> coming;
    final List<Doubt> doubts;

    Inputs(Contents contents, Shelf shelf, Typed typed, Catalogue catalogue) {
        this.contents = contents;
        this.catalogue = catalogue;
        PlanRequest read = catalogue.request();
        SalesCalendar calendar = read.history().calendar();
        LocalDate given = read.today();
        // Sales whose periods only have numbers are taken to end on the day that they came.
        today = given != null
                ? given
                : calendar != null
                        ? calendar.end()
                        : LocalDate.ofInstant(
                                shelf.sales().get(shelf.sales().size() - 1).time(), ZoneOffset.UTC);
        corrections = new Corrections(contents.corrections(), read.history(), today);
        PlanRequest.Builder builder =
                typed.addTo(catalogue, read).today(today).givenForecast(corrections.over(read.givenForecast()));
        PlanRequest typedIn = builder.build();
        stock = new Stock(contents.orders(), shelf, typed, typedIn);
        listed = new ListedOrders(contents, shelf, stock, typedIn, today);
        OnOrder onOrder = new OnOrder(contents.orders(), shelf, stock, listed, typedIn, today);
        coming = onOrder.lines();
        stock.addTo(builder);
        if (read.openOrders() == null && !contents.orders().isEmpty()) {
            builder.changeFields(
                    (key, fields) -> fields.isSet(Fields.ON_ORDER) ? fields.without(Fields.ON_ORDER) : fields);
        }
        request = builder.openOrders(
                        read.openOrders() == null && contents.orders().isEmpty() ? null : coming)
                .receipts(onOrder.receipts())
                .orderBudget(budgetLeft(typed))
                .build();
        doubts = Stream.of(
                        listed.doubts(),
                        onOrder.doubts(contents.revision()),
                        stock.doubtsOnTransfers(contents.revision()),
                        stock.doubts(),
                        shelf.doubts(),
                        typed.doubts(),
                        corrections.doubts())
                .flatMap(List::stream)
                .toList();
    }

    /** Without this, each approval would free the whole budget again. */
    private @Nullable Double budgetLeft(Typed typed) {
        Double budget = typed.setting(Settings.ORDER_BUDGET);
        return budget == null
                ? null
                : Math.max(
                        0,
                        budget
                                - contents.orders().stream()
                                        .filter(order ->
                                                order.heading().orderDate().equals(today)
                                                        && !order.isTransfer()
                                                        && order.state() != PlacedOrder.State.CANCELLED)
                                        .mapToDouble(
                                                order -> order.purchaseOrder().value())
                                        .sum());
    }
}
