package io.fluct.cli.output;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values in order under their JSON names: a JSON object, or a row of CSV. A number that does not exist is NaN. */
final class Fields {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    static Fields of(Map<String, Object> values) {
        Fields fields = new Fields();
        fields.values.putAll(values);
        return fields;
    }

    Fields add(String name, @Nullable Object value) {
        values.put(name, value);
        return this;
    }

    Fields addAll(Fields others) {
        values.putAll(others.values);
        return this;
    }

    /** Adds what JSON nests in an object, for a format without nesting. */
    Fields addFlat(String object, Fields members) {
        members.values.forEach((name, value) -> values.put(object + "_" + name, value));
        return this;
    }

    Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    @Nullable
    Object get(String name) {
        return values.get(name);
    }
}
