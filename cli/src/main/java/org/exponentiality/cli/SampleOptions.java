package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;
import static org.exponentiality.numerics.internal.Numerals.significant;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.exponentiality.Notice;
import org.exponentiality.Sample;
import org.exponentiality.io.FileNotices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user knows of how the times were recorded. */
final class SampleOptions {
    @Option(names = "--rounded-to", paramLabel = "UNIT", description = "Times are rounded to the nearest unit.")
    private @Nullable Double nearest;

    @Option(
            names = "--rounded-up-to",
            paramLabel = "UNIT",
            description = "Times are rounded up, as when failures are found at inspections.")
    private @Nullable Double up;

    @Option(
            names = "--rounded-down-to",
            paramLabel = "UNIT",
            description = "Times are rounded down, as when a counter shows completed hours.")
    private @Nullable Double down;

    @Option(names = "--unknown-location", description = "Lifetimes start at an unknown threshold, not at 0.")
    private boolean unknownLocation;

    @Option(
            names = "--units-on-test",
            paramLabel = "N",
            description = "N units were on test, and the test stopped at the last failure.")
    private @Nullable Integer unitsOnTest;

    @Option(names = "--ended-at-failure", description = "The test ran until a set number of failures, not a set time.")
    boolean endedAtFailure;

    boolean isEmpty() {
        return !unknownLocation && Stream.of(nearest, up, down, unitsOnTest).allMatch(Objects::isNull);
    }

    /** Checks the options before a long file is read. */
    void check() {
        require(
                Stream.of(nearest, up, down).filter(Objects::nonNull).count() <= 1,
                "give only one of --rounded-to, --rounded-up-to and --rounded-down-to");
        UsageException.blaming(() -> rounded(Sample.of(new double[] {1})));
    }

    /** Returns the notices about a file that these options have not answered. */
    List<Notice> stillOpen(List<Notice> notices) {
        return notices.stream()
                .filter(notice -> !(unknownLocation && notice.getCode().equals(FileNotices.NEGATIVE_TIME)))
                .toList();
    }

    /** Checks the options against the kind of file that was read. */
    void check(boolean log) {
        require(!log || unitsOnTest == null, "--units-on-test is for lifetimes, and these are event times");
    }

    Sample applyTo(Sample read, boolean log) {
        check(log);
        Sample sample = rounded(read);
        if (unitsOnTest != null) {
            sample = sample.outOf(unitsOnTest);
        }
        sample = endedAtFailure ? sample.endedAtFailure() : sample;
        return unknownLocation ? sample.withUnknownLocation() : sample;
    }

    private Sample rounded(Sample sample) {
        if (nearest != null) {
            return sample.roundedTo(nearest);
        }
        if (up != null) {
            return sample.roundedUpTo(up);
        }
        return down != null ? sample.roundedDownTo(down) : sample;
    }

    /** Returns the stated rounding as a sentence, if there is one. */
    List<String> account() {
        Double unit = nearest != null ? nearest : up != null ? up : down;
        String way =
                nearest != null ? "to the nearest " : up != null ? "up to a multiple of " : "down to a multiple of ";
        return unit == null ? List.of() : List.of("Times are rounded " + way + significant(unit, 15) + ".");
    }
}
