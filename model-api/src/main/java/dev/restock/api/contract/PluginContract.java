package dev.restock.api.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.restock.api.Field;
import dev.restock.api.Plugin;
import dev.restock.api.Plugins;
import dev.restock.api.SharedFields;
import dev.restock.api.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * What holds for every kind of plugin: it is found, loads without a problem and describes itself.
 *
 * @param <P> the kind
 */
public abstract class PluginContract<P extends Plugin> {
    final P plugin;

    PluginContract(P plugin) {
        this.plugin = plugin;
    }

    /** Returns the values of text such as {@code "lead_time_days=28"}, for the plugin's fields and the shared ones. */
    protected final Values fields(String... assignments) {
        List<Field<?>> known = new ArrayList<>(plugin.fields());
        known.addAll(List.of(SharedFields.LEAD_TIME_DAYS, SharedFields.DEMAND_MEAN, SharedFields.DEMAND_SD));
        Values.Builder values = Values.builder();
        for (String assignment : assignments) {
            Field<?> field = known.stream()
                    .filter(candidate -> assignment.startsWith(candidate.name() + "="))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(assignment + " sets none of " + known + "."));
            values.parse(field, assignment.substring(field.name().length() + 1));
        }
        return values.build();
    }

    @Test
    final void isFoundAndLoads() {
        Plugins installed = Plugins.load();
        assertEquals(List.of(), installed.problems());
        assertTrue(
                installed.all(Plugin.class).stream()
                        .anyMatch(found -> found.name().equals(plugin.name())),
                plugin.getClass().getName() + " is named in no file of META-INF/services");
    }

    @Test
    final void describesItselfAndItsFields() {
        assertEquals(Plugin.API_VERSION, plugin.apiVersion(), "apiVersion");
        assertFalse(plugin.description().isBlank(), "the description is blank");
        for (Field<?> field : plugin.fields()) {
            assertFalse(field.description().isBlank(), field + " has a blank description");
        }
    }

    /** Fails on NaN too. */
    static void assertBetween(double least, double actual, double most, double slack, Supplier<String> what) {
        if (!(actual >= least - slack && actual <= most + slack)) {
            fail(what.get() + " is " + actual + ", and should be " + (least == most ? "" : "from " + least + " to ")
                    + most + " within " + slack);
        }
    }

    static void assertNear(double expected, double actual, double slack, Supplier<String> what) {
        assertBetween(expected, actual, expected, slack, what);
    }
}
