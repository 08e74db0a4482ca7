package org.exponentiality.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the modules to the architecture. */
class DesignTest {
    /** The modules of ours that each may depend on. The engine, for one, can thus know no type of the API. */
    private static final Map<String, String> BELOW = Map.ofEntries(
            Map.entry("numerics", ""),
            Map.entry("engine", "numerics"),
            Map.entry("api", "numerics|engine"),
            Map.entry("tests", "numerics|engine|api"),
            Map.entry("power", "numerics|engine|api"),
            Map.entry("events", "numerics|engine|api|tests-classical"),
            Map.entry("sequential", "numerics"),
            Map.entry("io", "numerics|api|events"),
            Map.entry("kotlin", "api|events|sequential|power|tests-.*"),
            Map.entry("report", "numerics|engine|api|events|sequential|power"),
            Map.entry("cli", "(?!kotlin).*"));

    private static final Pattern DEPENDENCY = Pattern.compile(
            "(?s)<dependency>\\s*<groupId>org.exponentiality</groupId>\\s*<artifactId>exponentiality-(.*?)<(.*?)</dependency>");

    static List<String> modules() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(""))) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("src/main")))
                    .map(Path::toString)
                    .filter(name -> !name.equals("examples"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleDependsOnlyOnThoseBelowIt(String module) {
        String allowed = BELOW.get(module.split("-", -1)[0]);
        assertThat(allowed).as("the place of %s in the design", module).isNotNull();
        assertThat(DEPENDENCY
                        .matcher(read(Path.of(module, "pom.xml")))
                        .results()
                        .filter(dependency -> !dependency.group(2).contains("<scope>test"))
                        .map(dependency -> dependency.group(1)))
                .allSatisfy(name -> assertThat(name).matches(allowed));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleIsInTheBom(String module) {
        assertThat(read(Path.of("bom/pom.xml"))).contains("<artifactId>exponentiality-" + module + "<");
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleChangesNoGlobalState(String module) throws IOException {
        assertThat(sourcesThatSay(module, "System(\\.|::)(set[A-Z]|clearProperty|getProperties)|\\.setDefault\\("))
                .isEmpty();
    }

    @Test
    void theApiReachesTheInternalsOnlyThroughTheEngine() throws IOException {
        assertThat(sourcesThatSay("api", "numerics\\.internal\\.(saddlepoint|simulation|limit|data)"))
                .isEmpty();
    }

    @Test
    void noLibrarysTypeIsInAPublicSignature() {
        Pattern name = Pattern.compile("[a-z]\\w*(\\.[\\w$]+)+");
        assertThat(Exports.types())
                .filteredOn(type -> !type.getPackageName().endsWith(".kotlin"))
                .isNotEmpty()
                .allSatisfy(type -> assertThat(Stream.of(
                                        Stream.of(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()),
                                        Exports.fields(type).map(field -> field.toGenericString()),
                                        Exports.executables(type).map(member -> member.toGenericString()))
                                .flatMap(parts -> parts)
                                .flatMap(part ->
                                        name.matcher(String.valueOf(part)).results())
                                .map(match -> match.group()))
                        .as("%s", type)
                        .allMatch(used ->
                                used.matches("java\\..*|org\\.exponentiality\\.(?!engine\\.|.*internal\\.).*")));
    }

    private static List<Path> sourcesThatSay(String module, String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        try (Stream<Path> files = Files.walk(Path.of(module, "src/main"))) {
            return files.filter(file -> file.toString().matches(".*\\.(java|kt)"))
                    .filter(file -> pattern.matcher(read(file)).find())
                    .toList();
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
