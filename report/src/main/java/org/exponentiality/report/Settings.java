package org.exponentiality.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.exponentiality.Notice;
import org.exponentiality.Remedy;
import org.jspecify.annotations.Nullable;

/** What a caller adds to the findings. A report changes only a copy, before anyone else sees it. */
final class Settings {
    final List<String> notes = new ArrayList<>();
    final List<Notice> notices = new ArrayList<>();
    String title;
    /** Empty if none was given. */
    String timeLabel = "";

    double confidence = 0.9;
    Function<Remedy, String> wording = Remedy::toString;

    @Nullable
    Long seed;

    Settings(String title) {
        this.title = title;
    }

    Settings copy() {
        Settings copy = new Settings(title);
        copy.notes.addAll(notes);
        copy.notices.addAll(notices);
        copy.timeLabel = timeLabel;
        copy.confidence = confidence;
        copy.wording = wording;
        copy.seed = seed;
        return copy;
    }
}
