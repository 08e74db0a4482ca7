/** The conditional saddlepoint approximation to the null law of a mean of h(y). */
@NullMarked
package org.exponentiality.numerics.internal.saddlepoint;

import org.jspecify.annotations.NullMarked;
