package org.exponentiality.engine;

import org.jspecify.annotations.Nullable;

/**
 * A method, and which of its tails rejects.
 *
 * @param underAgeing the tail that a rising failure rate leads to, or null for an omnibus method
 */
public record Question(Method method, Side side, @Nullable Side underAgeing) {}
