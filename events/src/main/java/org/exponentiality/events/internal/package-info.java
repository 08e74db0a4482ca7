/** A log as the tests and the charts see it, with every window settled. Nothing here is promised. */
@NullMarked
package org.exponentiality.events.internal;

import org.jspecify.annotations.NullMarked;
