/**
 * The exact null law of a mean of h(y), for a convex or concave h.
 *
 * <p>With the {@link org.exponentiality.numerics.internal.convex.Residual} g of h, that is the law of T = Σ g(xᵢ) for x
 * uniform on the simplex Σ xᵢ = n. Its lower tail is the light one, and its upper tail the heavy one. Over a bounded
 * range of x, M(s, u) = ∫ exp(s(x − 1) + u g(x)) dx exists for every s and u, and
 *
 * <pre>P(tail at τ, all in range) = ± Γ(n) / (4π² nⁿ⁻¹) ∬ M(s, u)ⁿ exp(−uτ) / u  d(Im s) d(Im u)</pre>
 *
 * is the upper tail for Re u &gt; 0, and the lower for Re u &lt; 0. A value out of range settles the matter alone.
 */
@NullMarked
package org.exponentiality.numerics.internal.convex;

import org.jspecify.annotations.NullMarked;
