package org.exponentiality.cli;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.exponentiality.Notice;
import org.exponentiality.io.Reading;
import org.jspecify.annotations.Nullable;

/** What a command has to say, in both of its forms. */
record Answer(String text, Json json) {
    /** Prints an answer about data, between how they were read and the notices. Their own are not said twice. */
    void print(Terminal terminal, boolean asJson, @Nullable Reading reading, List<Notice> given) {
        List<Notice> notices = given.stream()
                .filter(notice -> reading == null || !reading.getNotices().contains(notice))
                .toList();
        if (asJson) {
            json.with("warnings", ResultJson.messages(notices)).with("notices", ResultJson.of(notices));
            (reading == null ? json.with("input", null) : Readings.addTo(json, reading, reading.getNotices()))
                    .print(terminal.out());
            return;
        }
        if (reading != null) {
            Readings.lines(reading).forEach(terminal::sayLine);
            ChronoUnit unit = reading.getTimeUnit();
            if (unit != null) {
                terminal.sayLine("All times below are in " + Arguments.nameOf(unit) + ".");
            }
            terminal.sayLine("");
        }
        text.lines().forEach(terminal::sayLine);
        notices.forEach(notice -> terminal.sayLine("Warning: " + Flags.worded(notice)));
    }
}
