package dev.restock.planner.internal.model.parameters;

import dev.restock.api.CrashingCost;
import dev.restock.api.DemandModel;
import dev.restock.api.Field;
import dev.restock.api.Forecaster;
import dev.restock.api.Plugin;
import dev.restock.api.Plugins;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The installed plugins, indexed for reading many items. */
public final class InstalledPlugins {
    private final Plugins plugins;
    private final Map<String, DemandModel> models = new LinkedHashMap<>();
    private final Map<String, CrashingCost> curves = new LinkedHashMap<>();
    private final Map<String, Forecaster> forecasters = new LinkedHashMap<>();
    private final Map<String, List<Field<?>>> foreignFields = new HashMap<>();
    private final List<Field<?>> fields;

    public InstalledPlugins(Plugins plugins) {
        this.plugins = plugins;
        plugins.all(DemandModel.class).forEach(model -> models.put(model.name(), model));
        plugins.all(CrashingCost.class).forEach(curve -> curves.put(curve.name(), curve));
        plugins.all(Forecaster.class).forEach(forecaster -> forecasters.put(forecaster.name(), forecaster));
        Set<Field<?>> all = new LinkedHashSet<>(Fields.ALL);
        plugins.all(Plugin.class).forEach(plugin -> all.addAll(plugin.fields()));
        this.fields = List.copyOf(all);
        for (DemandModel model : models.values()) {
            Set<Field<?>> foreign = new LinkedHashSet<>();
            models.values().forEach(other -> foreign.addAll(other.fields()));
            model.fields().forEach(foreign::remove);
            foreignFields.put(model.name(), List.copyOf(foreign));
        }
    }

    public Plugins plugins() {
        return plugins;
    }

    public List<Field<?>> fields() {
        return fields;
    }

    public Collection<DemandModel> models() {
        return models.values();
    }

    Collection<CrashingCost> curves() {
        return curves.values();
    }

    /** Returns whether an item's lead time comes from a crashing cost, and so is a decision. */
    public boolean crashes(Values values) {
        for (CrashingCost curve : curves.values()) {
            for (Field<?> field : curve.fields()) {
                if (values.isSet(field)) {
                    return true;
                }
            }
        }
        return false;
    }

    public DemandModel model(String name, Values values) {
        return named(models, name, Fields.DEMAND_MODEL, values);
    }

    /** Returns the item's forecaster. A program that lists its plugins and no forecaster gets those of the class path. */
    public Forecaster forecaster(Values values) {
        return named(
                forecasters.isEmpty() ? ClassPath.FORECASTERS : forecasters,
                values.get(Fields.FORECASTER),
                Fields.FORECASTER,
                values);
    }

    /** Searched when first needed. */
    private static final class ClassPath {
        static final Map<String, Forecaster> FORECASTERS = Plugins.load().all(Forecaster.class).stream()
                .collect(Collectors.toMap(Forecaster::name, forecaster -> forecaster));
    }

    CrashingCost curve(String name, Values values) {
        return named(curves, name, Fields.CRASHING, values);
    }

    /** Returns the fields of other demand models, which this one does not read. */
    public List<Field<?>> foreignFields(DemandModel model) {
        return foreignFields.getOrDefault(model.name(), List.of());
    }

    private static <T> T named(Map<String, T> installed, String name, Field<String> field, Values values) {
        T plugin = installed.get(name);
        plugin = plugin != null
                ? plugin
                : installed.get(name.toLowerCase(Locale.ROOT).replace('_', '-'));
        if (plugin == null) {
            String choices = installed.isEmpty() ? "" : ", or use one of " + String.join(", ", installed.keySet());
            throw values.invalid(field, "the plugin '" + name + "' is not installed. Add it" + choices + ".");
        }
        return plugin;
    }
}
