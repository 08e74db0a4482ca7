/** Records what a release promises, as lines of text that later versions are checked against. */
@NullMarked
package org.exponentiality.guard;

import org.jspecify.annotations.NullMarked;
