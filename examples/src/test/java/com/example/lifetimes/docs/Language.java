package com.example.lifetimes.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;

/** Joins a page's snippets into one program, in which each line keeps the number that it has on the page. */
enum Language {
    JAVA(
            "java",
            "public class %s { public static void main(String[] args) throws Exception {",
            "import static org.exponentiality.Alternative.*; import java.util.*;") {
        @Override
        boolean compile(List<String> arguments, PrintStream errors) {
            return ToolProvider.getSystemJavaCompiler()
                            .run(null, errors, errors, with(arguments, "-proc:none", "-encoding", "UTF-8"))
                    == 0;
        }
    },
    KOTLIN(
            "kt",
            "object %s { @JvmStatic fun main(args: Array<String>) {",
            "import org.exponentiality.Alternative.*; import org.exponentiality.kotlin.*;") {
        @Override
        boolean compile(List<String> arguments, PrintStream errors) {
            String[] all = with(arguments, "-no-stdlib", "-no-reflect", "-nowarn", "-jvm-target", "17");
            return new K2JVMCompiler().exec(errors, all).getCode() == 0;
        }
    };

    static final String BLOCK_END = "--- end of block ---";
    private static final String PACKAGES = Stream.concat(
                    Stream.of("java.time", "java.nio.file", "com.example.lifetimes", "org.exponentiality"),
                    Stream.of(
                                    "spi",
                                    "numerics",
                                    "saddlepoint",
                                    "maxcorr",
                                    "spacings",
                                    "mgf",
                                    "classical",
                                    "sequential",
                                    "events",
                                    "io",
                                    "power",
                                    "report")
                            .filter(name -> Language.class.getResource("/org/exponentiality/" + name) != null)
                            .map(name -> "org.exponentiality." + name))
            .map(name -> "import " + name + ".*;")
            .collect(joining());

    private final String extension;
    private final String opening;
    private final String impliedImports;

    Language(String extension, String opening, String impliedImports) {
        this.extension = extension;
        this.opening = opening;
        this.impliedImports = impliedImports;
    }

    /** Compiles, and says whether that succeeded. */
    abstract boolean compile(List<String> arguments, PrintStream errors);

    /** Compiles the sources into the folder, and returns the compiler's errors, if any. */
    String errors(List<Path> sources, Path folder) {
        Stream<String> options = Stream.of("-cp", System.getProperty("java.class.path"), "-d", folder.toString());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        boolean compiled = compile(
                Stream.concat(options, sources.stream().map(Path::toString)).toList(),
                new PrintStream(errors, true, UTF_8));
        return compiled ? "" : "The line numbers are those of the page.\n" + errors.toString(UTF_8);
    }

    List<Page.Block> snippets(Page page) {
        return page.snippets(name().toLowerCase(Locale.ROOT));
    }

    static String className(Page page) {
        return page.toString().replaceAll("\\W", "_");
    }

    Path write(Page page, Path folder) throws IOException {
        String[] lines = new String[(int) page.text().lines().count()];
        Arrays.fill(lines, "");
        Set<String> imports =
                new LinkedHashSet<>(page.showsItsImports() ? List.of() : List.of(impliedImports, PACKAGES));
        for (Page.Block block : snippets(page)) {
            int index = block.line() - 1;
            for (String line : block.code().lines().toList()) {
                if (line.startsWith("import ")) {
                    imports.add(line.replaceFirst(";?\\s*(//.*)?$", ";"));
                } else {
                    lines[index] = line;
                }
                index++;
            }
            lines[index] = "System.out.print(\"" + BLOCK_END + "\");";
        }
        return Files.writeString(
                folder.resolve(className(page) + "." + extension),
                String.join("", imports) + opening.formatted(className(page)) + String.join("\n", lines) + "}}");
    }

    private static String[] with(List<String> arguments, String... options) {
        return Stream.concat(Stream.of(options), arguments.stream()).toArray(String[]::new);
    }
}
