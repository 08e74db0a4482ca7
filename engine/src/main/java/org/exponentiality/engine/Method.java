package org.exponentiality.engine;

import org.exponentiality.engine.Finding.Kind;

/** A test as the engine sees it. It is an immutable value, since caches are keyed on its equality. */
public interface Method {
    String id();

    /** Builds the statistic for n values. {@link Shape#of} keeps it. */
    Shape newShape(int n);

    int minimumSize();

    int maximumSize();

    boolean isLocationFree();

    /** Returns the most failures that a cell may expect, for the law of unrounded data to hold. */
    double fineCellLimit();

    /** Returns the exception that tells the caller why this method cannot answer. */
    IllegalArgumentException refusal(Finding reason);

    /**
     * Refuses a sample that is too small or too large.
     *
     * @param usable the failures that are left once some have gone to fixing the origin or the stop
     * @param size the values that the statistic would get, the open gap among them
     */
    default void checkSize(int failures, int usable, int size) {
        if (usable < minimumSize()) {
            throw refusal(Finding.of(Kind.TOO_FEW_FAILURES)
                    .with("needed", minimumSize() + failures - usable)
                    .with("spent", failures - usable)
                    .with("failures", failures));
        }
        if (size > maximumSize()) {
            throw refusal(Finding.of(Kind.TOO_MANY_FAILURES)
                    .with("most", maximumSize())
                    .with("failures", failures)
                    .with("values", size));
        }
    }
}
