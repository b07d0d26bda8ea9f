package dev.restock.api;

import org.apache.commons.numbers.gamma.Erfc;

/** The normal tail, which many distributions are built on and the JDK lacks. */
public final class Normal {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private Normal() {}

    /** Returns P(Z &gt; score) for a standard normal Z, to full precision also far out. */
    public static double tail(double score) {
        return Erfc.value(score * ROOT_HALF) / 2;
    }
}
