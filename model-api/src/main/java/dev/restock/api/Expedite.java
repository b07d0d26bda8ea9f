package dev.restock.api;

import java.io.Serializable;

/**
 * One part of the lead time to shorten.
 *
 * @param component its name
 * @param days how many days to take off it
 */
public record Expedite(String component, double days) implements Serializable {}
