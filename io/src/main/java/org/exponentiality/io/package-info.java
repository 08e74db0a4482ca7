/**
 * Reads life data and event logs from files as people save them; start at {@link org.exponentiality.io.DataFile}.
 *
 * <p>The encoding, the delimiter, the header and each column's role are settled from the top of the file, and the rest
 * is streamed. A column or a row that would change the answer is used, or reading stops and names the step that
 * settles it, or a notice names it.
 */
@NullMarked
package org.exponentiality.io;

import org.jspecify.annotations.NullMarked;
