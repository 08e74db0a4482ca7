package org.exponentiality.engine;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** The one cache of null laws, bounded at 64 MB or a sixth of the heap. A value depends on its key alone. */
public final class LawCache {
    private static final long BYTES = Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 6);
    private static final int BYTES_PER_ENTRY = 1024;

    private record Entry(Object value, int bytes) {}

    private static final Cache<Object, Entry> CACHE = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(BYTES)
            .weigher((Object key, Entry entry) -> entry.bytes())
            .build();

    private LawCache() {}

    /**
     * Returns the key's value, computing it if need be. Callers never wait for one another: two may compute the same
     * value, but interrupting one cannot fail the other.
     */
    public static <T> T get(Object key, Class<T> type, ToLongFunction<T> bytes, Supplier<T> compute) {
        Entry entry = CACHE.getIfPresent(key);
        if (entry != null) {
            return type.cast(entry.value());
        }
        T value = compute.get();
        long weight = bytes.applyAsLong(value) + BYTES_PER_ENTRY;
        if (weight <= BYTES / 4) {
            CACHE.put(key, new Entry(value, (int) weight));
        }
        return value;
    }
}
