package dev.restock.planner.internal.calibration;

import dev.restock.planner.internal.message.MessageType;

/** What calibration reports. */
enum CalibrationMessage implements MessageType {
    OFF("Calibration: off."),
    TOO_SHORT("Calibration: none, as the history is too short against the lead time to replay."),
    TOO_FEW_SALES("Calibration: none, as the history has too few sales, or too little risk, to replay."),
    OUT_OF_REACH(
            "With those factors the replay serves %.1f%%. The rest went to surges that no history announced, and stock for them would mostly sit. If they recur, expect less than the target, or name them as events."),
    FAILED("Calibration failed for %,d of the sampled items, and left them out. The first: %s"),
    DONE(
            "Calibration: a replay of the last %d %ss served %.1f%% of %s where %.1f%% was the aim, so the spread of demand is multiplied by %s items (%s off leaves it).");

    private final String pattern;

    CalibrationMessage(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
