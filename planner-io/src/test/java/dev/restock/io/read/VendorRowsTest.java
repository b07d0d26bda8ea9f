package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.options;
import static dev.restock.io.read.Inputs.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VendorRowsTest {
    private static final String ODOO = """
            Internal Reference,Name,Quantity On Hand,Outgoing,Cost,Sales Price,Vendors/Vendor,Vendors/Delivery Lead Time,Vendors/Quantity,Vendors/Price
            TWO,Two vendors,214.0,12.0,11.0,20.7,Highland,10,0.0,11.5
            ,,,,,,Kettle,15,600.0,11.1
            TIERS,Two tiers,5.0,0.0,9.0,20.7,Kettle,21,600.0,8.0
            ,,,,,,Highland,3,0.0,7.0
            ,,,,,,Kettle,14,50.0,9.5
            UNPRICED,No price,1.0,0.0,4.0,9.0,Kettle,7,0.0,0.0
            LEFT-OUT,Left out,1.0,0.0,4.0,9.0,Highland,7,0.0,3.0
            ,,,,,,Kettle,7,0.0,2.0
            ,,,,,,Kettle,7,90.0,1.0
            """;

    private static Values item(String table, String code) {
        return ItemFields.read(
                        source(table), options().excludeItems(List.of("LEFT-*")).build(), Fields.ALL)
                .valuesOf(ItemKey.of(code));
    }

    private static List<Object> terms(Values item) {
        return List.of(
                item.get(Fields.SUPPLIER),
                item.get(Fields.LEAD_TIME_DAYS),
                item.getOr(Fields.MIN_ORDER_QUANTITY, 0.0),
                item.get(Fields.UNIT_COST));
    }

    @Test
    void theFirstVendorsTermsHold() {
        assertThat(terms(item(ODOO, "TWO"))).containsExactly("Highland", 10.0, 0.0, 11.5);
        assertThat(item(ODOO, "TWO").get(Fields.COMMITTED)).isEqualTo(12);
        assertThat(item(ODOO, "TWO").isSet(Fields.PRICE_BREAKS)).isFalse();
    }

    @Test
    void aVendorsTiersBecomePriceBreaksFromTheLeastQuantity() {
        Values item = item(ODOO, "TIERS");
        assertThat(terms(item)).containsExactly("Kettle", 14.0, 50.0, 9.5);
        assertThat(item.get(Fields.PRICE_BREAKS)).isEqualTo(Fields.PRICE_BREAKS.parse("50:9.5|600:8"));
        assertThat(item.get(Fields.ON_HAND)).isEqualTo(5);
    }

    @Test
    void theCostStandsInForAMissingPriceAndAnExcludedItemsVendorsAreNotTaken() {
        assertThat(terms(item(ODOO, "UNPRICED"))).containsExactly("Kettle", 7.0, 0.0, 4.0);
        assertThat(item(ODOO, "UNPRICED").isSet(Fields.PRICE_BREAKS)).isFalse();
    }

    @Test
    void anItemThatIsRepeatedForEachVendorIsBoughtFromThePreferredOne() {
        String table =
                "Item,Vendor,Preferred,Lead Time,MOQ,Cost,On Hand\nA,Far,No,60,500,2,8\nB,Far,,60,,2,1\nA,Near,Yes,5,,3,8\nB,Near,,5,,3,2";
        assertThat(terms(item(table, "A"))).containsExactly("Near", 5.0, 0.0, 3.0);
        assertRefused(() -> item(table, "B"), "also on line 3");
    }

    @Test
    void discontinuedIsReadInTheUsualWords() {
        String table = "item,Discontinued\nA,Ja\nB,FALSE\nC,Active";
        assertThat(Stream.of("A", "B", "C").map(code -> item(table, code).get(Fields.DISCONTINUED)))
                .containsExactly(true, false, false);
    }
}
