package org.exponentiality.engine;

import java.util.List;
import org.exponentiality.engine.recording.Fit;

/**
 * The answers of one or more methods on one recording.
 *
 * @param adjusted each outcome's p-value, adjusted for the whole set
 * @param findings those that all outcomes share
 */
public record Verdict(List<Outcome> outcomes, List<PValue> adjusted, Fit fit, List<Finding> findings) {
    /** The level at which conclusions are worded, and at which another reading of the data is said to matter. */
    public static final double LEVEL = 0.05;
}
