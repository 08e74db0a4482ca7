/** Life data as rows, with their one risk set and their one likelihood. */
@NullMarked
package org.exponentiality.numerics.internal.data;

import org.jspecify.annotations.NullMarked;
