package org.exponentiality.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.exponentiality.Notice;
import org.exponentiality.Sample;
import org.exponentiality.io.Reading;

/** Tests each group of a file, and prints the results. A group that cannot be tested shows in the exit code. */
record GroupTests(Terminal terminal, boolean json, Reading reading, List<Notice> notices) {
    /** Runs the test, which takes a group's sample as it was read, and returns the exit code. */
    int run(Function<Sample, Outcome> test) {
        Map<String, Sample> samples = reading.getGroups();
        List<Json> groups = new ArrayList<>();
        List<String> untested = new ArrayList<>();
        samples.forEach((name, sample) -> {
            Answer answer;
            try {
                answer = test.apply(sample).answer();
            } catch (UsageException e) {
                throw e;
            } catch (IllegalArgumentException e) {
                String cause = Main.describe(e);
                answer = new Answer("Not tested. " + cause, new Json().with("error", cause));
                untested.add("\"" + name + "\": " + cause);
            }
            if (json) {
                groups.add(new Json().with("group", name).withAll(answer.json()));
            } else {
                terminal.out().println();
                terminal.sayLine("== Group " + name);
                terminal.say(answer.text());
                terminal.out().flush();
            }
        });
        if (json) {
            Readings.addTo(new Json().with("groups", groups), reading, notices).print(terminal.out());
        } else if (samples.size() > 1) {
            terminal.out().println();
            terminal.sayLine("Each p-value is for its own group: by chance, about 1 in 20 is rejected at 5%.");
        }
        if (untested.isEmpty()) {
            return Main.DONE;
        }
        terminal.complain(untested.size() + " of " + samples.size() + " groups could not be tested; the first is "
                + untested.get(0));
        return Main.REFUSED;
    }
}
