package dev.restock.planner;

import dev.restock.planner.result.Policy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Erf;

/** A random item, with the paper's cost written out again from its equations as the tests' own yardstick. */
final class RandomItem {
    final Map<String, String> cells = new TreeMap<>();

    private final List<double[]> components = new ArrayList<>();

    RandomItem(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double annual = between(random, 50, 50_000);
        double holding = between(random, 0.2, 60);
        put("annual_demand", annual);
        put("demand_sd", annual / 52 * between(random, 0.1, 1.2));
        put("order_cost", between(random, 5, 800));
        put("holding_cost", holding);
        put("defective_holding_cost", 0.6 * holding);
        put("lost_sale_cost", holding * between(random, 0.1, 30));
        put("inspection_cost", pick(random, 0, 0.1));
        put("defect_rate", pick(random, 0, 0.02, 0.45));
        put("max_backorder_rate", pick(random, 0, 0.6, 1));
        put("backorder_decay", pick(random, 0, 0.05, 2));
        put("mixture_weight", pick(random, 0, 0.01, 0.05, 0.1, 0.4, 0.8));
        put("mixture_separation", pick(random, -3, 0.7, 2, 5, 8));
        cells.put("demand_model", random.nextBoolean() ? "normal-mixture" : "distribution-free");
        if (random.nextInt(3) == 0) {
            put("stockout_probability", pick(random, 0.01, 0.05, 0.2));
        }
        if (random.nextInt(3) == 0) {
            put("fill_rate", pick(random, 0.9, 0.95, 0.99, 0.999));
        }
        addCrashing(random);
        double lot = Math.sqrt(2 * annual * get("order_cost") / holding);
        switch (random.nextInt(8)) {
            case 0 -> put("pack_size", Math.ceil(lot * between(random, 0.02, 1.5)));
            case 1 -> put("min_order_quantity", lot * between(random, 0.8, 3));
            case 2 -> put("max_order_quantity", lot * between(random, 0.3, 1.5));
            default -> {}
        }
    }

    private void addCrashing(Random random) {
        if (random.nextInt(3) == 0) {
            put("lead_time_days", 56);
            put("min_lead_time_days", 7);
            put("crashing_scale", between(random, 2, 200));
            put("crashing_exponent", pick(random, 0.5, 1, 2));
            return;
        }
        for (int i = random.nextInt(3); i >= 0; i--) {
            int normal = random.nextInt(5, 30);
            components.add(new double[] {normal, random.nextInt(1, normal), between(random, 0.1, 40)});
        }
        cells.put(
                "lead_time_components",
                components.stream()
                        .map(part -> part[0] + ":" + part[1] + ":" + part[2])
                        .collect(Collectors.joining("|")));
        components.sort(Comparator.comparingDouble(part -> part[2]));
    }

    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static double pick(Random random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    void put(String field, double value) {
        cells.put(field, Double.toString(value));
    }

    double get(String field) {
        return Double.parseDouble(cells.getOrDefault(field, "0"));
    }

    void scale(double factor, String... fields) {
        for (String field : fields) {
            cells.computeIfPresent(field, (name, text) -> Double.toString(factor * Double.parseDouble(text)));
        }
    }

    void scaleCrashing(double factor) {
        scale(factor, "crashing_scale");
        cells.computeIfPresent(
                "lead_time_components",
                (name, text) -> components.stream()
                        .map(part -> part[0] + ":" + part[1] + ":" + factor * part[2])
                        .collect(Collectors.joining("|")));
    }

    Policy solve() {
        return Items.RESTOCK.solve(Items.of(cells)).policyOrThrow();
    }

    double days(int end) {
        return components.isEmpty()
                ? (end == 0 ? 56 : 7)
                : components.stream().mapToDouble(part -> part[end]).sum();
    }

    /** Moves a lot to the nearest that the supplier allows. */
    double allowed(double lot) {
        double pack = get("pack_size");
        double most = cells.containsKey("max_order_quantity") ? get("max_order_quantity") : Double.MAX_VALUE;
        return pack > 0
                ? pack * Math.max(1, Math.rint(lot / pack))
                : Math.min(most, Math.max(Math.max(1, get("min_order_quantity")), lot));
    }

    /** Returns the cost at a safety factor, or infinity where a target is missed by more than {@code slack}. */
    double cost(double lot, double factor, double discount, double days, double slack) {
        double weight = get("mixture_weight");
        double separation = get("mixture_separation");
        double sd = get("demand_sd") * Math.sqrt(days / 7);
        double score = factor * Math.sqrt(1 + weight * (1 - weight) * separation * separation);
        double[] first = tailAndLoss(score - (1 - weight) * separation);
        double[] second = tailAndLoss(score + weight * separation);
        double tail = weight * first[0] + (1 - weight) * second[0];
        double shortage = sd * (weight * first[1] + (1 - weight) * second[1]);
        double defects = get("defect_rate");
        double good = lot * (1 - defects);
        if ((cells.containsKey("stockout_probability") && tail > get("stockout_probability") + slack)
                || (cells.containsKey("fill_rate") && 1 - shortage / good < get("fill_rate") - slack)) {
            return Double.POSITIVE_INFINITY;
        }
        double margin = get("lost_sale_cost");
        double waits = discount / margin * get("max_backorder_rate") / (1 + get("backorder_decay") * shortage);
        double perOrder = get("order_cost")
                + crashing(days)
                + get("inspection_cost") * lot
                + (discount * waits + margin * (1 - waits)) * shortage;
        return get("annual_demand") / good * perOrder
                + get("holding_cost") * ((good + defects) / 2 + score * sd + (1 - waits) * shortage)
                + get("defective_holding_cost") * defects * (lot - 1);
    }

    private double[] tailAndLoss(double z) {
        if (cells.get("demand_model").equals("distribution-free")) {
            return new double[] {z > 0 ? 1 / (1 + z * z) : 1, (Math.sqrt(1 + z * z) - z) / 2};
        }
        double tail = Erf.erfc(z / Math.sqrt(2)) / 2;
        return new double[] {tail, Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) - z * tail};
    }

    private double crashing(double days) {
        double cost =
                components.isEmpty() ? get("crashing_scale") * (Math.pow(56 / days, get("crashing_exponent")) - 1) : 0;
        double left = days(0) - days;
        for (double[] part : components) {
            cost += part[2] * Math.min(left, part[0] - part[1]);
            left = Math.max(0, left - (part[0] - part[1]));
        }
        return cost;
    }

    @Override
    public String toString() {
        return cells.toString();
    }
}
