package org.exponentiality;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.exponentiality.numerics.internal.Numerals;
import org.exponentiality.spi.TestMethodProvider;

/** The installed methods: those of every {@link TestMethodProvider} visible to this library's class loader. */
public final class TestMethods {
    private static final Supplier<Installed> INSTALLED = Suppliers.memoize(TestMethods::load);

    private record Installed(List<TestMethodProvider> providers, List<TestMethod> methods) {}

    private TestMethods() {}

    /** Returns the installed methods at their usual parameters, in order of id. The list is unmodifiable. */
    public static List<TestMethod> available() {
        return INSTALLED.get().methods();
    }

    /**
     * Returns the installed methods that recommend themselves for the alternative, best first, or failing that all that
     * serve it. On a sample whose size suits them, {@link Exponentiality#usingRecommended()} runs the first and {@link
     * Exponentiality#usingAll()} runs them all. The list is unmodifiable.
     *
     * @throws IllegalArgumentException if no installed method serves the alternative
     */
    public static List<TestMethod> recommended(Alternative alternative) {
        return Fitness.recommended(alternative);
    }

    /**
     * Returns the method with the given id, such as {@code gini} or {@code power:2.5}. A family's name alone, such as
     * {@code lorenz}, gives its usual parameter, if it has just one.
     *
     * @throws IllegalArgumentException if no installed method has that id, or its parameter is illegal
     */
    public static TestMethod named(String id) {
        String wanted = id.strip();
        List<TestMethod> family = new ArrayList<>();
        for (TestMethod method : available()) {
            if (method.getId().equalsIgnoreCase(wanted)) {
                return method;
            }
            if (method.getId().regionMatches(true, 0, wanted + ":", 0, wanted.length() + 1)) {
                family.add(method);
            }
        }
        if (family.size() == 1) {
            return family.get(0);
        }
        int colon = wanted.indexOf(':');
        Double parameter = colon < 0 ? null : Numerals.tryParse(wanted.substring(colon + 1));
        if (parameter != null) {
            for (TestMethodProvider provider : INSTALLED.get().providers()) {
                TestMethod method =
                        provider.withParameter(wanted.substring(0, colon).toLowerCase(Locale.ROOT), parameter);
                if (method != null) {
                    return method;
                }
            }
        }
        List<String> ids = (family.isEmpty() ? available() : family)
                .stream().map(TestMethod::getId).toList();
        throw new IllegalArgumentException("No installed method has the id '" + id + "'. "
                + (ids.isEmpty()
                        ? "Add a dependency such as org.exponentiality:exponentiality-tests-classical."
                        : "Choose from " + String.join(", ", ids) + "."));
    }

    private static Installed load() {
        List<TestMethodProvider> providers = Providers.find();
        Map<String, TestMethod> byId = new TreeMap<>();
        for (TestMethodProvider provider : providers) {
            for (TestMethod method : provider.methods()) {
                checkState(
                        byId.put(method.getId(), method) == null,
                        "Two installed methods have the id '%s'; one comes from %s. Remove or rename one.",
                        method.getId(),
                        provider.getClass().getName());
            }
        }
        return new Installed(providers, List.copyOf(byId.values()));
    }
}
