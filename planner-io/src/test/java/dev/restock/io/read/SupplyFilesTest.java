package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.restock.api.Values;
import dev.restock.io.catalogue.CatalogueFiles;
import dev.restock.io.catalogue.SideTable;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.reading.Question;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.request.Offer;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.request.Receipt;
import dev.restock.planner.request.StockRow;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Offers, stock, open orders and receipts, from the files to the order. A and B sell 50 a week until 1 March 2026. */
class SupplyFilesTest {
    private static final Restock RESTOCK = Restock.load().withThreads(1);
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);
    private static final String VENDORS =
            "Internal Reference,Quantity On Hand,Cost,Vendors/Vendor,Vendors/Price,Vendors/Quantity,Vendors/Lead Time,";
    private static final String LOW_STOCK = "item,supplier,unit_cost,on_hand\nA,Acme,10,60\nB,Acme,10,60";

    /** It can be read more than once. */
    private static Source source(String table) {
        return Source.ofText("table.csv", table);
    }

    private static CatalogueFiles files(String... places) {
        StringBuilder sales = new StringBuilder("item,date,quantity" + (places.length == 0 ? "\n" : ",location\n"));
        for (int week = 1; week <= 30; week++) {
            for (String code : List.of("A", "B")) {
                String line = code + "," + TODAY.minusWeeks(week) + "," + (week % 2 == 0 ? 45 : 55);
                sales.append(
                        places.length == 0
                                ? line + "\n"
                                : Stream.of(places)
                                        .map(place -> line + "," + place + "\n")
                                        .collect(Collectors.joining()));
            }
        }
        return CatalogueFiles.of(source(sales.toString()))
                .fields(Values.builder()
                        .set(Fields.LEAD_TIME_DAYS, 14)
                        .set(Fields.REVIEW_DAYS, 7)
                        .build());
    }

    private static CatalogueFiles items(String table, String... places) {
        return files(places).items(source(table), ReadOptions.DEFAULT);
    }

    private static PlanRequest with(SideTable kind, String table) {
        return files().sideTable(kind, source(table)).read(Fields.ALL).request();
    }

    @Test
    void aSingleVendorsUnitReachesTheOrder() {
        assertThat(lines(items(VENDORS + "Vendors/Unit\nA,60,10,Acme,10,0,14,kg")))
                .extracting(line -> line.purchase().unit())
                .containsExactly("kg");
    }

    private static List<OrderLine> lines(CatalogueFiles files) {
        return RESTOCK.order(files.read(Fields.ALL).request(), 0).purchaseOrders().stream()
                .flatMap(order -> order.lines().stream())
                .toList();
    }

    private static OrderLine lineOfA(CatalogueFiles files) {
        return lines(files).stream()
                .filter(line -> line.key().item().equals("A"))
                .findFirst()
                .orElseThrow();
    }

    private static List<Question> questions(CatalogueFiles files) {
        return files.read(Fields.ALL).readings().stream()
                .flatMap(reading -> reading.questions().stream())
                .toList();
    }

    /** Each has a dozen of A from Acme for 120, from 5 dozen on, until the end of 2026. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,supplier,price,purchase_unit,unit_size,min_quantity,lead_time_days,valid_to\na,Acme,120,Tray,12,5,14,2026-12-31",
                // Odoo's vendor price list
                "Vendor,Product Template,Product Variant,Quantity,Unit,Unit Price,Discount (%),Lead Time,End Date\nAcme,Shirt,[A] Shirt (S),5,Dozens,150,20,14,2026-12-31",
                // ERPNext's Item Price
                "Item Code,UOM,Price List,Buying,Selling,Supplier,Rate,Min Qty,Lead Time in days,Valid Upto\nA,Dozen,Buying,1,0,Acme,120,5,14,2026-12-31\nA,Nos,Retail,0,1,,25,,0,",
                // Business Central
                "Vendor No.,Item No.,Unit of Measure Code,Minimum Quantity,Direct Unit Cost,Lead Time Calculation,Starting Date,Ending Date\nAcme,A,DOZ,5,120,2W,0001-01-01,2026-12-31"
            })
    void aPriceListGivesOffers(String table) {
        assertThat(with(SideTable.OFFERS, table).offers())
                .extracting(
                        Offer::item,
                        Offer::supplier,
                        Offer::price,
                        Offer::unitSize,
                        Offer::minQuantity,
                        Offer::leadTimeDays,
                        Offer::validTo)
                .containsExactly(tuple("A", "Acme", 120.0, 12.0, 5.0, 14.0, LocalDate.of(2026, 12, 31)));
    }

    /** Each has 240 of A for sale. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,quantity,bin,status\na,80,1,\nA,160,2,Available\nA,50,3,Damaged",
                "item,quantity,damaged\nA,300,60",
                "item,Unrestricted,In Quality Inspection\nA,240,60",
                // Odoo's quants
                "Location,Product,Lot/Serial Number,Quantity,Available Quantity\nWH/Stock/Shelf 1,[A] Tea,L1,240,230\nPartners/Vendors,[A] Tea,L1,-900,0\nWH/Quality Control,[A] Tea,L2,7,7",
                // ERPNext's Bin, and its balance by batch
                "Item Code,Warehouse,Actual Qty,Reserved Qty,Projected Qty\nA,Stores - X,240,5,235",
                "Item,Item Name,Warehouse,Batch,Opening Qty,In Qty,Out Qty,Balance Qty\nA,Tea,Stores - X,L1,0,300,60,240",
                // Business Central's item ledger entries
                "Item No.,Location Code,Lot No.,Expiration Date,Quantity,Remaining Quantity\nA,MAIN,L1,2027-01-31,500,240"
            })
    void aStockListGivesWhatIsForSale(String table) {
        assertThat(with(SideTable.STOCK, table).stock().stream()
                        .filter(row -> row.usable() && row.key().item().equals("A"))
                        .mapToDouble(StockRow::quantity)
                        .sum())
                .isEqualTo(240);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,order_date,received_date,quantity\na,2026-01-05,2026-01-25,40\nA,not known,2026-01-25,40",
                // Odoo's moves, and its order lines
                "Product,Source Location,Created on,Date Scheduled,Quantity,Status\n[A] Tea,Partners/Vendors,2026-01-05 09:00:00,2026-01-25 10:00:00,40,Done\n[A] Tea,WH/Stock,2026-01-05 09:00:00,2026-01-06 09:00:00,3,Done",
                "Partner,Product,Order Date,Expected Arrival,Order Reference/Arrival,Received Qty,Status\nAcme,[A] Tea,2026-01-05,2026-01-19,2026-01-25,40,Purchase Order\nAcme,[A] Tea,2026-01-05,2026-01-19,,0,Cancelled",
                // ERPNext's receipts
                "Supplier,Date,Is Return,Item Code (Items),Purchase Order Date (Items),Accepted Quantity (Items),Rejected Quantity (Items)\nAcme,2026-01-25,0,A,2026-01-05,38,2\nAcme,2026-01-28,1,A,2026-01-05,-2,0",
                // Business Central
                "Buy-from Vendor No.,No.,Quantity,Order Date,Promised Receipt Date,Posting Date\nAcme,A,40,1/5/2026,1/19/2026,1/25/2026"
            })
    void anExportOfDeliveriesGivesReceipts(String table) {
        assertThat(with(SideTable.RECEIPTS, table).receipts())
                .extracting(Receipt::item, Receipt::orderDate, Receipt::receivedDate, Receipt::quantity)
                .containsExactly(tuple("A", LocalDate.of(2026, 1, 5), LocalDate.of(2026, 1, 25), 40.0));
    }

    @Test
    void aStockListNeedsNoItemTableAndGivesWhatIsReserved() {
        CatalogueFiles files = files("WH")
                .sideTable(
                        SideTable.STOCK,
                        source("item,location,quantity,reserved\nA,WH/Stock/1,300,280\nB,WH/Stock/1,300,0"));
        assertThat(lines(files)).extracting(OrderLine::key).containsExactly(new ItemKey("A", "WH"));
    }

    @Test
    void anUnknownStatusOrUnitIsAskedAboutUntilItIsAnswered() {
        CatalogueFiles files = files().sideTable(SideTable.STOCK, source("item,quantity,status\nA,500,Display\nB,500,"))
                .sideTable(SideTable.OFFERS, source("item,supplier,price,purchase_unit\nA,Acme,48,Box"));
        assertThat(questions(files)).extracting(Question::id).containsExactly("unit:box", "status:display");
        assertThat(lines(files)).isEmpty();
        files.profile("stock", Source.ofText("stock.toml", "[answers]\n'status:display' = 'no'"))
                .profile("offers", Source.ofText("offers.toml", "[units]\nbox = '24'"));
        assertThat(questions(files)).isEmpty();
        assertThat(lineOfA(files).unitCost()).isEqualTo(2);
    }

    @Test
    void anOffersSupplierHasItsOwnTermsAndNotThoseOfTheItemsRow() {
        CatalogueFiles files = items("item,supplier,lead_time_days,min_order_quantity,on_hand\nA,Old,60,5000,60")
                .sideTable(SideTable.SUPPLIERS, source("supplier,lead_time_days\nNew,10"));
        OrderLine line = lineOfA(files.sideTable(SideTable.OFFERS, source("item,supplier,price\nA,new,9")));
        assertThat(line.dueDate()).isEqualTo(TODAY.plusDays(10));
        assertThat(line.quantity()).isLessThan(400);
        assertThat(lineOfA(files.sideTable(SideTable.OFFERS, source("item,supplier,price\nA,Old,9")))
                        .quantity())
                .isEqualTo(5000);
    }

    @Test
    void theFirstVendorWithAValidRowSellsAtItsLowestPrice() {
        List<OrderLine> lines = lines(items(VENDORS + """
    Vendors/Start Date,Vendors/End Date
    A,60,10,Old,8,0,7,2024-01-01,2025-06-30
    ,,,New,11,0,14,2025-07-01,
    ,,,Cheap,7,0,14,,
    ,,,New,10,0,14,,
    B,60,10,Acme,6,1000,14,2024-01-01,2024-12-31
    ,,,Acme,10,0,14,2025-01-01,
    """));
        assertThat(lines)
                .extracting(OrderLine::supplier, OrderLine::unitCost)
                .containsExactlyInAnyOrder(tuple("New", 10.0), tuple("Acme", 10.0));
        assertThat(lines).allSatisfy(line -> assertThat(line.quantity()).isBetween(150.0, 250.0));
    }

    @Test
    void aVendorsRowHoldsForItsVariantAndInItsUnit() {
        List<OrderLine> lines = lines(items(VENDORS + """
    Vendors/Product Variant,Vendors/Unit
    A,60,1,Acme,5,0,14,[B] Shirt (S),Units
    ,,,Acme,120,5,14,[A] Shirt (L),Dozens
    B,60,1,Acme,5,0,14,[B] Shirt (S),Units
    ,,,Acme,120,5,14,[A] Shirt (L),Dozens
    """));
        assertThat(lines).extracting(OrderLine::unitCost).containsExactly(10.0, 5.0);
        assertThat(lines.get(0).quantity() % 12).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,supplier,unit_cost,on_hand\nA,Osaka,¥1600,60\nB,Acme,€10,60\nC,Acme,€3,0",
                VENDORS + "Vendors/Currency\nA,60,9,Osaka,1600,0,14,JPY\nB,60,9,Acme,10,0,14,EUR\nC,0,3,Acme,3,0,14,EUR"
            })
    void aSecondCurrencyIsAQuestionUntilItHasARate(String table) {
        CatalogueFiles files = items(table);
        assertThat(questions(files)).extracting(Question::id).containsExactly("currency:JPY");
        assertThat(files.read(Fields.ALL).summary()).anyMatch(sentence -> sentence.startsWith("Took EUR"));
        assertThat(lineOfA(files).value()).isNull();
        files.currency(null, Map.of("JPY", 1.0 / 160));
        assertThat(questions(files)).isEmpty();
        assertThat(lines(files)).extracting(OrderLine::unitCost).containsExactly(10.0, 10.0);
    }

    @Test
    void oneCurrencyChangesNoOrder() {
        assertThat(lines(items(LOW_STOCK.replace(",10,", ",$10,")).currency("CAD", Map.of())))
                .extracting(OrderLine::quantity, OrderLine::value)
                .isEqualTo(lines(items(LOW_STOCK)).stream()
                        .map(line -> tuple(line.quantity(), line.value()))
                        .toList());
    }

    @Test
    void aForeignPriceAtOneLocationIsNotTakenForAnother() {
        PlanRequest request = items(
                        "item,location,supplier,unit_cost\nA,N,Acme,10\nA,S,Osaka,¥1600\nB,N,Acme,4", "N", "S")
                .read(Fields.ALL)
                .request();
        assertRefused(() -> request.fieldsFrom().apply(new ItemKey("A", "N"), "Osaka"), "line 3", "--offers");
    }

    @Test
    void anItemsBinsAddUp() {
        assertThat(lines(items("item,on_hand,Bin\nA,80,1\nB,80,1\nA,80,2\nA,80,3\nB,80,1")))
                .extracting(line -> line.key().item())
                .containsExactly("B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"400,2026-03-10,,", "400,,200,140"})
    void stockThatExpiresOrIsHeldDoesNotLastAndABlankStaysUnknown(String cells) {
        assertThat(lines(items("item,on_hand,Expiry Date,Damaged,Quality control\nA," + cells + "\nB,,,,")))
                .singleElement()
                .satisfies(line -> assertThat(line.quantity()).isBetween(150.0, 250.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"365", "12 months"})
    void aShelfLifeIsNoExpiryDate(String cell) {
        PlanRequest request =
                items("item,on_hand,Expiry\nA,400," + cell).read(Fields.ALL).request();
        assertThat(request.stock()).isNull();
        assertThat(request.fields().apply(ItemKey.of("A")).get(Fields.ON_HAND)).isEqualTo(400);
    }

    /** Each has 20 of A to come. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "order,item,quantity,received,due_date\nP1,A,300,0,2026-03-09\nP1,A,-280,0,2026-03-09\nP1,A,100,130,2026-03-09\nP2,A,-5,0,2026-03-09",
                "Item Code,Qty,Required By,Drop Ship\nA,300,2026-03-09,Yes\nA,20,2026-03-09,No",
                "Product,Quantity,Expected Arrival,Deliver To\nA,300,2026-03-09,Dropship\nA,20,2026-03-09,Shop: Receipts",
                "Product,Quantity,Received Qty,Expected Arrival,Order Reference/Receipt Status\nA,580,20,2026-03-09,Fully Received\nA,50,30,2026-03-09,Partially Received",
                "item,order_now,order_date,due_date,purchase_quantity,purchase_unit\nA,20,2026-02-23,2026-03-09,2,Box of 10\nA,90,2026-02-27,2026-03-13,9,Box of 10"
            })
    void onlyWhatWillReachTheShelfIsOnOrder(String table) {
        assertThat(with(SideTable.OPEN_ORDERS, table).openOrders())
                .extracting(OpenOrder::quantity)
                .containsExactly(20.0);
    }

    @Test
    void aDraftCountsUnlessDraftsAreIgnored() {
        CatalogueFiles files = items(LOW_STOCK)
                .sideTable(
                        SideTable.OPEN_ORDERS,
                        source("Product,Quantity,Order Date,Expected Arrival,Status\nA,300,2026-02-23,2026-03-09,RFQ"));
        assertThat(files.read(Fields.ALL).request().openOrders())
                .extracting(OpenOrder::draft, OpenOrder::orderDate)
                .containsExactly(tuple(true, TODAY.minusWeeks(1)));
        assertThat(lines(files)).hasSize(1);
        assertThat(lines(files.countDrafts(false))).hasSize(2);
    }

    @Test
    void locationsShareALeastLot() {
        List<OrderLine> lines = lines(items(
                "item,location,supplier,min_order_quantity,on_hand\nA,N,Acme,1000,60\nA,S,Acme,1000,60", "N", "S"));
        assertThat(lines.stream().mapToDouble(OrderLine::quantity).sum()).isBetween(1000.0, 1002.0);
    }

    @Test
    void closedDaysDelayADelivery() {
        CatalogueFiles files = items(LOW_STOCK)
                .sideTable(
                        SideTable.SUPPLIERS,
                        source("supplier,closed,closure_delays_delivery\nAcme,2026-03-05..2026-03-14,yes"));
        assertThat(lineOfA(files).dueDate()).isEqualTo(TODAY.plusDays(14 + 10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JPY", "JPY=", "JPY=0", "=2", "EUR=2"})
    void aBadRateIsRefused(String rate) {
        assertRefused(
                () -> TextOptions.of(Map.of("currency", List.of("eur"), "exchange_rate", List.of(rate)))
                        .exchangeRates(),
                "--exchange-rate");
    }
}
