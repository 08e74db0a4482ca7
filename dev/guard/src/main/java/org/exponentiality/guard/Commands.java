package org.exponentiality.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Defaults;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exponentiality.cli.Main;

/** Runs the command line in this process, and lists what a script could rely on: the exit code and the JSON. */
final class Commands {
    /** Wording may change, and {@link Results} watches the p-values; of these fields only the type is kept. */
    private static final Pattern FREE = Pattern.compile(".*\\.(conclusion|error|name|statistic|pValue|logPValue"
            + "|pValueBound|adjustedPValue|standardError|kind|draws|weibullShape|lower|upper)");

    private static final String REPORT = "REPORT.html";

    record Output(int exit, String out, String err) {}

    private Commands() {}

    /** Takes the arguments, after "INPUT | " if there is any input. */
    static Set<String> facts(String command) throws IOException {
        Path page = Files.createTempFile("report", ".html");
        try {
            int pipe = command.indexOf(" | ");
            Output output = run(
                    pipe < 0
                            ? ""
                            : command.substring(0, pipe).replace("\\n", "\n").replace("\\t", "\t"),
                    Stream.of(command.substring(pipe < 0 ? 0 : pipe + 3).split(" "))
                            .map(word -> word.equals(REPORT) ? page.toString() : word)
                            .toArray(String[]::new));
            Set<String> facts = new LinkedHashSet<>(List.of("exit " + output.exit()));
            if (output.out().startsWith("{")) {
                flatten("", JsonParser.parseString(output.out()), facts);
            }
            if (Files.readString(page).contains("<svg")) {
                facts.add("writes a page with charts");
            }
            return facts;
        } finally {
            Files.delete(page);
        }
    }

    private static void flatten(String path, JsonElement json, Set<String> facts) {
        if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((name, value) -> flatten(path + "." + name, value, facts));
        } else if (json.isJsonArray()) {
            facts.add(path + " list");
            if (!path.matches(".*\\.(warnings|notices)")) {
                json.getAsJsonArray().forEach(item -> flatten(path + "[]", item, facts));
            }
        } else {
            facts.add(path + " " + (json instanceof JsonPrimitive value ? describe(path, value) : "null"));
        }
    }

    private static String describe(String path, JsonPrimitive value) {
        if (FREE.matcher(path).matches()) {
            return value.isNumber() ? "number" : value.isString() ? "string" : "boolean";
        }
        return value.isNumber() && !value.getAsString().matches("-?\\d+")
                ? String.format(Locale.ROOT, "%.3g", value.getAsDouble())
                : value.toString();
    }

    /** By reflection, since a JVM for each command is slow and the one program must record any release. */
    static Output run(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try {
            Class<?> terminal = Class.forName("org.exponentiality.cli.Terminal");
            List<Class<?>> types = new ArrayList<>();
            List<Object> streams = new ArrayList<>();
            for (RecordComponent part : terminal.getRecordComponents()) {
                types.add(part.getType());
                if (part.getType() == InputStream.class) {
                    streams.add(new ByteArrayInputStream(input.getBytes(UTF_8)));
                } else if (part.getType() == PrintWriter.class) {
                    streams.add(new PrintWriter(part.getName().equals("out") ? out : err));
                } else {
                    streams.add(Defaults.defaultValue(part.getType()));
                }
            }
            Constructor<?> constructor = terminal.getDeclaredConstructor(types.toArray(Class<?>[]::new));
            Method run = Main.class.getDeclaredMethod("run", terminal, String[].class);
            constructor.setAccessible(true);
            run.setAccessible(true);
            int exit = (Integer) run.invoke(null, constructor.newInstance(streams.toArray()), arguments);
            return new Output(exit, out.toString(), err.toString());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
