package dev.restock.planner.internal.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An item's stock at the start of one day.
 *
 * @param day days from today
 * @param net on hand, less what is owed to customers
 * @param deliveries those still to come, by day
 */
public record StockStatus(double day, double net, List<Delivery> deliveries) {
    /** Returns the units that come on or before a day. */
    public double dueBy(double last) {
        double units = 0;
        for (Delivery delivery : deliveries) {
            units += delivery.day() <= last ? delivery.units() : 0;
        }
        return units;
    }

    public List<Delivery> dueAfter(double time) {
        return deliveries.stream().filter(delivery -> delivery.day() > time).toList();
    }

    /** Returns the demand until a time that finds no stock, if it is just as expected. */
    public double shortageUntil(double time, DemandAhead demand) {
        return expectedOn(time, demand, 0).net() - expectedOn(time, demand, 1).net();
    }

    /** Returns the net stock with all that comes on or before a day. */
    public double positionBy(double last) {
        return net + dueBy(last);
    }

    public StockStatus with(Delivery delivery) {
        List<Delivery> all = new ArrayList<>(deliveries);
        all.add(delivery);
        all.sort(Comparator.comparingDouble(Delivery::day));
        return new StockStatus(day, net, all);
    }

    /** Returns the status on a later day if demand is just as expected, and this share of unmet demand waits. */
    public StockStatus expectedOn(double later, DemandAhead demand, double waitingShare) {
        double stock = net;
        double time = day;
        int next = 0;
        for (; next < deliveries.size() && deliveries.get(next).day() <= later; next++) {
            Delivery delivery = deliveries.get(next);
            stock = after(stock, demand.mean(time, delivery.day()), waitingShare) + delivery.units();
            time = delivery.day();
        }
        return new StockStatus(
                later,
                after(stock, demand.mean(time, later), waitingShare),
                deliveries.subList(next, deliveries.size()));
    }

    private static double after(double stock, double demand, double waitingShare) {
        double served = Math.min(demand, Math.max(0, stock));
        return stock - served - waitingShare * (demand - served);
    }

    /** Returns the first time at which expected demand finds no stock, or infinity if that is years away. */
    public double runsOut(DemandAhead demand) {
        double units = net;
        for (Delivery delivery : deliveries) {
            if (delivery.day() > day && demand.mean(day, delivery.day()) > units) {
                break;
            }
            units += delivery.units();
        }
        return demand.timeToSell(day, units);
    }
}
