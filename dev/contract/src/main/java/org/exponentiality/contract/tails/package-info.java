/** Simulated tails of a statistic, to write and to check the tables that correct a limit law. */
@NullMarked
package org.exponentiality.contract.tails;

import org.jspecify.annotations.NullMarked;
