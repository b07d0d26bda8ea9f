/** The tables beside a history and its items: events, open orders, kits and forecasts. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.planning;

import org.jspecify.annotations.NullMarked;
