package dev.restock.planner.internal.model.stock;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One item's stock at one time, as plain data. {@link #advance} is the one way in which stock moves through time.
 *
 * @param day in days from the start of today
 * @param onHand by expiry
 * @param committed what customers are owed
 * @param onOrder by arrival; what is due at this very time is still among them
 */
public record StockState(double day, List<Batch> onHand, double committed, List<Batch> onOrder)
        implements Serializable {
    /** Returns stock that keeps. A negative figure is owed to customers. */
    public static StockState of(double day, double net, List<Batch> onOrder) {
        return new StockState(day, net > 0 ? List.of(new Batch(day, net)) : List.of(), Math.max(0, -net), onOrder);
    }

    /** Returns the stock on hand, less what customers are owed. */
    public double net() {
        double net = -committed;
        for (int i = 0; i < onHand.size(); i++) {
            net += onHand.get(i).units();
        }
        return net;
    }

    /** Returns the units on order that come at or before a time. */
    public double dueBy(double time) {
        double units = 0;
        for (int i = 0; i < onOrder.size() && onOrder.get(i).arrival() <= time; i++) {
            units += onOrder.get(i).units();
        }
        return units;
    }

    /** Returns the net stock with all that comes at or before a time. */
    public double positionBy(double time) {
        return net() + dueBy(time);
    }

    /** Returns this state with one more order under way. */
    public StockState with(Batch ordered) {
        List<Batch> all = new ArrayList<>(onOrder);
        all.add(ordered);
        all.sort(Comparator.comparingDouble(Batch::arrival));
        return new StockState(day, onHand, committed, all);
    }

    /** Returns this state with some units promised, which leave first as time passes. */
    public StockState less(double units) {
        return new StockState(day, onHand, committed + units, onOrder);
    }

    /** Returns this state with more stock that keeps, or with less if the figure is negative. */
    public StockState plus(double units) {
        return units <= 0
                ? less(-units)
                : new StockState(
                        day,
                        Stream.concat(onHand.stream(), Stream.of(new Batch(day, units)))
                                .toList(),
                        committed,
                        onOrder);
    }

    /** Returns when the stock on hand expires that is left after some units have gone. */
    public double expiryAfter(double units) {
        double left = units + committed;
        for (Batch batch : onHand) {
            left -= batch.units();
            if (left < 0) {
                return batch.expiry();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Returns this state with its times counted from another day. */
    public StockState countedFrom(double today) {
        UnaryOperator<Batch> moved = batch -> new Batch(batch.arrival() - today, batch.units(), batch.expiry() - today);
        return new StockState(
                day - today,
                onHand.stream().map(moved).toList(),
                committed,
                onOrder.stream().map(moved).toList());
    }

    /**
     * Lets time pass: orders arrive, customers who wait are served first, the earliest expiry sells first, and what is left of
     * a batch at its expiry spoils.
     *
     * @param demand gives the units that are asked for between two times
     * @param waitingShare the share of unmet demand that waits
     */
    public Movement advance(double until, DoubleBinaryOperator demand, double waitingShare) {
        List<Batch> shelf = new ArrayList<>(onHand);
        double owed = committed;
        double received = 0;
        double asked = 0;
        double served = 0;
        double spoiled = 0;
        int next = 0;
        // Each round ends at an arrival, at an expiry or at the end.
        for (double time = day; time < until; ) {
            for (; next < onOrder.size() && onOrder.get(next).arrival() <= time; next++) {
                received += onOrder.get(next).units();
                shelve(shelf, onOrder.get(next));
            }
            spoiled += discard(shelf, time);
            owed -= take(shelf, owed);
            double end =
                    next < onOrder.size() ? Math.min(until, onOrder.get(next).arrival()) : until;
            end = shelf.isEmpty() ? end : Math.min(end, shelf.get(0).expiry());
            double wanted = demand.applyAsDouble(time, end);
            double sold = take(shelf, wanted);
            asked += wanted;
            served += sold;
            owed += waitingShare * (wanted - sold);
            time = end;
        }
        spoiled += discard(shelf, until);
        List<Batch> coming = next == 0 ? onOrder : List.copyOf(onOrder.subList(next, onOrder.size()));
        return new Movement(
                new StockState(until, shelf, owed, coming),
                received,
                asked,
                served,
                (1 - waitingShare) * (asked - served),
                spoiled);
    }

    private static void shelve(List<Batch> shelf, Batch batch) {
        int place = 0;
        while (place < shelf.size() && shelf.get(place).expiry() < batch.expiry()) {
            place++;
        }
        if (place < shelf.size() && shelf.get(place).expiry() == batch.expiry()) {
            shelf.set(place, shelf.get(place).plus(batch.units()));
        } else {
            shelf.add(place, batch);
        }
    }

    private static double discard(List<Batch> shelf, double time) {
        double units = 0;
        while (!shelf.isEmpty() && shelf.get(0).expiry() <= time) {
            units += shelf.remove(0).units();
        }
        return units;
    }

    /** Takes as many of the wanted units as there are, and returns that number. */
    private static double take(List<Batch> shelf, double wanted) {
        double missing = wanted;
        while (missing > 0 && !shelf.isEmpty()) {
            Batch first = shelf.get(0);
            if (first.units() > missing) {
                shelf.set(0, first.plus(-missing));
                return wanted;
            }
            missing -= shelf.remove(0).units();
        }
        return wanted - missing;
    }

    /** Returns this state without the units that this demand leaves to spoil before a time. */
    public StockState sellable(double before, DoubleBinaryOperator demand, double waitingShare) {
        if (!anyExpires(before)) {
            return this;
        }
        Map<Double, Double> spoiled = new TreeMap<>();
        Stream.concat(onHand.stream(), onOrder.stream())
                .filter(batch -> batch.expiry() < before)
                .forEach(batch -> spoiled.put(batch.expiry(), 0.0));
        StockState state = this;
        for (Map.Entry<Double, Double> atExpiry : spoiled.entrySet()) {
            Movement movement = state.advance(atExpiry.getKey(), demand, waitingShare);
            atExpiry.setValue(movement.spoiled());
            state = movement.state();
        }
        return new StockState(day, less(onHand, spoiled), committed, less(onOrder, spoiled));
    }

    /** Returns whether any stock or open order expires before a time. */
    public boolean anyExpires(double before) {
        return anyExpires(onHand, before) || anyExpires(onOrder, before);
    }

    private static boolean anyExpires(List<Batch> batches, double before) {
        for (int i = 0; i < batches.size(); i++) {
            if (batches.get(i).expiry() < before) {
                return true;
            }
        }
        return false;
    }

    /** Takes the units that spoil at each expiry off its batches, and off the map. */
    private static List<Batch> less(List<Batch> batches, Map<Double, Double> spoiled) {
        List<Batch> kept = new ArrayList<>();
        for (Batch batch : batches) {
            double units = Math.min(batch.units(), spoiled.getOrDefault(batch.expiry(), 0.0));
            spoiled.computeIfPresent(batch.expiry(), (expiry, all) -> all - units);
            if (units < batch.units()) {
                kept.add(batch.plus(-units));
            }
        }
        return kept;
    }
}
