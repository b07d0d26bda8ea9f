/** Purchase orders: what to buy from each supplier, why, and what else needs a buyer's eye. */
@NullMarked
package dev.restock.planner.order;

import org.jspecify.annotations.NullMarked;
