package dev.restock.planner.internal.replenishment;

import dev.restock.planner.internal.message.MessageType;

/** The sentences of an order line's reason, and of an item's alerts. */
enum OrderMessage implements MessageType {
    RUNS_OUT("%s: runs out %s, at %s."),
    IS_OUT("%s: nothing is left to sell, and demand is %s."),
    LASTS("%s: lasts over two years, at %s."),
    NEED("It needs %s %s, which lasts %s."),
    MOSTLY_SAFETY("About %s of that is safety stock, as its demand is uneven."),
    SHORT_BEFORE_ARRIVAL("About %s will be short before it comes."),
    LOST_BEFORE_ARRIVAL("Sales of about %s will be lost before it comes, and are not made up for."),
    LATE_DELIVERY("The %s due %s come too late."),
    CLOSURE("It has to outlast the supplier's closure until %s."),
    CYCLE("It has to last for the %s between two orders, which its supplier's terms call for."),
    RAISED_TO_MINIMUM("That is the least lot."),
    LARGEST_LOT("That is the largest lot."),
    DEFECTS("It allows for %s of defects."),
    CUT_TO_YEAR("The default fill rate of %s would take more; give fill_rate to have it met."),
    AT_BREAK("A lot of that size gets the price of %s in place of %s."),
    RAISED_TO_BREAK("Raised from %s, since the price break makes more cost less."),
    CUT_TO_SHELF_LIFE("Cut from %s to what will sell within its shelf life."),
    CUT_TO_MAXIMUM("Cut from %s to max_order_quantity."),
    USUAL_EXPEDITING("It counts on shortening %s."),
    EXPEDITING_PAYS("Shorten %s: that costs %s more, and avoids a shortage worth %s."),
    EXPEDITING_DOES_NOT_PAY(
            "Expediting it by %s more days does not pay: that costs %s, and avoids a shortage worth %s."),
    DISCOUNT("Until it comes, offer %s off a unit to customers who wait."),
    SEE_ALERT("Check: %s"),

    NO_STOCK_FIGURE("It has no stock figure, so nothing is ordered. Give on_hand, as 0 if there is none."),
    NEGATIVE_STOCK_IGNORED(
            "Stock of %s is more than %s days of sales below zero, so it is taken as 0. Count it, and give what customers are owed as committed."),
    NEGATIVE_STOCK_KEPT(
            "Stock of %s is more than %s days of sales below zero. Check that customers wait for that much."),
    NEVER_SOLD("It has never sold, so it is not bought on a guess from its category. Give like or demand_mean."),
    NO_FIGURE_FOR_A_YEAR(
            "It has no sales figure for the last year, so it is not bought on older ones. Give demand_mean."),
    RUNS_OUT_UNORDERED("Stock runs out %s, and an order could only come %s: about %s will be short. %s"),
    ABOVE_OWN_POINT("It is still above its reorder_point. Raise that to order sooner."),
    SHORTAGE_ACCEPTED("Its target or costs accept that. To order sooner, set stockout_probability, such as 20%%."),
    OWED_WITHOUT_POLICY("Customers are owed %s more than is in stock or on order, and it is not bought. %s"),
    NO_FRESH_LOT(
            "It needs stock, but its least lot of %s would not sell within its shelf life. Ask for a smaller lot."),
    STOCKING_DOES_NOT_PAY("It has no stock, and by its costs an order costs more than the sales that it would save."),
    OVERDUE("%s was due %s. It is counted as coming %s; ask the supplier."),
    LONG_OVERDUE("%s was due %s, too long ago to count on. Cancel it, or give its new date."),
    NEEDED_SOONER("%s is due %s, and stock runs out %s. Ask for it sooner."),
    NOT_NEEDED("%s is due %s, and without it stock lasts %s. Cancel it or put it off."),
    NOT_NEEDED_AT_ALL("%s is still open. %s"),
    EXPIRING("About %s of the %s in stock will not sell within %s days, even if all are fresh."),
    EXCESS("About %s of the %s in stock will not sell within two years."),
    IDLE("%s in stock. %s");

    private final String pattern;

    OrderMessage(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
