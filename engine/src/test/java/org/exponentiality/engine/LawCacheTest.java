package org.exponentiality.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LawCacheTest {
    @Test
    void theCacheEvictsByWeight() {
        AtomicInteger computed = new AtomicInteger();
        for (int key : new int[] {0, 0, 1, 2, 3, 4, 5, 6, 7, 0}) {
            LawCache.get(key, Integer.class, value -> 10 << 20, computed::incrementAndGet);
        }
        assertThat(computed).hasValue(9);
    }
}
