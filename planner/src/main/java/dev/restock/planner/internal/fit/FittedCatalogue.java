package dev.restock.planner.internal.fit;

import dev.restock.planner.internal.calibration.Calibration;
import dev.restock.planner.internal.forecast.CatalogueForecast;
import java.io.Serializable;

/** All that an item needs to know of its catalogue. It is small, immutable and can be sent to another machine. */
public record FittedCatalogue(CatalogueForecast forecast, Calibration calibration) implements Serializable {}
