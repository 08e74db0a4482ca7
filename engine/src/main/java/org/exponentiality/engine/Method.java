package org.exponentiality.engine;

/** A test as the engine sees it. It is an immutable value, since caches are keyed on its equality. */
public interface Method {
    /** Builds the statistic for n values. {@link Shape#of} keeps it. */
    Shape newShape(int n);

    int minimumSize();

    /** Returns the exception that tells the caller why this method cannot answer. */
    IllegalArgumentException refusal(Finding reason);
}
