/** Event logs of repairable systems and arrivals: is their rate constant? */
@NullMarked
package org.exponentiality.events;

import org.jspecify.annotations.NullMarked;
