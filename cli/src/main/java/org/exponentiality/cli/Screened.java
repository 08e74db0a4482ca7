package org.exponentiality.cli;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.exponentiality.BatteryResult;
import org.exponentiality.Notice;
import org.exponentiality.ScreeningResult;
import org.exponentiality.io.Reading;

/** The tested groups of a file, and the false discovery rate at which they are judged. */
record Screened(ScreeningResult<String> result, double rate) {
    /** Each group's object is made as it is printed, since a million would not fit in memory. */
    Json json(Reading reading, List<Notice> notices) {
        Set<String> found = result.discoveriesAt(rate).keySet();
        List<String> names = List.copyOf(reading.getGroups().keySet());
        Json json = new Json()
                .with("falseDiscoveryRate", rate)
                .with("discoveries", List.copyOf(found))
                .with("notices", ResultJson.of(result.noticesAt(rate)))
                .with("groups", Lists.transform(names, name -> json(name, found)));
        return Readings.addTo(json, reading, notices);
    }

    private Json json(String name, Set<String> found) {
        Json group = new Json().with("group", name);
        Notice refusal = result.getRefusals().get(name);
        if (refusal != null) {
            return group.with("error", Flags.worded(refusal)).with("notices", ResultJson.of(List.of(refusal)));
        }
        BatteryResult battery = result.getBatteries().get(name);
        return group.withAll(
                        battery != null
                                ? ResultJson.of(battery)
                                : ResultJson.of(Objects.requireNonNull(
                                        result.getResults().get(name))))
                .with("adjustedPValue", adjustedPValue(name))
                .with("discovery", found.contains(name));
    }

    double adjustedPValue(String name) {
        return Objects.requireNonNull(result.getAdjustedPValues().get(name));
    }

    /** Returns the exit code, and complains if a group could not be tested. */
    int exitCode(Terminal terminal) {
        Map<String, Notice> refusals = result.getRefusals();
        if (refusals.isEmpty()) {
            return Main.DONE;
        }
        Map.Entry<String, Notice> first = refusals.entrySet().iterator().next();
        terminal.complain(refusals.size() + " of "
                + (refusals.size() + result.getAdjustedPValues().size())
                + " groups could not be tested; the first is \"" + first.getKey() + "\": "
                + Flags.worded(first.getValue()));
        return Main.REFUSED;
    }
}
