package org.exponentiality.classical;

import org.exponentiality.TestMethod;

/** A method that rests on neither the least value nor single spacings, and was measured to bear fine cells. */
interface BulkMethod extends TestMethod {
    @Override
    default double getFineCellLimit() {
        return 1;
    }
}
