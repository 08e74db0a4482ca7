package org.exponentiality;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.exponentiality.spi.TestMethodProvider;

/** Finds the providers of test methods. */
final class Providers {
    // A fat jar that did not merge META-INF/services hides all but one of these from the service loader.
    private static final List<String> OUR_OWN = List.of(
            "org.exponentiality.classical.internal.ClassicalProvider",
            "org.exponentiality.maxcorr.internal.MaxCorrelationProvider",
            "org.exponentiality.mgf.internal.MgfProvider",
            "org.exponentiality.saddlepoint.internal.SaddlepointProvider",
            "org.exponentiality.spacings.internal.SpacingsProvider");

    private Providers() {}

    /** Returns them in order of name, so that the order of the jars does not matter. */
    static List<TestMethodProvider> find() {
        ClassLoader loader = Providers.class.getClassLoader();
        Map<String, TestMethodProvider> byName = new TreeMap<>();
        for (TestMethodProvider provider : ServiceLoader.load(TestMethodProvider.class, loader)) {
            byName.put(provider.getClass().getName(), provider);
        }
        for (String name : OUR_OWN) {
            try {
                if (!byName.containsKey(name)) {
                    Class<?> type = Class.forName(name, true, loader);
                    byName.put(
                            name,
                            type.asSubclass(TestMethodProvider.class)
                                    .getConstructor()
                                    .newInstance());
                }
            } catch (ClassNotFoundException notInstalled) {
                // Modules are taken à la carte.
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot load " + name + ".", e);
            }
        }
        return List.copyOf(byName.values());
    }
}
