package org.exponentiality.internal;

import java.util.Objects;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.TestMethod;
import org.exponentiality.engine.Trial;
import org.jspecify.annotations.Nullable;

/** Lets power studies run the very trial that a call of {@code using(method)} runs. */
public final class Trials {
    /** Sets up a trial. */
    @FunctionalInterface
    public interface Factory {
        Trial of(TestMethod method, Alternative alternative, Calibration calibration);
    }

    private static volatile @Nullable Factory factory;

    private Trials() {}

    /** Called by {@link Calibration} as it is loaded, which is before there is any calibration to ask for. */
    public static void install(Factory ofCall) {
        factory = ofCall;
    }

    public static Trial of(TestMethod method, Alternative alternative, Calibration calibration) {
        return Objects.requireNonNull(factory).of(method, alternative, calibration);
    }
}
