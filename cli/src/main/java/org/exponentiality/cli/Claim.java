package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;
import static org.exponentiality.numerics.internal.Numerals.exact;
import static org.exponentiality.numerics.internal.Numerals.significant;

import org.exponentiality.sequential.MtbfEstimate;

/** An MTBF with its two bounds, each one-sided at the confidence. With no failure, only the lower one is finite. */
record Claim(double mtbf, double lowerBound, double upperBound, double confidence) {
    static Claim of(MtbfEstimate estimate, double confidence) {
        return new Claim(
                estimate.getMtbf(), estimate.lowerBound(confidence), estimate.upperBound(confidence), confidence);
    }

    static void checkConfidence(double confidence) {
        require(
                confidence >= 0.5 && confidence < 1,
                "--confidence is " + exact(confidence) + "; give one from 0.5 to below 1, such as 0.9");
    }

    Json json() {
        return new Json()
                .with("mtbf", mtbf)
                .with("lowerBound", lowerBound)
                .with("upperBound", upperBound)
                .with("confidence", confidence);
    }

    String level() {
        return significant(100 * confidence, 12) + "% confidence";
    }

    @Override
    public String toString() {
        String lower = "at least " + significant(lowerBound, 5);
        return Double.isInfinite(mtbf)
                ? "MTBF " + lower + ", one-sided at " + level() + ". With no failure there is no upper bound."
                : "MTBF " + significant(mtbf, 5) + ": " + lower + " and at most " + significant(upperBound, 5)
                        + ", each bound one-sided at " + level() + ".";
    }
}
