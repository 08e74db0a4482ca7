package org.exponentiality.cli;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.exponentiality.Notice;
import org.exponentiality.io.Reading;

/** Tells the user how a file was read. */
final class Readings {
    private Readings() {}

    static List<String> lines(Reading reading) {
        return lines(reading, reading.getNotices());
    }

    /** Returns the account, followed by these notices in place of the reading's own. */
    static List<String> lines(Reading reading, List<Notice> notices) {
        return Stream.concat(
                        reading.getAccount().stream(),
                        notices.stream().map(notice -> "Warning: " + Flags.worded(notice)))
                .toList();
    }

    static Json json(Reading reading) {
        return json(reading, reading.getNotices());
    }

    static Json json(Reading reading, List<Notice> notices) {
        List<Json> skipped = reading.getSkipped().stream()
                .map(rows -> new Json()
                        .with("reason", rows.getReason())
                        .with("rows", rows.getRows())
                        .with("firstLines", rows.getFirstLines()))
                .toList();
        ChronoUnit unit = reading.getTimeUnit();
        return new Json()
                .with("rows", reading.getRows())
                .with("column", reading.getColumn())
                .with("statusColumn", reading.getStatusColumn())
                .with("countColumn", reading.getCountColumn())
                .with("groupColumn", reading.getGroupColumn())
                .with("eventTimes", reading.isLog())
                .with("timeUnit", unit == null ? null : Arguments.nameOf(unit))
                .with("skipped", skipped)
                .with("warnings", notices.stream().map(Flags::worded).toList());
    }

    /** Adds {@code input} to a result, and puts the input's notices first in its {@code notices}. */
    static Json addTo(Json result, Reading reading, List<Notice> notices) {
        return result.withFirst("notices", ResultJson.of(notices)).with("input", json(reading, notices));
    }
}
