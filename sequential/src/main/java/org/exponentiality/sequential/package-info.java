/**
 * Life tests that stop as soon as the evidence allows.
 *
 * <p>{@link org.exponentiality.sequential.Sprt} takes one lifetime at a time and tests a scale, a mean life or a shape.
 * {@link org.exponentiality.sequential.MtbfPlan} watches total time on test and demonstrates a mean time between
 * failures. {@link org.exponentiality.sequential.MtbfEstimate} gives the MTBF that any test has shown, with its limits.
 * Plans and runs are immutable, thread-safe and serializable. Serialization is transport within one version;
 * to keep a run, store the text from its {@code save()}.
 */
@NullMarked
package org.exponentiality.sequential;

import org.jspecify.annotations.NullMarked;
