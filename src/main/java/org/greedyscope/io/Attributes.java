package org.greedyscope.io;

import static org.greedyscope.io.Words.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The keys and values of one node or edge. Keys are found in any letter case. */
final class Attributes {
    private final Map<String, String> values = new LinkedHashMap<>();

    Attributes copy() {
        Attributes copy = new Attributes();
        copy.values.putAll(values);
        return copy;
    }

    void put(String key, String value) {
        values.put(key, value);
    }

    /** The value of the first of the keys that has one, or "". */
    String get(String... keys) {
        for (String key : keys) {
            String value = values.get(Words.match(values.keySet(), key).orElse(key));
            if (value != null && !value.isEmpty()) {
                return value;
            }
        }
        return "";
    }

    String required(String key) {
        String value = get(key);
        if (value.isEmpty()) {
            throw new IllegalArgumentException("this node or edge has no " + quote(key) + "; add it");
        }
        return value;
    }

    String weight() {
        return get("weight", "value").strip();
    }

    void remove(String key) {
        Words.match(values.keySet(), key).ifPresent(values::remove);
    }

    void forEach(BiConsumer<String, String> action) {
        values.forEach(action);
    }
}
