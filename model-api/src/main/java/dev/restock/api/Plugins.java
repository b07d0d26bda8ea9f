package dev.restock.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** The installed plugins. */
public final class Plugins {
    private final List<Plugin> all;

    private Plugins(List<? extends Plugin> all) {
        this.all = all.stream()
                .<Plugin>map(plugin -> plugin)
                .sorted(Comparator.comparing(Plugin::name))
                .toList();
    }

    /** Returns the plugins on the class path. */
    public static Plugins load() {
        List<Plugin> found = new ArrayList<>();
        ServiceLoader.load(DemandModel.class).forEach(found::add);
        ServiceLoader.load(CrashingCost.class).forEach(found::add);
        ServiceLoader.load(Estimator.class).forEach(found::add);
        return new Plugins(found);
    }

    /** Returns exactly these plugins. */
    public static Plugins of(List<? extends Plugin> plugins) {
        return new Plugins(plugins);
    }

    /** Returns the plugins of one kind, sorted by name. */
    public <T extends Plugin> List<T> all(Class<T> kind) {
        return all.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /**
     * Returns the estimator to use.
     *
     * @throws PluginException if none is installed
     */
    public Estimator estimator() {
        List<Estimator> estimators = all(Estimator.class);
        if (estimators.isEmpty()) {
            throw new PluginException(
                    "em-estimator", "is not installed, and fitting a mixture needs it or another estimator.");
        }
        return estimators.get(0);
    }
}
