package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.Field;
import dev.restock.api.Values;
import dev.restock.planner.result.Policy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Items for tests, written as {@code "field=value field=value"}. */
final class Items {
    static final Restock RESTOCK = Restock.load();

    /** The data of the paper's section 4. */
    static final String PAPER =
            "annual_demand=600 demand_sd=7 order_cost=200 holding_cost=20 defective_holding_cost=12 inspection_cost=1.6 lost_sale_cost=150 stockout_probability=0.2 lead_time_components=20:6:0.4|20:6:1.2|16:9:5 ";

    private Items() {}

    /** A later pair replaces an earlier one, and an empty value unsets the field. */
    static Values of(String pairs) {
        Map<String, String> cells = new HashMap<>();
        for (String pair : pairs.strip().split(" +", -1)) {
            String[] parts = pair.split("=", 2);
            assertThat(RESTOCK.fields()).extracting(Field::name).contains(parts[0]);
            cells.put(parts[0], parts[1]);
        }
        return of(cells);
    }

    static Values of(Map<String, String> cells) {
        Values.Builder builder = Values.builder("items.csv, line 2");
        RESTOCK.fields().forEach(field -> builder.parse(field, cells.getOrDefault(field.name(), "")));
        return builder.build();
    }

    static Policy policy(String pairs) {
        return RESTOCK.solve(of(pairs)).policyOrThrow();
    }

    static double cost(String pairs) {
        return policy(pairs).cost().total();
    }

    static List<Map<String, String>> reference(String name) {
        try (BufferedReader reader = new BufferedReader(
                new InputStreamReader(Items.class.getResourceAsStream("/reference/" + name), StandardCharsets.UTF_8))) {
            String[] header = reader.readLine().split(",", -1);
            return reader.lines()
                    .map(line -> {
                        String[] cells = line.split(",", -1);
                        return IntStream.range(0, header.length)
                                .boxed()
                                .collect(Collectors.toMap(i -> header[i], i -> cells[i]));
                    })
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
