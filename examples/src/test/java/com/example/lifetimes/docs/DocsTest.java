package com.example.lifetimes.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.example.lifetimes.Remission;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the docs' snippets, and follows their links. CONTRIBUTING.md gives the conventions. */
class DocsTest {
    private static final String PAGES = "com.example.lifetimes.docs.Page#chosen";

    @TestFactory
    Stream<DynamicTest> javaSnippetsPrintWhatThePageShows(@TempDir Path folder) throws IOException {
        return snippets(Language.JAVA, folder);
    }

    @TestFactory
    Stream<DynamicTest> kotlinSnippetsPrintWhatThePageShows(@TempDir Path folder) throws IOException {
        return snippets(Language.KOTLIN, folder);
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void quotedSnippetsStandInTheirFiles(Page page) throws IOException {
        for (Page.Block block : page.blocks()) {
            if (block.source() != null) {
                assertThat(Files.readString(Path.of(block.source()))).containsIgnoringWhitespaces(block.code());
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void noBlockEscapesTheCheck(Page page) {
        assertThat(page.prose().lines())
                .as("%s: fences that are indented or never closed", page)
                .noneMatch(line -> line.strip().startsWith("```"));
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void linksLeadToFilesAndHeadings(Page page) {
        assertThat(page.links().stream().filter(link -> !resolves(page, link)))
                .as("%s: broken links", page)
                .isEmpty();
    }

    @Test
    void theExampleRuns() throws ReflectiveOperationException {
        assertThat(output(Remission.class)).isNotBlank().doesNotContain("NaN");
    }

    private static boolean resolves(Page page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
    }

    /** One compilation serves all the pages, since a compiler is slow to start. */
    private static Stream<DynamicTest> snippets(Language language, Path folder) throws IOException {
        List<Page> pages = Page.chosen().stream()
                .filter(page -> !language.snippets(page).isEmpty())
                .toList();
        List<Path> sources = new ArrayList<>();
        for (Page page : pages) {
            sources.add(language.write(page, folder));
        }
        if (!sources.isEmpty()) {
            assertThat(language.errors(sources, folder)).isEmpty();
        }
        return pages.stream().map(page -> dynamicTest(page.toString(), () -> run(page, language, folder)));
    }

    private static void run(Page page, Language language, Path folder) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            String[] outputs =
                    output(loader.loadClass(Language.className(page))).split(Language.BLOCK_END, -1);
            List<Page.Block> blocks = language.snippets(page);
            assertSoftly(softly -> {
                for (int i = 0; i < blocks.size(); i++) {
                    Page.Block block = blocks.get(i);
                    if (block.output() != null) {
                        softly.assertThat(outputs[i].strip())
                                .as("%s:%d", page, block.line())
                                .isEqualToNormalizingNewlines(block.output().strip());
                    }
                }
            });
        }
    }

    private static String output(Class<?> program) throws ReflectiveOperationException {
        PrintStream original = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true, UTF_8));
        try {
            program.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        return captured.toString(UTF_8);
    }
}
