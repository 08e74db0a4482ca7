package org.exponentiality.guard;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Records the release on the class path. {@code scripts/record-release} runs it, at the top of the checkout. */
public final class Recorder {
    static final Path HOME = Path.of("dev/guard");

    private Recorder() {}

    /** Takes the version. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(HOME.resolve("releases").resolve(args[0]));
        write(folder.resolve("signatures.txt"), "A type, and a fact about it", Signatures.today().stream());
        write(folder.resolve("commands.txt"), "A command, and facts about its output", commands().stream());
        write(
                folder.resolve("saved-runs.tsv"),
                "A saved run, and its state after one more failure",
                SavedRuns.all().stream()
                        .map(run -> run.saved() + "\t" + run.sequel().apply(run.saved())));
        write(
                folder.resolve("results.tsv"),
                "Data, method, alternative, calibration; statistic, log p, law",
                Results.calls().stream().map(call -> call + "\t" + String.join("\t", call.answer())));
    }

    private static List<String> commands() throws IOException {
        List<String> commands = read(HOME.resolve("commands.txt"));
        for (String name : found("(?m)^  ([a-z]+)  ", Commands.run("", "--help").out())) {
            for (String flag : found(
                    "(?m)^ {2,6}(--[a-z-]+)", Commands.run("", name, "--help").out())) {
                String use = "(.* \\| )?" + name + "( .*)? " + flag + "( .*)?";
                checkState(
                        commands.stream().anyMatch(command -> command.matches(use)),
                        "Add a use of '%s %s' to commands.txt.",
                        name,
                        flag);
            }
        }
        List<String> lines = new ArrayList<>();
        for (String command : commands) {
            lines.add("$ " + command);
            lines.addAll(Commands.facts(command));
        }
        return lines;
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map((MatchResult match) -> match.group(1))
                .toList();
    }

    /** Returns a file's lines, without comments and blank ones. */
    static List<String> read(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private static void write(Path file, String legend, Stream<String> lines) throws IOException {
        String header = "# " + legend + ". Written by scripts/record-release; never edit it.";
        Files.write(file, Stream.concat(Stream.of(header), lines).toList());
    }
}
