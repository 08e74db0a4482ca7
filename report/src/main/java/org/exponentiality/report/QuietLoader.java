package org.exponentiality.report;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Loads a second copy of Lets-Plot and SLF4J, whose only logging provider is the silent one. Lets-Plot asks for a logger
 * as it starts, and SLF4J then complains on standard error if the application has no provider. A provider among our
 * dependencies could displace the application's, and a system property would change SLF4J for everyone.
 */
final class QuietLoader extends ClassLoader {
    private static final ClassLoader OURS = QuietLoader.class.getClassLoader();
    private static final String PROVIDERS = "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";

    private final List<String> copied;

    private QuietLoader(String entry) {
        // With a parent, ServiceLoader would also find the providers in the application's modules.
        super(null);
        // SLF4J 1 is bound by a class and not by a service, so there the application's must serve.
        boolean version2 = OURS.getResource("org/slf4j/spi/SLF4JServiceProvider.class") != null;
        copied = Stream.concat(
                        Stream.of(entry, "org.jetbrains.letsPlot.", "mu."),
                        Stream.ofNullable(version2 ? "org.slf4j." : null))
                .toList();
    }

    /** Returns an instance of the class's copy, which is of type T only if T is the JDK's. */
    @SuppressWarnings("unchecked")
    static <T> T instantiate(Class<? extends T> entry) {
        try {
            Constructor<?> constructor =
                    new QuietLoader(entry.getName()).loadClass(entry.getName()).getDeclaredConstructor();
            constructor.setAccessible(true);
            return (T) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Lets-Plot could not be loaded.", e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (copied.stream().noneMatch(name::startsWith)) {
            return OURS.loadClass(name);
        }
        try (InputStream file = OURS.getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] code = file.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(
                name.equals(PROVIDERS) ? List.of(QuietLoader.class.getResource("slf4j-provider.txt")) : List.of());
    }
}
