package dev.restock.api;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checked values of fields, each remembering where it came from. Sources are layered with {@link #over}. */
public final class Values {
    /** No values. */
    public static final Values NONE = builder().build();

    private record Entry(
            Field<?> field,
            Object value,
            @Nullable String text,
            @Nullable String origin) {}

    /** By {@link Field#slot}. Reading one item looks up about a hundred fields, in each layer. */
    private final @Nullable Entry[] entries;

    private final String origin;
    private final @Nullable Values fallback;

    private Values(@Nullable Entry[] entries, String origin, @Nullable Values fallback) {
        this.entries = entries;
        this.origin = origin;
        this.fallback = fallback;
    }

    /** Starts values that come from a program. */
    public static Builder builder() {
        return new Builder("");
    }

    /** Starts values that come from {@code origin}, such as {@code items.csv, line 14}; errors will name it. */
    public static Builder builder(String origin) {
        return new Builder(origin);
    }

    /** Returns these values, with {@code weaker} supplying those that are unset here. */
    public Values over(Values weaker) {
        if (weaker.entries.length == 0 && weaker.origin.isEmpty()) {
            return weaker.fallback == null ? this : over(weaker.fallback);
        }
        return new Values(entries, origin, fallback == null ? weaker : fallback.over(weaker));
    }

    /** Returns these values with one field set. */
    public <T> Values with(Field<T> field, T value) {
        return builder().set(field, value).build().over(this);
    }

    /** Returns these values with some fields unset in every layer. */
    public Values without(Field<?>... fields) {
        @Nullable Entry[] kept = entries.clone();
        for (Field<?> field : fields) {
            if (own(field) != null) {
                kept[field.slot] = null;
            }
        }
        return new Values(kept, origin, fallback == null ? null : fallback.without(fields));
    }

    private @Nullable Entry own(Field<?> field) {
        return field.slot < entries.length ? entries[field.slot] : null;
    }

    private @Nullable Entry entry(Field<?> field) {
        for (Values layer = this; layer != null; layer = layer.fallback) {
            Entry entry = layer.own(field);
            if (entry != null) {
                return entry;
            }
        }
        return null;
    }

    /** Returns whether the field was given; a default does not count. */
    public boolean isSet(Field<?> field) {
        return entry(field) != null;
    }

    /** Returns whether {@code field} was given by a stronger source than {@code other}, or alone. */
    public boolean outranks(Field<?> field, Field<?> other) {
        for (Values layer = this; layer != null; layer = layer.fallback) {
            if (layer.own(other) != null) {
                return false;
            }
            if (layer.own(field) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the value, else the field's default, else null. */
    @SuppressWarnings("unchecked") // the builder stores only a T under a Field<T>
    public <T> @Nullable T find(Field<T> field) {
        Entry entry = entry(field);
        return entry == null ? field.defaultValue() : (T) entry.value();
    }

    /**
     * Returns the value, else the field's default.
     *
     * @throws InputException if there is neither
     */
    public <T> T get(Field<T> field) {
        T value = find(field);
        if (value == null) {
            throw missing(field, "");
        }
        return value;
    }

    /** Returns the value, else the field's default, else {@code otherwise}. */
    public <T> T getOr(Field<T> field, T otherwise) {
        T value = find(field);
        return value == null ? otherwise : value;
    }

    /** Returns an error that names the field and where its value came from. */
    public InputException invalid(Field<?> field, String problem) {
        Entry entry = entry(field);
        String own = entry == null ? null : entry.origin();
        return new InputException(own == null ? origin() : own, field.name(), problem);
    }

    /** Returns the error for a field that is needed and unset; {@code advice} may add a sentence. */
    public InputException missing(Field<?> field, String advice) {
        return invalid(
                field,
                ("is missing. Give " + field.flag() + ", or a column or TOML key " + field.name() + ". " + advice)
                        .strip());
    }

    /** Returns the origin of the strongest layer that has one, or an empty string. */
    public String origin() {
        return origin.isEmpty() && fallback != null ? fallback.origin() : origin;
    }

    /** Returns each given field's name and its value as text, sorted by name. */
    public Map<String, String> asText() {
        Map<String, String> text = fallback == null ? new TreeMap<>() : fallback.asText();
        for (Entry entry : entries) {
            if (entry != null) {
                text.put(
                        entry.field().name(),
                        entry.text() == null ? entry.value().toString() : entry.text());
            }
        }
        return text;
    }

    @Override
    public String toString() {
        return asText().toString();
    }

    /** Collects values. Every setter throws {@link InputException} for a value that its field refuses. */
    public static final class Builder {
        private static final int SPARE_SLOTS = 24;

        private final String origin;
        private @Nullable Entry[] entries = new Entry[0];
        private boolean shared;

        private Builder(String origin) {
            this.origin = origin;
        }

        /** Sets a value. */
        public <T> Builder set(Field<T> field, T value) {
            try {
                return put(field, field.checked(value), null, origin);
            } catch (InputException e) {
                throw e.at(origin);
            }
        }

        /** Sets a number; this overload lets callers write {@code 600} for {@code 600.0}. */
        public Builder set(Field<Double> field, double value) {
            return this.<Double>set(field, Double.valueOf(value));
        }

        /** Sets a value from text. Blank text leaves the field unset. */
        public Builder parse(Field<?> field, String text) {
            return parse(field, text, origin);
        }

        /** Sets a value from text that has an origin of its own, such as one line of a TOML file. */
        public Builder parse(Field<?> field, String text, String place) {
            try {
                return text.isBlank() ? this : put(field, field.parse(text), text, place);
            } catch (InputException e) {
                throw e.at(place);
            }
        }

        private Builder put(Field<?> field, Object value, @Nullable String text, String place) {
            // Copying only on reuse saves an array for each row of a large table.
            if (shared || field.slot >= entries.length) {
                // Under Java's quick compiler, Arrays.copyOf makes its array by reflection.
                int length = field.slot < entries.length ? entries.length : field.slot + SPARE_SLOTS;
                @Nullable Entry[] copy = new Entry[length];
                System.arraycopy(entries, 0, copy, 0, entries.length);
                entries = copy;
                shared = false;
            }
            entries[field.slot] = new Entry(field, value, text, place.isEmpty() ? null : place);
            return this;
        }

        /** Returns the values so far. */
        public Values build() {
            shared = true;
            return new Values(entries, origin, null);
        }
    }
}
