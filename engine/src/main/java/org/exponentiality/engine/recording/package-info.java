/** Life data with what is known of how they were recorded, and their way onto the exposure axis. */
@NullMarked
package org.exponentiality.engine.recording;

import org.jspecify.annotations.NullMarked;
