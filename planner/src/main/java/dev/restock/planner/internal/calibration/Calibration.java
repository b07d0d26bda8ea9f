package dev.restock.planner.internal.calibration;

import dev.restock.planner.internal.message.Message;
import java.io.Serializable;
import java.util.List;

/**
 * What calibration found.
 *
 * @param spread the factor on every forecast's standard deviation
 */
public record Calibration(double spread, List<Message> messages) implements Serializable {
    static Calibration none(Message why) {
        return new Calibration(1, List.of(why));
    }
}
