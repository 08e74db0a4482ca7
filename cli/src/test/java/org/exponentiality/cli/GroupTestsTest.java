package org.exponentiality.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exponentiality.FalseDiscoveries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupTestsTest {
    private static final String HEADER = "lot,hours\n";
    private static final String THREE = HEADER + lot("sound", 1, 20) + lot("worn", 3, 20) + lot("spent", 8, 20);

    private static String lot(String name, double shape, int failures) {
        return new SplittableRandom(name.hashCode())
                .doubles(failures)
                .mapToObj(u -> name + "," + 100 * Math.pow(-Math.log1p(-u), 1 / shape) + "\n")
                .collect(Collectors.joining());
    }

    private static String lots(String prefix, int count, double shape, int failures) {
        return IntStream.range(0, count)
                .mapToObj(i -> lot(prefix + i, shape, failures))
                .collect(Collectors.joining());
    }

    private static List<JsonObject> groups(JsonObject json) {
        return json.getAsJsonArray("groups").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "--using gini --against ifr", "--using gini,greenwood --calibration monte-carlo:999 --seed 3"
            })
    void eachGroupKeepsItsPlaceAndTheFieldsThatItHasAlone(String options) {
        JsonObject json = Run.of(THREE, "test --by lot --json " + options).json();
        List<JsonObject> groups = groups(json);
        assertThat(groups).map(group -> group.get("group").getAsString()).containsExactly("sound", "worn", "spent");
        assertThat(groups).map(group -> group.get("discovery").getAsBoolean()).containsExactly(false, true, true);
        assertThat(groups)
                .map(group -> group.get("adjustedPValue").getAsDouble())
                .isEqualTo(FalseDiscoveries.adjust(groups.stream()
                        .map(group -> group.get("pValue").getAsDouble())
                        .toList()));
        assertThat(json.get("falseDiscoveryRate").getAsDouble()).isEqualTo(0.05);
        JsonObject alone = Run.of(HEADER + lot("worn", 3, 20), "test --column hours --json " + options)
                .json();
        alone.remove("input");
        assertThat(groups.get(1).asMap()).containsAllEntriesOf(alone.asMap());
    }

    @Test
    void discoveriesComeFirstAndFollowTheRate() {
        assertThat(Run.of(THREE, "test --by lot").out())
                .containsPattern(
                        "(?s)5%: 2 groups.*\nspent .*rate rises\nworn .*No clear evidence in 1 group.*\nsound ");
        assertThat(Run.of(THREE, "test --by lot --json").json().get("discoveries"))
                .hasToString("[\"spent\",\"worn\"]");
        assertThat(Run.of(THREE, "test --by lot --false-discovery-rate 1e-200").out())
                .contains("No group is found", "No clear evidence in 3 groups")
                .doesNotContain("rate rises");
    }

    @Test
    void aLargeFleetIsCutShortButForItsDiscoveries() {
        String tied = "tied,90\ntied,90\ntied,91\ntied,92\ntied,92\ntied,93\ntied,94\ntied,95\n";
        Run run = Run.of(
                HEADER + lots("sound", 300, 1, 8) + lots("worn", 120, 30, 8) + lots("new", 150, 1, 1) + tied,
                "test --by lot --using gini --against ifr");
        assertThat(run.out().lines().filter(line -> line.startsWith("worn"))).hasSize(120);
        assertThat(run.out().lines()).hasSizeLessThan(170);
        assertThat(run.out())
                .contains("more; --json lists every group", "150 groups could not be tested")
                .containsPattern("\ntied .*rate rises; see ties\n")
                .contains("Warning ties, in 1 group (1 found). For \"tied\": ", "--rounded-to 1")
                .containsOnlyOnce("\"new9\" and 140 more: gini needs at least 2");
        assertThat(run.exit()).isEqualTo(Main.REFUSED);
    }

    @Test
    void tooFewDrawsForSoManyGroupsAreNoCleanBill() {
        String fleet = HEADER + lots("sound", 20, 1, 8) + lot("worn", 30, 8);
        String command = "test --by lot --using gini --calibration monte-carlo:199";
        assertThat(Run.of(fleet, command).out())
                .contains("No group is found", "1 group may have been missed", "840 draws with --calibration");
        assertThat(Run.of(fleet, command + " --json").json().get("notices").toString())
                .contains("unresolved-p-values");
        assertThat(Run.of(fleet, command.replace("199", "840")).out())
                .contains("5%: 1 group")
                .doesNotContain("missed");
    }

    @Test
    void noGroupMayBeTestable() {
        Run run = Run.of(HEADER + "A,3\nB,5\n", "test --by lot --using gini");
        assertThat(run.out()).contains("\"A\", \"B\": gini needs").doesNotContain("found");
        assertThat(run.exit()).isEqualTo(Main.REFUSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--json"})
    void namesCannotSteerTheTerminal(String options) {
        String name = "\"a\u001b[2J\u009b\nb";
        Run run = Run.of(
                HEADER + lot(name + "\"", 8, 9) + (name + "c\",4\n").repeat(5) + lot(name + "d\"", 1, 1),
                "test --by lot --using gini " + options);
        assertThat(run.out()).contains("a\\u001b[2J\\u009b");
        assertThat(run.out() + run.err()).doesNotContain("\u001b", "\u009b", "\nb");
    }

    @Test
    void wrongOptionsAreRefusedOnce() {
        Run.of(THREE, "test --by lot --fdr 5").assertRefused(Main.USAGE, "between 0 and 1");
        Run.of(THREE, "test --fdr 0.1").assertRefused(Main.USAGE, "--by");
        Run.of(THREE, "test --by lot --event-times --units-on-test 30").assertRefused(Main.USAGE, "for lifetimes");
    }

    @Test
    void progressIsShownOnlyToAWatcherAndThenWiped() {
        assertThat(Run.of(THREE, "test --by lot").err()).isEmpty();
        StringWriter screen = new StringWriter();
        Terminal watched = new Terminal(
                new ByteArrayInputStream(THREE.getBytes(UTF_8)),
                new PrintWriter(new StringWriter()),
                new PrintWriter(screen),
                false,
                true);
        assertThat(Main.run(watched, "test", "--by", "lot")).isZero();
        assertThat(screen.toString()).contains("33%", "100%").endsWith(" \r");
    }
}
