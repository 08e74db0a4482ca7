package org.exponentiality.internal;

import java.util.Objects;
import java.util.function.Function;
import org.exponentiality.Sample;
import org.exponentiality.engine.recording.Recording;
import org.jspecify.annotations.Nullable;

/** Lets charts read the very rows that tests read, without a public getter that would be promised for good. */
public final class Recordings {
    private static volatile @Nullable Function<Sample, Recording> getter;

    private Recordings() {}

    /** Called by {@link Sample} as it is loaded, which is before there is any sample to ask about. */
    public static void install(Function<Sample, Recording> ofSample) {
        getter = ofSample;
    }

    public static Recording of(Sample sample) {
        return Objects.requireNonNull(getter).apply(sample);
    }
}
