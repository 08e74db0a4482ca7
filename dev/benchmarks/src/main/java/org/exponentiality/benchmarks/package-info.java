/** Benchmarks. See docs/speed.md. */
@NullMarked
package org.exponentiality.benchmarks;

import org.jspecify.annotations.NullMarked;
