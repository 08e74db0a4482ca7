/** The way from recorded data to a p-value: a scheme reduces them, and the first of a shape's laws answers. */
@NullMarked
package org.exponentiality.engine;

import org.jspecify.annotations.NullMarked;
