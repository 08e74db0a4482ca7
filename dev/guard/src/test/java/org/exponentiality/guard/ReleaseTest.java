package org.exponentiality.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.exponentiality.TestMethods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("org.exponentiality.guard.Release#all")
record ReleaseTest(Release release) {
    @Test
    void codeStillCompilesAndLinks() throws IOException {
        release.assertNone(Signatures.breaks(release.lines("signatures.txt"), Signatures.today()), "signatures");
    }

    @Test
    void commandsStillGiveTheirFields() throws IOException {
        Predicate<String> corrected = release.corrected("all");
        List<String> changes = new ArrayList<>();
        String command = "";
        Set<String> facts = Set.of();
        for (String line : release.lines("commands.txt")) {
            if (line.startsWith("$ ")) {
                command = line.substring(2);
                facts = Commands.facts(command);
            } else if (!facts.contains(line) && !corrected.test(command + " => " + line)) {
                String field = line.substring(0, line.indexOf(' ') + 1);
                changes.add(command + " => " + line + " is now "
                        + facts.stream().filter(fact -> fact.startsWith(field)).toList());
            }
        }
        release.assertNone(changes, "commands");
    }

    @Test
    void methodIdsStillNameTheirMethods() throws IOException {
        assertThat(release.rows("results.tsv").stream().map(row -> row.get(1)).distinct())
                .filteredOn(id -> !id.equals("all") && !id.equals("recommended"))
                .isNotEmpty()
                .allSatisfy(id -> assertThat(TestMethods.named(id).getId()).isEqualTo(id));
    }

    @Test
    void savedRunsStillGoOn() throws IOException {
        List<List<String>> rows = release.rows("saved-runs.tsv");
        List<SavedRuns.Story> stories = SavedRuns.all();
        assertThat(rows).isNotEmpty();
        for (int i = 0; i < rows.size(); i++) {
            String saved = rows.get(i).get(0);
            assertThat(stories.get(i).sequel().apply(saved))
                    .as(saved)
                    .isEqualTo(rows.get(i).get(1));
        }
    }

    @Test
    void quickResultsAreUnchanged() throws IOException {
        release.assertResultsUnchanged(call -> call.calibration().equals(Results.FEW_DRAWS)
                ? !call.data().endsWith("large")
                : call.data().equals("complete") && !call.calibration().equals("automatic"));
    }
}
