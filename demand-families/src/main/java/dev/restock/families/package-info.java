/** Gamma, Poisson, negative binomial and empirical demand. Only the provider classes are public. */
@NullMarked
package dev.restock.families;

import org.jspecify.annotations.NullMarked;
