package org.exponentiality.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exponentiality.Alternative;

/** The record of one release. */
record Release(Path folder) {
    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Recorder.HOME.resolve("releases"))) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    List<String> lines(String file) throws IOException {
        return Recorder.read(folder.resolve(file));
    }

    List<List<String>> rows(String file) throws IOException {
        return lines(file).stream().map(line -> List.of(line.split("\t"))).toList();
    }

    /** Matches what was declared corrected to that extent. */
    Predicate<String> corrected(String extent) throws IOException {
        List<List<String>> rows = rows("corrections.tsv");
        assertThat(rows).allSatisfy(row -> assertThat(row).hasSize(3).element(1).isIn("p", "all"));
        return rows.stream()
                .filter(row -> row.get(1).equals(extent))
                .map(row -> Pattern.compile(row.get(0)).asPredicate())
                .reduce(text -> false, Predicate::or);
    }

    void assertResultsUnchanged(Predicate<Results.Call> chosen) throws IOException {
        Predicate<String> wholly = corrected("all");
        Predicate<String> inItsLaw = corrected("p");
        List<String> changes = new ArrayList<>();
        int compared = 0;
        for (List<String> row : rows("results.tsv")) {
            Results.Call call = new Results.Call(row.get(0), row.get(1), Alternative.valueOf(row.get(2)), row.get(3));
            if (chosen.test(call)) {
                compared++;
                String name = String.join(" ", row.subList(0, 4));
                List<String> before = row.subList(4, 7);
                List<String> after = call.answer();
                // To answer where the release refused breaks nobody.
                boolean kept = before.contains(Results.REFUSED)
                        || wholly.test(name)
                        || (agree(before.get(0), after.get(0))
                                && (inItsLaw.test(name)
                                        || (agree(before.get(1), after.get(1))
                                                && before.get(2).equals(after.get(2)))));
                if (!kept) {
                    changes.add(name + ": " + before + " is now " + after);
                }
            }
        }
        assertThat(compared).isPositive();
        assertNone(changes, "results [statistic, log p, law]");
    }

    void assertNone(List<String> changes, String what) {
        assertThat(changes)
                .withFailMessage(
                        "%d changes to the %s of %s; see docs/contributing/releases.md%n%s",
                        changes.size(), what, this, String.join("\n", changes))
                .isEmpty();
    }

    /** JDKs differ in the last digits of exp and log, which a root search magnifies. */
    private static boolean agree(String before, String after) {
        if (before.equals(after) || after.equals(Results.REFUSED)) {
            return before.equals(after);
        }
        double expected = Double.parseDouble(before);
        return Math.abs(Double.parseDouble(after) - expected) <= 1e-7 * Math.abs(expected) + 1e-9;
    }

    @Override
    public String toString() {
        return "release " + folder.getFileName();
    }
}
