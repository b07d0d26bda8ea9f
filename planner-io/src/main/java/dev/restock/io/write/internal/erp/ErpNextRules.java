package dev.restock.io.write.internal.erp;

import dev.restock.api.InputException;
import dev.restock.io.read.Source;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.column.Role;
import dev.restock.io.read.internal.column.Role.Content;
import dev.restock.io.read.internal.list.ListRow;
import dev.restock.io.read.internal.list.ListTable;
import dev.restock.planner.history.ItemKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * ERPNext's reorder levels, as an update of Item. An import replaces an item's whole table of levels, so the file
 * repeats those that Restock does not set.
 */
final class ErpNextRules extends RuleLayout {
    private static final Role ITEM = Role.headed(Content.TEXT, "ID", "name", "Item Code");
    private static final Role WAREHOUSE = ofRule(Content.TEXT, "Request for", "warehouse");
    private static final Role GROUP =
            ofRule(Content.TEXT, "Check in (group)", "Check Availability in Warehouse", "warehouse_group");
    private static final Role LEVEL = ofRule(Content.NUMBER, "Re-order Level", "warehouse_reorder_level");
    private static final Role QUANTITY = ofRule(Content.NUMBER, "Re-order Qty", "warehouse_reorder_qty");
    private static final Role TYPE = ofRule(Content.TEXT, "Material Request Type");
    private static final Role TEMPLATE = Role.headed(Content.TEXT, "Variant Of");

    private static final String HOW_TO_EXPORT =
            "Export all records of Item, with ID, Variant Of and every field of the table 'Reorder level based on Warehouse'.";

    private static final String PURCHASE = "Purchase";
    private static final String TRANSFER = "Transfer";

    /** A warehouse's name ends in this and the company's abbreviation. */
    private static final String BEFORE_COMPANY = " - ";

    /** One row of an item's table; stock is counted over the {@code group}, or in the warehouse if that is empty. */
    private record ReorderRow(String warehouse, double level, double quantity, String type, String group) {}

    private final Map<String, List<ReorderRow>> existing = new HashMap<>();
    private final KnownNames items = new KnownNames();
    private final KnownNames warehouses = new KnownNames();
    private boolean hasGroups;

    ErpNextRules(String warehouse, @Nullable Source export) {
        super(warehouse, export);
        if (export != null) {
            read(open(export, ITEM, WAREHOUSE, LEVEL, QUANTITY, TYPE, GROUP, TEMPLATE));
        }
    }

    /** ERPNext puts the name of a child table after a label, or before a field. */
    private static Role ofRule(Content content, String... names) {
        return Role.headed(
                content,
                Stream.of(names)
                        .flatMap(name ->
                                Stream.of(name, name + " (Reorder level based on Warehouse)", "reorder_levels." + name))
                        .toArray(String[]::new));
    }

    private void read(ListTable export) {
        export.require(HOW_TO_EXPORT, ITEM, WAREHOUSE, LEVEL, QUANTITY, TYPE);
        hasGroups = export.has(GROUP);
        Map<String, String> templates = new HashMap<>();
        String code = "";
        for (ListRow row : export.rows()) {
            // An item's further rules follow it with a blank ID.
            code = row.text(ITEM).isEmpty() ? code : row.text(ITEM);
            if (code.isEmpty()) {
                throw row.refusal(ITEM, "is blank, and no item stands above it. " + HOW_TO_EXPORT);
            }
            items.add(code);
            templates.putIfAbsent(code, row.text(TEMPLATE));
            List<ReorderRow> rules = existing.computeIfAbsent(code, absent -> new ArrayList<>());
            String name = row.text(WAREHOUSE);
            if (!name.isEmpty()) {
                int company = name.lastIndexOf(BEFORE_COMPANY);
                warehouses.add(name, company < 0 ? name : name.substring(0, company));
                rules.add(new ReorderRow(
                        name, row.numberOr(LEVEL, 0), row.numberOr(QUANTITY, 0), row.text(TYPE), row.text(GROUP)));
            }
        }
        // A variant follows its template's rules until it has one of its own.
        existing.replaceAll(
                (item, own) -> own.isEmpty() ? existing.getOrDefault(templates.getOrDefault(item, ""), own) : own);
    }

    @Override
    boolean hasRule(ItemKey key) {
        return existing.getOrDefault(items.spell(key.item()), List.of()).stream()
                .anyMatch(
                        rule -> rule.type().equals(PURCHASE) && rule.warehouse().equals(warehouseOf(key)));
    }

    @Override
    void write(List<ReorderLevel> levels, Set<String> withoutPolicy, ImportFile file) {
        Map<String, Map<String, ReorderLevel>> planned = byItemAndWarehouse(levels);
        add(
                file,
                "ID",
                "reorder_levels.warehouse",
                "reorder_levels.warehouse_reorder_level",
                "reorder_levels.warehouse_reorder_qty",
                "reorder_levels.material_request_type",
                "reorder_levels.warehouse_group");
        Set<String> suppliedTwice = new LinkedHashSet<>();
        planned.forEach((item, byWarehouse) -> {
            String id = item;
            for (ReorderRow rule : merged(item, byWarehouse)) {
                add(file, id, rule.warehouse(), rule.level(), rule.quantity(), rule.type(), rule.group());
                id = "";
                ReorderLevel level = byWarehouse.get(rule.warehouse());
                if (level != null && !rule.type().equals(typeOf(level)) && level.orderQuantity() > 0) {
                    suppliedTwice.add(item);
                }
            }
        });
        file.remark(
                "The rules of what is shipped to %s request a transfer, and replace any rule to buy it there.",
                levels.stream()
                        .filter(ReorderLevel::supplied)
                        .map(level -> warehouseOf(level.key()))
                        .distinct()
                        .toList());
        file.remark(
                "ERPNext ends a warehouse's name with the company's abbreviation, as in 'Stores - ABC'. It will not know %s.",
                planned.values().stream()
                        .flatMap(byWarehouse -> byWarehouse.keySet().stream())
                        .filter(name -> !name.contains(BEFORE_COMPANY))
                        .distinct()
                        .toList());
        file.remark(
                "%s: a rule to transfer or make stays beside the rule to buy, in the same warehouse. Remove one, or both will order.",
                suppliedTwice);
        file.remark(
                "ERPNext keeps its rules for %s, which have no policy. Delete them if these are not to be bought.",
                withoutPolicy.stream()
                        .map(items::spell)
                        .filter(item -> !existing.getOrDefault(item, List.of()).isEmpty())
                        .toList());
        if (!hasExport) {
            file.remark(
                    "Warning: importing this file deletes every other reorder rule of its items, such as those of other warehouses and those that transfer. To keep them, export them and give --existing-rules.");
            return;
        }
        file.remark(
                "The export of existing rules lacks %s. Importing deletes any rules that these have, so export all records.",
                planned.keySet().stream()
                        .filter(item -> !existing.containsKey(item))
                        .toList());
        if (!hasGroups) {
            file.remark(
                    "The export has no column 'Check in (group)', so each rule will count the stock of its own warehouse alone.");
        }
    }

    private String warehouseOf(ItemKey key) {
        return warehouses.spell(key.location().isEmpty() ? warehouse : key.location());
    }

    private void add(ImportFile file, Object... cells) {
        file.add(hasGroups ? cells : Arrays.copyOf(cells, cells.length - 1));
    }

    private Map<String, Map<String, ReorderLevel>> byItemAndWarehouse(List<ReorderLevel> levels) {
        Map<String, Map<String, ReorderLevel>> planned = new LinkedHashMap<>();
        for (ReorderLevel level : levels) {
            String item = items.spell(level.key().item());
            String place = warehouseOf(level.key());
            if (place.isEmpty()) {
                throw new InputException(
                        "",
                        "--warehouse",
                        "is missing, and item " + Words.quote(item)
                                + " has no location. Give the name that ERPNext uses, such as \"Stores - ABC\".");
            }
            if (planned.computeIfAbsent(item, absent -> new LinkedHashMap<>()).put(place, level) != null) {
                throw twoRules(item, place);
            }
        }
        return planned;
    }

    /** Returns the item's existing rules, with the planned figures in those that buy or that supply a store, and then its new rules. */
    private List<ReorderRow> merged(String item, Map<String, ReorderLevel> byWarehouse) {
        Map<String, ReorderLevel> left = new LinkedHashMap<>(byWarehouse);
        List<ReorderRow> rules = new ArrayList<>();
        for (ReorderRow rule : existing.getOrDefault(item, List.of())) {
            ReorderLevel level = byWarehouse.get(rule.warehouse());
            if (level == null || !(rule.type().equals(PURCHASE) || rule.type().equals(typeOf(level)))) {
                rules.add(rule);
            } else if (left.remove(rule.warehouse()) != null) {
                rules.add(rowOf(rule.warehouse(), level, level.supplied() ? "" : rule.group()));
            } else if (!level.supplied()) {
                rules.add(rule);
            }
        }
        left.forEach((place, level) -> rules.add(rowOf(place, level, "")));
        return rules;
    }

    private static String typeOf(ReorderLevel level) {
        return level.supplied() ? TRANSFER : PURCHASE;
    }

    private static ReorderRow rowOf(String place, ReorderLevel level, String group) {
        return new ReorderRow(place, level.reorderPoint(), level.orderQuantity(), typeOf(level), group);
    }
}
