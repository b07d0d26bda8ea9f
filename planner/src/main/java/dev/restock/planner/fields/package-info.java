/** The planner's vocabulary of inputs. */
@NullMarked
package dev.restock.planner.fields;

import org.jspecify.annotations.NullMarked;
