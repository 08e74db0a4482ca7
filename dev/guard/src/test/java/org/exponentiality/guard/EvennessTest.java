package org.exponentiality.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.exponentiality.numerics.KaplanMeier;
import org.exponentiality.numerics.NormalizedSpacings;
import org.exponentiality.power.Lifetimes;
import org.exponentiality.report.Chart;
import org.junit.jupiter.api.Test;

/** What a caller in Kotlin expects of every Java type. */
class EvennessTest {
    /** A getter, or a verb: something is done, which a property would hide. */
    private static final String FINE_AS_IT_IS =
            "(get|is|to|new|using|read|with)[A-Z].*|build|read|save|start|summarize|hashCode";

    @Test
    void whateverTakesAnArrayTakesAnIterable() {
        assertThat(methods()
                        .filter(method -> !method.isVarArgs()
                                && Stream.of(method.getParameterTypes()).anyMatch(Class::isArray))
                        .filter(method -> !has(
                                method,
                                method.getName(),
                                Stream.of(method.getParameterTypes())
                                        .map(type -> type.isArray() ? Iterable.class : type)
                                        .toArray(Class<?>[]::new))))
                .isEmpty();
    }

    @Test
    void everyValueReadsAsAProperty() {
        assertThat(methods()
                        .filter(method -> method.getParameterCount() == 0
                                && !Modifier.isStatic(method.getModifiers())
                                && !method.getName().matches(FINE_AS_IT_IS)
                                && !isStepOrDrawing(method)
                                && !isRecordComponent(method))
                        .filter(method -> !has(
                                method,
                                "get" + Character.toUpperCase(method.getName().charAt(0))
                                        + method.getName().substring(1))))
                .isEmpty();
    }

    @Test
    void aTwinAnswersAsItsOriginalAndCutsNothingOff() {
        assertThat(NormalizedSpacings.of(List.of(4, 1L, 2.5))).containsExactly(3, 3, 1.5);
        assertThat(Lifetimes.weibull(Integer.valueOf(2)).sample(5, 1))
                .isEqualTo(Lifetimes.weibull(2.0).sample(5, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NormalizedSpacings.of(Arrays.asList(1, null)))
                .withMessageContaining("index 1 is null");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> KaplanMeier.of(List.of(1, 2), List.of(3), List.of(2.5)))
                .withMessageContaining("index 0 is 2.5");
    }

    /** An abstract method is one that the caller writes. */
    private static Stream<Method> methods() {
        return Exports.types().stream()
                .filter(type -> !type.getPackageName().endsWith(".kotlin"))
                .flatMap(Exports::executables)
                .filter(Method.class::isInstance)
                .map(Method.class::cast)
                .filter(method -> !Modifier.isAbstract(method.getModifiers()));
    }

    private static boolean isStepOrDrawing(Method method) {
        return List.of(method.getDeclaringClass(), Chart.class, void.class).contains(method.getReturnType());
    }

    private static boolean isRecordComponent(Method method) {
        Class<?> type = method.getDeclaringClass();
        return type.isRecord()
                && Stream.of(type.getRecordComponents())
                        .anyMatch(component -> component.getAccessor().equals(method));
    }

    private static boolean has(Method sibling, String name, Class<?>... parameters) {
        return Stream.of(sibling.getDeclaringClass().getMethods())
                .anyMatch(method ->
                        method.getName().equals(name) && Arrays.equals(method.getParameterTypes(), parameters));
    }
}
