package dev.restock.io.write.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, numbers, booleans and text as JSON. */
public final class JsonValues {
    private JsonValues() {}

    /** Writes one value. A number that is not finite becomes null; anything of another type becomes its text. */
    public static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            json.writeNumber(FullPrecision.of(number.doubleValue()));
        } else if (value == null || value instanceof Number) {
            json.writeNull();
        } else if (value instanceof Boolean yes) {
            json.writeBoolean(yes);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(json, element);
            }
            json.writeEndArray();
        } else {
            json.writeString(value.toString());
        }
    }
}
