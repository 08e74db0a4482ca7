package org.exponentiality.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The guard itself must tell a break from an addition. Each pair of types stands for one type in two versions. */
public class SignaturesTest {
    public interface Plain {
        String name();
    }

    public interface WithDefault {
        String name();

        default int size() {
            return 0;
        }
    }

    public interface WithAbstract {
        String name();

        int size();
    }

    public interface WithNull {
        @Nullable
        String name();
    }

    public enum One {
        A
    }

    public enum Two {
        A,
        B
    }

    public sealed interface Narrow {
        record Only() implements Narrow {}
    }

    public sealed interface Wide {
        record Only() implements Wide {}

        record Other() implements Wide {}
    }

    public static final class Low {
        public static final int LIMIT = 1;
    }

    public static final class High {
        public static final int LIMIT = 2;
    }

    @Test
    void aDefaultMethodMayBeAdded() {
        assertThat(breaks(Plain.class, WithDefault.class)).isEmpty();
    }

    @Test
    void eachKindOfBreakIsNamed() {
        assertThat(breaks(WithDefault.class, Plain.class)).containsExactly("gone or changed: T int size()");
        assertThat(breaks(Plain.class, WithNull.class)).contains("gone or changed: T String name()");
        assertThat(breaks(Low.class, High.class)).containsExactly("gone or changed: T static int LIMIT = 1");
        assertThat(breaks(Plain.class, WithAbstract.class))
                .containsExactly("added to a closed set: T closed: abstract int size()");
        assertThat(breaks(One.class, Two.class)).containsExactly("added to a closed set: T closed: B");
        assertThat(breaks(Narrow.class, Wide.class)).containsExactly("added to a closed set: T closed: T$Other");
    }

    private static List<String> breaks(Class<?> before, Class<?> after) {
        return Signatures.breaks(lines(before), lines(after));
    }

    private static List<String> lines(Class<?> type) {
        return Signatures.of(type)
                .map(line -> line.replace("guard.SignaturesTest$" + type.getSimpleName(), "T"))
                .toList();
    }
}
