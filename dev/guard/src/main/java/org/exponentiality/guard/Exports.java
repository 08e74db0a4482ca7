package org.exponentiality.guard;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What our modules on the class path export to everyone. */
final class Exports {
    private Exports() {}

    static List<Path> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    static List<ModuleReference> modules() {
        return classPath().stream()
                .filter(path -> Files.exists(path.resolve("module-info.class"))
                        || String.valueOf(path.getFileName()).startsWith("exponentiality-"))
                .flatMap(path -> ModuleFinder.of(path).findAll().stream())
                .toList();
    }

    static Set<String> packages(ModuleReference module) {
        return module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(export -> export.source())
                .collect(Collectors.toSet());
    }

    static List<Class<?>> types() {
        return modules().stream()
                .flatMap(module -> types(module).stream())
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    private static List<Class<?>> types(ModuleReference module) {
        Set<String> packages = packages(module);
        try (ModuleReader reader = module.open();
                Stream<String> files = reader.list()) {
            return files.filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
                    .map(file -> file.replace(".class", "").replace('/', '.'))
                    .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
                    .<Class<?>>map(Exports::load)
                    .filter(Exports::isVisible)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Inherited methods count, so that one may move up to a supertype. */
    static Stream<Executable> executables(Class<?> type) {
        return Stream.<Executable[]>of(type.getMethods(), type.getDeclaredMethods(), type.getDeclaredConstructors())
                .flatMap(Stream::of)
                .filter(Exports::isPromised)
                .distinct();
    }

    static Stream<Field> fields(Class<?> type) {
        return Stream.of(type.getDeclaredFields()).filter(Exports::isPromised);
    }

    static boolean isVisible(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return Modifier.isPublic(type.getModifiers()) && (outer == null || isVisible(outer));
    }

    static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.exponentiality.");
    }

    private static boolean isPromised(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && !member.isSynthetic()
                && isOurs(member.getDeclaringClass());
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Exports.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
