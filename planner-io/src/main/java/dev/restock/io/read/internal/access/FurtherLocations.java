package dev.restock.io.read.internal.access;

import java.util.ArrayList;
import java.util.List;

/** Locations that {@code supplied_from} may name although the files lack them, as those of one part of a catalogue may. */
public final class FurtherLocations {
    public final List<String> names = new ArrayList<>();

    /** Returns those of a {@code CatalogueFiles}, whose package depends on this one. */
    public static FurtherLocations of(Object catalogueFiles) {
        return ReaderInternals.unwrap(catalogueFiles, FurtherLocations.class);
    }
}
