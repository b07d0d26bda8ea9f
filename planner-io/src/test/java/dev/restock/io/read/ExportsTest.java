package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.assertTotals;
import static dev.restock.io.read.Inputs.options;
import static dev.restock.io.read.Inputs.read;
import static dev.restock.io.read.Inputs.resource;
import static dev.restock.io.read.Inputs.source;
import static dev.restock.io.read.Inputs.summary;
import static dev.restock.io.read.Inputs.totals;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in the layouts of shops and ERP systems, with invented values. None needs a flag. */
class ExportsTest {
    private static HistoryFile readCase(String name) throws IOException {
        return HistoryFile.read(source(resource(name)), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "amazon-transactions.csv",
                "chinese-weekday-dates.csv",
                "french-qte.csv",
                "item-ref-no.csv",
                "odoo-internal-moves.xlsx",
                "quickbooks-desktop-grouped.csv",
                "sap-mb51.xlsx",
                "shopify-location.csv",
                "shopify-no-sku.csv",
                "square-no-sku.csv",
                "transposed-hour.csv",
                "two-row-header.xlsx",
                "xero-invoices.csv"
            })
    void eachGivesItsExpectedTotals(String name) throws IOException {
        Map<String, Double> expected = new String(
                        resource("exports/" + name.replaceFirst("\\..*", ".expected.csv")), UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[1])));
        HistoryFile file = readCase("exports/" + name);
        assertThat(totals(file)).isEqualTo(expected);
        assertThat(file.history().items()).hasSameSizeAs(expected.keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"odoo-18/", "odoo-19/"})
    void odooGivesConfirmedOrdersAndDoneDeliveriesLessReturns(String version) throws IOException {
        for (String orders : List.of("sale_order_lines.csv", "sale_orders_with_lines.csv")) {
            HistoryFile file = assertTotals(readCase(version + orders), "COF-101=42, TEA-201=25, KIT-301=50");
            assertThat(file.history().items().get(0).description()).isEqualTo("Coffee no. 1");
        }
        for (String moves : List.of("stock_moves.csv", "stock_move_lines.csv")) {
            assertTotals(readCase(version + moves), "COF-101=26, KIT-301=50");
        }
    }

    @Test
    void shopifyLeavesOutEveryLineOfACancelledOrder() {
        String text = """
                Name,Financial Status,Created at,Lineitem quantity,Lineitem name,Lineitem sku,Cancelled at,Location
                #1,paid,2025-03-03 10:15:00 -0500,2,Mug - Blue,MUG,,Shop
                #1,,2025-03-03 10:15:00 -0500,3,Tea,TEA,,
                #2,paid,2025-03-04 10:15:00 -0500,50,Mug - Blue,MUG,2025-03-05 09:00:00 -0500,
                #2,,2025-03-04 10:15:00 -0500,50,Tea,TEA,,
                #3,refunded,2025-03-05 10:15:00 -0500,50,Mug - Blue,MUG,,
                #3,,2025-03-05 10:15:00 -0500,50,Tea,TEA,,
                #4,partially_refunded,2025-03-06 10:15:00 -0500,4,Tea,,,
                #4,,2025-03-06 10:15:00 -0500,1,Mug - Blue,MUG,,
                """;
        HistoryFile file = assertTotals(text, "MUG=3, TEA=7");
        assertThat(file.history().items()).hasSize(2);
        assertThat(summary(file))
                .contains(
                        "Read 8 lines",
                        "used 4",
                        "Profile: Shopify",
                        "2 lines (first on line 4) of cancelled orders",
                        "2 lines (first on line 6) whose Financial Status is 'refunded'",
                        "Summed over locations");
        assertTotals(read(text, options().where(List.of("Location=Shop"))), "MUG=2, TEA=3");
        assertTotals(read(text, options().keepAllLines(true)), "MUG=103, TEA=107");
        assertThat(summary(read(text + "#2,,2025-03-04 10:15:00 -0500,1,Pot,POT,,\n")))
                .contains("apart from the order's first line");
    }

    @Test
    void amazonCountsOrdersLessRefundsInItsLanguages() {
        assertTotals("""
                "Alle Beträge in Euro, sofern nicht anders gekennzeichnet"
                "Datum/Uhrzeit","Abrechnungsnummer","Typ","Bestellnummer","SKU","Beschreibung","Menge","Gesamt"
                "03.03.2025 13:02:03 UTC","9","Bestellung","1","A","Tasse","5","40,10"
                "04.03.2025 13:02:03 UTC","9","Erstattung","1","A","Tasse","2","-16,00"
                "04.03.2025 13:02:03 UTC","9","Anpassung","","A","Verlust","7","30,00"
                "05.03.2025 13:02:03 UTC","9","Servicegebühr","","","Werbung","","-9,00"
                """, "A=3");
        assertTotals("""
                amazon-order-id\tpurchase-date\tlast-updated-date\torder-status\tproduct-name\tsku\tasin\titem-status\tquantity
                1\t2025-03-03T10:00:00+00:00\t2025-03-09T10:00:00+00:00\tShipped\tMug\tA\tB01\tShipped\t2
                2\t2025-03-04T10:00:00+00:00\t2025-03-09T10:00:00+00:00\tCancelled\tMug\tA\tB01\t\t9
                3\t2025-03-05T10:00:00+00:00\t2025-03-09T10:00:00+00:00\tShipped\tMug\tA\tB01\tCancelled\t9
                """, "A=2");
    }

    @Test
    void etsyKeepsVariantsApartButNotEngravings() {
        HistoryFile file = assertTotals("""
                Sale Date,Item Name,Buyer,Quantity,Listing ID,Date Paid,Date Shipped,Order ID,Variations,SKU
                03/04/25,Ring,a,1,7,03/04/2025,,1,"Size:6,Personalization:Ann",
                03/05/25,Ring,b,2,7,03/05/2025,,2,"Size:6,Personalization:Bo",
                03/06/25,Ring,c,4,7,03/06/2025,,3,Size:8,
                """, "Ring Size:6=3, Ring Size:8=4");
        assertThat(file.history().labels()).startsWith("2025-03-04");
    }

    @Test
    void wooCommerceCountsPaidOrdersNetOfRefunds() {
        assertTotals("""
                Order Number,Order Status,Order Date,SKU,Item #,Item Name,Quantity,Quantity (- Refund),Item Cost
                1,Completed,2025-03-03 10:00,A,1,Mug,5,4,9
                1,Completed,2025-03-03 10:00,,2,Tea,2,2,9
                2,Pending payment,2025-03-04 10:00,A,1,Mug,50,50,9
                3,wc-failed,2025-03-04 10:00,A,1,Mug,50,50,9
                4,On hold,2025-03-05 10:00,A,1,Mug,1,1,9
                """, "A=5, Tea=2");
    }

    @Test
    void quickBooksOnlineNestsItsHeadings() {
        assertTotals("""
                Example Co,,,,,,,,
                Sales by Product/Service Detail,,,,,,,,
                March 2025,,,,,,,,
                ,Date,Transaction Type,Num,Customer,Memo/Description,Qty,Sales Price,Amount
                Caps,,,,,,,,
                   Small,,,,,,,,
                ,03/13/2025,Invoice,1,Ann,Cap,5.00,9.00,45.00
                ,03/14/2025,Credit Memo,2,Ann,Cap,-1.00,9.00,-9.00
                   Total for Small,,,,,,4.00,,$36.00
                Total for Caps,,,,,,4.00,,$36.00
                Shirts,,,,,,,,
                   Small,,,,,,,,
                ,03/13/2025,Sales Receipt,3,Bo,,7.00,9.00,63.00
                   Total for Small,,,,,,7.00,,$63.00
                Total for Shirts,,,,,,7.00,,$63.00
                Total Care,,,,,,,,
                ,03/15/2025,Invoice,4,Bo,Soap,2.00,9.00,18.00
                Total for Total Care,,,,,,2.00,,$18.00
                TOTAL,,,,,,13.00,,$117.00
                "Monday, Mar 31, 2025 10:00:00 AM GMT-7 - Accrual Basis",,,,,,,,
                """, "Small=4, Shirts:Small=7, Total Care=2");
        assertTotals("""
                ,Date,Transaction Type,Num,Product/Service,Memo/Description,Qty,Sales Price,Amount
                Ann,,,,,,,,
                ,03/13/2025,Invoice,1,Cap,,5.00,9.00,45.00
                ,03/13/2025,Invoice,1,,Discount,,,-5.00
                Total for Ann,,,,,,5.00,,$40.00
                """, "Cap=5");
    }

    @Test
    void xeroNetsCreditNotesOfEitherSign() {
        assertTotals("""
                ContactName,InvoiceNumber,InvoiceDate,DueDate,InventoryItemCode,Description,Quantity,UnitAmount,Type,Status
                Ann,I-1,13/03/2025,20/03/2025,A,Mug,10.0000,9,Sales invoice,Awaiting Payment
                Ann,I-1,13/03/2025,20/03/2025,,Thank you,,,Sales invoice,Awaiting Payment
                Ann,C-1,14/03/2025,,A,Mug,2.0000,-9,Sales credit note,Paid
                Ann,C-2,15/03/2025,,A,Mug,-1.0000,9,Sales credit note,Paid
                Ann,C-3,15/03/2025,,A,Mug,-5.0000,9,Sales credit note,Voided
                Cy,B-1,15/03/2025,,A,Mug,99.0000,4,Bill,Paid
                """, "A=7");
    }

    @Test
    void ledgersGiveWhatLeftForCustomersOrWasConsumed() {
        assertTotals("""
                Date,Item,Item Name,Stock UOM,In Qty,Out Qty,Balance Qty,Voucher #,Warehouse,Voucher Type
                ,'Opening',,,,,40,,,
                2025-03-03 10:00:00,A,Mug,Nos,100,0,140,PR-1,Stores - X,Purchase Receipt
                2025-03-04 10:00:00,A,Mug,Nos,0,-8,132,DN-1,Stores - X,Delivery Note
                2025-03-05 10:00:00,A,Mug,Nos,3,0,135,DN-2,Stores - X,Delivery Note
                2025-03-06 10:00:00,A,Mug,Nos,0,-30,105,SE-1,Stores - X,Stock Entry
                """, "A=5");
        assertTotals("""
                Posting Date,Entry Type,Document Type,Document No.,Item No.,Description,Location Code,Quantity,Invoiced Quantity,Entry No.
                3/13/2025,Purchase,Purchase Receipt,1,1896-S,Desk,MAIN,40,40,1
                3/14/2025,Sale,Sales Shipment,2,1896-S,Desk,MAIN,-6,-6,2
                3/15/2025,Sale,Sales Return Receipt,3,1896-S,Desk,MAIN,1,1,3
                3/16/2025,Assembly Consumption,Posted Assembly,4,1896-S,Desk,MAIN,-2,-2,4
                3/17/2025,Negative Adjmt.,,5,1896-S,Desk,MAIN,-9,-9,5
                """, "1896-S=7");
        assertTotals("""
                --------------------------------------------------
                |Material|Plnt|MvT|Mat. Doc.|Item|Pstng Date|Quantity|BUn|
                --------------------------------------------------
                |M-1     |1000|101|1        |1   |13.03.2025|1.000   |PC |
                |M-1     |1000|261|2        |1   |14.03.2025|1.200,000-|PC |
                |M-1     |1000|262|3        |1   |15.03.2025|200     |PC |
                |M-1     |1000|311|4        |1   |15.03.2025|50-     |PC |
                |M-1     |1000|601|5        |1   |16.03.2025|7-      |PC |
                |M-1     |1000|653|6        |1   |17.03.2025|2       |PC |
                --------------------------------------------------
                """, "M-1=1005");
    }

    @Test
    void aUsersProfileNamesColumnsAndRules(@TempDir Path folder) throws IOException {
        Path profile = Files.writeString(folder.resolve("till.toml"), """
                name = "Till"
                date_order = "dmy"
                [columns]
                item = "PLU"
                date = "Z1"
                quantity = "N|Count"
                [[rules]]
                when = ["Flag=T", "N>0"]
                lines = "left out"
                because = "of training"
                [[rules]]
                when = "Flag=R"
                lines = "return"
                [[rules]]
                when = "Flga=X"
                lines = "left out"
                """);
        HistoryFile file = read(
                "Z2,Z1,PLU,N,Flag\n1,01/02/2025,7,5,\n2,02/02/2025,7,9,T\n3,03/02/2025,7,2,R\n",
                options().profile(profile.toString()));
        assertTotals(file, "7=3");
        assertThat(summary(file)).contains("Profile: Till.", "1 line (line 3) of training", "the file lacks: 'Flga'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "colums = 1; 'colums' is not a key",
                "columns.sku = 'A'; 'sku' is not a key",
                "name = ; line 1",
                "rules = [{when = 'A=1'}]; needs both when and lines",
                "rules = [{when = 'A', lines = 'sale'}]; is not a condition",
                "rules = [{when = 'A=1', lines = 'skip'}]; 'left out'"
            })
    void aFaultyProfileIsRefused(String text, String phrase, @TempDir Path folder) throws IOException {
        Path profile = Files.writeString(folder.resolve("a.toml"), text);
        assertRefused(() -> read("item,week,qty\nA,1,1\n", options().profile(profile.toString())), "a.toml", phrase);
    }

    @Test
    void aProfileCanBeNamedOrTurnedOff() {
        String sap = "Material,MvT,Date,Quantity\nA,101,2025-03-03,40\nA,601,2025-03-04,4\n";
        assertTotals(read(sap, options().profile("SAP")), "A=4");
        assertTotals(read(sap, options().profile("none")), "A=44");
        assertThat(summary(read(sap, options().profile("etsy")))).contains("not one that this profile is for");
        assertRefused(() -> read(sap, options().profile("sapp")), "--profile", "business-central");
    }
}
