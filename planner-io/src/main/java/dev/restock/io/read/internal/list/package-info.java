/** Small tables with columns of fixed names, such as events, kits and open orders. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.list;

import org.jspecify.annotations.NullMarked;
