/**
 * Tests that a plugin's author inherits: extend the class for the plugin's kind. They need JUnit Jupiter on the test
 * class path, and nothing else in Restock uses them.
 */
@NullMarked
package dev.restock.api.contract;

import org.jspecify.annotations.NullMarked;
