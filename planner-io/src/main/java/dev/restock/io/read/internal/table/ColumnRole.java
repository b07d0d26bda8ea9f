package dev.restock.io.read.internal.table;

import dev.restock.io.read.internal.cell.CellText;

/** What a column can be for, with the names that shops and ERP systems give it. */
public enum ColumnRole {
    ITEM(
            "--item-column",
            "item sku stockcode itemcode itemno itemnumber itemnr itemsku productcode productsku productno productnumber"
                    + " skucode skuid variantsku lineitemsku sellersku partno partnumber partcode articleno articlenumber"
                    + " articlecode materialnumber matnr internalreference productinternalreference defaultcode"
                    + " artikelnummer artikelnr artnr",
            "itemid productid partid articleid uniqueid inventoryid",
            "product part article material artikel articulo producto produit produkt code codigo",
            "barcode ean upc gtin asin",
            "itemname productname producttitle lineitemname productvariant",
            "description itemdescription productdescription"),
    DATE(
            "--date-column",
            "date datum fecha",
            "orderdate invoicedate saledate salesdate solddate datesold transactiondate postingdate documentdate"
                    + " shipdate shipmentdate shippeddate shippingdate deliverydate billingdate purchasedate issuedate"
                    + " movementdate txndate dateorder createdat datetime timestamp belegdatum rechnungsdatum"
                    + " bestelldatum weekstart weekstarting weekending weekcommencing",
            "period periode",
            "day ds",
            "week weekno weeknumber yearweek isoweek kw woche",
            "month yearmonth monat",
            "year jahr",
            "time"),
    QUANTITY(
            "--quantity-column",
            "quantity qty menge quantite cantidad quantita quantidade aantal anzahl",
            "demand units unitssold sold qtysold quantitysold soldqty soldquantity salesqty salesquantity saleqty"
                    + " unitsales salesunits orderqty orderquantity orderedqty orderedquantity qtyordered quantityordered"
                    + " unitsordered shippedqty shippedquantity qtyshipped quantityshipped deliveredqty"
                    + " deliveredquantity qtydelivered quantitydelivered invoicedqty invoicedquantity qtyinvoiced"
                    + " quantityinvoiced lineitemquantity netquantity netitemssold itemssold quantitypurchased"
                    + " productuomqty itemquantity productquantity usage consumption issued qtyissued pieces pcs absatz",
            "sales dailysales weeklysales monthlysales dailydemand weeklydemand monthlydemand",
            "volume count"),
    LOCATION(
            "--location-column",
            "location locationcode locationid warehouse warehousecode warehouseid store storecode storeid storeno"
                    + " storenbr storenumber site siteid branch branchid shop shopid plant depot outlet lager filiale",
            "locationname warehousename storename sitename branchname shopname"),
    OUT_OF_STOCK("--out-of-stock-column", "outofstock isoutofstock stockout stockedout oos soldout"),
    DESCRIPTION(
            "",
            "description itemdescription productdescription materialdescription bezeichnung designation descripcion",
            "itemname productname producttitle lineitemname product",
            "name title"),
    UNIT("", "uom unit unitofmeasure unitofmeasurecode salesunit baseunit einheit"),
    TYPE("", "type transactiontype movementtype entrytype documenttype doctype ordertype status orderstatus"),
    SOURCE("", "from fromlocation sourcelocation locationfrom");

    public final String flag;
    private final String names;

    /** Takes groups of names, the likeliest first. Two columns of one group are equally likely. */
    ColumnRole(String flag, String... groups) {
        this.flag = flag;
        this.names = " " + String.join(" ; ", groups) + " ";
    }

    /** Returns a lower number for a likelier name, or -1 for one that does not name this role. */
    public int rank(String name) {
        int bracket = Math.max(name.indexOf('('), name.indexOf('['));
        String key = CellText.key(bracket > 0 ? name.substring(0, bracket) : name.replace("#", "no"));
        int at = key.isEmpty() ? -1 : names.indexOf(" " + key + " ");
        return at < 0 ? -1 : names.lastIndexOf(';', at) + 1;
    }
}
