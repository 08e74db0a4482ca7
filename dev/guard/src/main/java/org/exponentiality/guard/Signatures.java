package org.exponentiality.guard;

import static java.util.stream.Collectors.joining;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The exported API, one fact a line, each beginning with its type. A caller's code breaks if a line goes. It also breaks
 * if a released type gains a {@link #CLOSED} line, since a {@code when} or an implementation must cover all of those.
 */
final class Signatures {
    private static final String CLOSED = "closed: ";
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private Signatures() {}

    static List<String> today() {
        Stream<String> exports = Exports.modules().stream()
                .flatMap(module -> Exports.packages(module).stream()
                        .map(name -> "module " + module.descriptor().name() + " exports " + name));
        return Stream.concat(exports.sorted(), Exports.types().stream().flatMap(Signatures::of))
                .toList();
    }

    /** Returns the changes that would break a caller of the release. */
    static List<String> breaks(Collection<String> released, Collection<String> today) {
        Set<String> before = Set.copyOf(released);
        Set<String> after = Set.copyOf(today);
        Set<String> types = released.stream().map(Signatures::subject).collect(Collectors.toSet());
        return Stream.concat(
                        released.stream()
                                .filter(line -> !line.contains(CLOSED) && !after.contains(line))
                                .map(line -> "gone or changed: " + line),
                        today.stream()
                                .filter(line -> line.contains(CLOSED)
                                        && !before.contains(line)
                                        && types.contains(subject(line)))
                                .map(line -> "added to a closed set: " + line))
                .toList();
    }

    private static String subject(String line) {
        return line.substring(0, line.indexOf(' '));
    }

    static Stream<String> of(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add("is " + (type.isInterface() ? "an interface" : type.isRecord() ? "a record" : "a class"));
        TypeToken.of(type).getTypes().stream()
                .filter(parent -> parent.getRawType() != type && Exports.isVisible(parent.getRawType()))
                .filter(parent -> Exports.isOurs(parent.getRawType()) || parent.getRawType() != Object.class)
                .forEach(parent -> facts.add("extends " + parent));
        Exports.fields(type).forEach(field -> facts.add(describe(field)));
        Exports.executables(type)
                .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()))
                .forEach(member -> facts.add(describe(member)));
        if (type.isEnum()) {
            Stream.of(type.getEnumConstants()).forEach(constant -> facts.add(CLOSED + ((Enum<?>) constant).name()));
        } else if (type.isSealed()) {
            facts.add("is sealed");
            Stream.of(type.getPermittedSubclasses()).forEach(child -> facts.add(CLOSED + child.getName()));
        } else if (!Modifier.isFinal(type.getModifiers())) {
            facts.add("can be extended");
            Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .forEach(method -> facts.add(CLOSED + "abstract " + describe(method)));
        }
        return facts.stream().distinct().sorted().map(fact -> shorten(type.getName() + " " + fact));
    }

    private static String shorten(String line) {
        return line.replaceAll("org\\.exponentiality\\.|java\\.lang\\.", "");
    }

    /** A constant is compiled into its callers, so its value is part of the promise. */
    private static String describe(Field field) {
        String text = access(field.getModifiers()) + name(field.getAnnotatedType()) + " " + field.getName();
        boolean constant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return constant ? text + " = " + field.get(null) : text;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String describe(Executable member) {
        String parameters = Stream.of(member.getAnnotatedParameterTypes())
                .map(Signatures::name)
                .collect(joining(", ", "(", member.isVarArgs() ? "...)" : ")"));
        String thrown = Stream.of(member.getExceptionTypes())
                .map(type -> " throws " + type.getName())
                .collect(joining());
        return access(member.getModifiers())
                + (member instanceof Method ? name(member.getAnnotatedReturnType()) + " " + member.getName() : "new")
                + parameters
                + thrown;
    }

    private static String access(int modifiers) {
        return (Modifier.isProtected(modifiers) ? "protected " : "") + (Modifier.isStatic(modifiers) ? "static " : "");
    }

    /** Nullness is part of a type in Kotlin. */
    private static String name(AnnotatedType type) {
        return type.getType().getTypeName() + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
    }
}
