package dev.restock.planner.internal.forecast;

import java.util.HashMap;
import java.util.Map;

public final class K {
    public static final Map<String, Double> V = new HashMap<>();

    public static double d(String name, double otherwise) {
        return V.getOrDefault(name, otherwise);
    }
}
