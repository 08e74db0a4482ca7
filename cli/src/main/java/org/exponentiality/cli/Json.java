package org.exponentiality.cli;

import com.google.common.collect.Lists;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. JSON has no infinity or NaN, so such a number is written as null. */
final class Json {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /**
     * Adds a field: null, a string, a boolean, a number, an enum, another object, or a list of these. A list is
     * not copied, so one that makes its items on demand is printed without ever being whole in memory.
     */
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
            return Lists.transform(list, item -> Objects.requireNonNullElse(plain(item), JsonNull.INSTANCE));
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
        Lines lines = new Lines(out);
        gson.toJson(fields, lines);
        lines.close();
    }

    /** Prints each line as it ends, and the last when closed. */
    private static final class Lines extends Writer {
        private final StringBuilder line = new StringBuilder();
        private final PrintWriter out;

        Lines(PrintWriter out) {
            this.out = out;
        }

        @Override
        public void write(char[] text, int offset, int length) {
            for (int i = offset; i < offset + length; i++) {
                if (text[i] == '\n') {
                    endLine();
                } else {
                    line.append(text[i]);
                }
            }
        }

        private void endLine() {
            out.println(Terminal.printable(line.toString()));
            line.setLength(0);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {
            endLine();
        }
    }
}
