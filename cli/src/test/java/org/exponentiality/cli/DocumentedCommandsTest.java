package org.exponentiality.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each command in a console block of the docs, and compares what it prints; one shown with no output need only
 * succeed. CONTRIBUTING.md gives the conventions.
 */
class DocumentedCommandsTest {
    private static final String SCRIPT = "./exponentiality";
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?ms)^\\$ ([^\\n]*)\\n(.*?)(?=^\\$ |\\z)");

    @TempDir
    static Path scratch;

    @TestFactory
    List<DynamicTest> everyCommandPrintsWhatThePageShows() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            BLOCK.matcher(Files.readString(page))
                    .results()
                    .flatMap(block ->
                            COMMAND.matcher(block.group(1).replace("\\\n", " ")).results())
                    .forEach(command ->
                            tests.add(dynamicTest(page + ": " + command.group(1), () -> check(page, command))));
        }
        assertThat(!tests.isEmpty() || System.getProperty("docs") != null).isTrue();
        return tests;
    }

    private static List<Path> pages() throws IOException {
        Pattern wanted = Pattern.compile(System.getProperty("docs", ""));
        try (Stream<Path> top = Files.list(Path.of(""));
                Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(top, docs)
                    .filter(path -> path.toString().endsWith(".md")
                            && wanted.matcher(path.toString()).find())
                    .sorted()
                    .toList();
        }
    }

    private static void check(Path page, MatchResult command) throws IOException {
        List<String> words = Run.words(command.group(1));
        Run run = words.contains(SCRIPT) ? run(words) : show(words);
        String printed = (run.out() + run.err())
                .replace(scratch + scratch.getFileSystem().getSeparator(), "");
        String shown = command.group(2).strip();
        String where = page + ": " + command.group(1) + "\n" + printed;
        if (shown.isEmpty()) {
            assertThat(run.exit()).as(() -> where).isZero();
        } else {
            assertThat(printed.strip() + "\n").as(() -> where).matches(pattern(shown));
        }
    }

    private static Run run(List<String> words) {
        int script = words.indexOf(SCRIPT);
        List<String> arguments = new ArrayList<>(words.subList(script + 1, words.size()));
        int report = arguments.indexOf("--report") + 1;
        if (report > 0) {
            arguments.set(report, scratch.resolve(arguments.get(report)).toString());
        }
        return Run.of(piped(words.subList(0, script)), arguments);
    }

    private static Run show(List<String> words) throws IOException {
        assertThat(String.join(" ", words))
                .as("a command that the build can run")
                .matches("(cat|head -\\d+) \\S+");
        long lines = words.size() == 3 ? -Long.parseLong(words.get(1)) : Long.MAX_VALUE;
        String file = Files.readString(Path.of(words.get(words.size() - 1)));
        return new Run(0, file.lines().limit(lines).collect(Collectors.joining("\n")), "");
    }

    private static String piped(List<String> before) {
        if (before.isEmpty()) {
            return "";
        }
        assertThat(before.get(0)).isIn("echo", "printf");
        assertThat(before).endsWith("|");
        return String.join(" ", before.subList(1, before.size() - 1)).replace("\\n", "\n");
    }

    private static String pattern(String shown) {
        return shown.lines()
                .map(line -> line.strip().equals("...") ? "(?s:.*?)" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
    }
}
