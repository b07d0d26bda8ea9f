/** What the planner tells a user, as typed values. They become text only at the planner's edge, where the caller says how its inputs are named. */
@NullMarked
package dev.restock.planner.internal.message;

import org.jspecify.annotations.NullMarked;
