package org.exponentiality.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. JSON has no infinity or NaN, so such a number is written as null. */
final class Json {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** Adds a field: null, a string, a boolean, a number, an enum, another object, or a list of these. */
    Json with(String name, @Nullable Object value) {
        fields.put(name, plain(value));
        return this;
    }

    /** Puts items at the front of a list, which is made if it is absent. */
    Json withFirst(String name, List<Json> items) {
        List<?> rest = fields.get(name) instanceof List<?> list ? list : List.of();
        return with(name, Stream.concat(items.stream(), rest.stream()).toList());
    }

    Json withAll(Json other) {
        fields.putAll(other.fields);
        return this;
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Json object) {
            return object.fields;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Json::plain).toList();
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }

    void print(PrintWriter out) {
        Gson gson = new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create();
        gson.toJson(fields).lines().map(Terminal::printable).forEach(out::println);
    }
}
