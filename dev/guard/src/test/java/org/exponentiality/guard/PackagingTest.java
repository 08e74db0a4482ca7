package org.exponentiality.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.exponentiality.Alternative;
import org.exponentiality.Exponentiality;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.junit.jupiter.api.Test;

/** The way in which the jars are packed must not change an answer in silence. */
class PackagingTest {
    public static final class Ids implements Callable<List<String>> {
        @Override
        public List<String> call() {
            return TestMethods.available().stream().map(TestMethod::getId).toList();
        }
    }

    public static final class Warnings implements Callable<List<String>> {
        @Override
        public List<String> call() throws IOException {
            List<Double> bearings = Files.readAllLines(Path.of("examples/data/bearings.csv")).stream()
                    .skip(1)
                    .map(Double::valueOf)
                    .toList();
            return Exponentiality.of(bearings)
                    .against(Alternative.IFR)
                    .usingRecommended()
                    .getWarnings();
        }
    }

    @Test
    void aFatJarThatKeptOneListOfServicesHasEveryMethod() throws Exception {
        assertThat(inFatJar(Ids.class, entry -> true)).hasSizeGreaterThan(50).isEqualTo(new Ids().call());
    }

    @Test
    void aMethodThatStandsInNamesTheModuleToAdd() throws Exception {
        assertThat(inFatJar(Warnings.class, entry -> !entry.matches(".*tests-(classical|saddlepoint|spacings|mgf).*")))
                .anyMatch(warning -> warning.contains("exponentiality-tests-"));
        assertThat(new Warnings().call()).noneMatch(warning -> warning.contains("exponentiality-tests-"));
    }

    /** Calls as if from one jar of the chosen entries of the class path, in which each name holds just one file. */
    private static List<String> inFatJar(Class<? extends Callable<List<String>>> call, Predicate<String> chosen)
            throws Exception {
        List<URL> entries = new ArrayList<>();
        for (Path entry : Exports.classPath()) {
            if (chosen.test(entry.toString())) {
                entries.add(entry.toUri().toURL());
            }
        }
        try (URLClassLoader jar =
                new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    public Enumeration<URL> findResources(String name) {
                        URL first = findResource(name);
                        return Collections.enumeration(first == null ? List.of() : List.of(first));
                    }
                }) {
            Callable<?> copy =
                    (Callable<?>) jar.loadClass(call.getName()).getConstructor().newInstance();
            return ((List<?>) copy.call()).stream().map(String::valueOf).toList();
        }
    }
}
