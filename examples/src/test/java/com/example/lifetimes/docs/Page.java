package com.example.lifetimes.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page. */
record Page(Path file, String text) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^(?:<!-- from (\\S+) -->\\n)?```(\\w*)\\n(.*?)^```$");

    /**
     * A fenced block, whose code starts on that line of the page. The source is the file that it quotes, and the output
     * what it must print; either may be null.
     */
    record Block(String language, int line, String code, String source, String output) {}

    /** Returns the pages whose path contains a match of the property "docs", or all. */
    static List<Page> chosen() throws IOException {
        Pattern wanted = Pattern.compile(System.getProperty("docs", ""));
        try (Stream<Path> top = Files.list(Path.of(""));
                Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.of(top, docs, Stream.of(Path.of("examples/data/README.md")))
                    .flatMap(files -> files)
                    .filter(file -> file.toString().endsWith(".md")
                            && wanted.matcher(file.toString()).find())
                    .sorted()
                    .map(Page::read)
                    .toList();
        }
    }

    static Page read(Path file) {
        try {
            return new Page(file, Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A newcomer pastes these pages' snippets, so they show every import. */
    boolean showsItsImports() {
        return file.startsWith("docs/guide") || file.equals(Path.of("README.md"));
    }

    /** A text block is the output of the blocks that run up to it with no prose between, one of each language. */
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        Map<String, Integer> awaiting = new HashMap<>();
        int end = 0;
        for (Matcher fence = FENCE.matcher(text); fence.find(); end = fence.end()) {
            if (!text.substring(end, fence.start()).isBlank()) {
                awaiting.clear();
            }
            if (fence.group(2).equals("text")) {
                for (int index : awaiting.values()) {
                    Block code = blocks.get(index);
                    blocks.set(index, new Block(code.language, code.line, code.code, code.source, fence.group(3)));
                }
                awaiting.clear();
            } else {
                awaiting.put(fence.group(2), blocks.size());
                int line = (int) text.substring(0, fence.start(3)).lines().count() + 1;
                blocks.add(new Block(fence.group(2), line, fence.group(3), fence.group(1), null));
            }
        }
        return blocks;
    }

    List<Block> snippets(String language) {
        return blocks().stream()
                .filter(block -> block.language().equals(language) && block.source() == null)
                .toList();
    }

    /** Returns the targets of the links that stay in the project. */
    List<String> links() {
        return Pattern.compile("(?m)\\]\\(([^)\\s]+)[^)]*\\)|^\\[[^\\]]+\\]: (\\S+)")
                .matcher(prose().replaceAll("`[^`\\n]*`", ""))
                .results()
                .map(link -> link.group(link.group(1) != null ? 1 : 2))
                .filter(target -> !target.matches("[a-z]+:.*"))
                .toList();
    }

    /** Returns the anchors that GitHub makes of the headings. */
    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        Pattern.compile("(?m)^#+ (.*)").matcher(prose()).results().forEach(heading -> {
            String slug = heading.group(1)
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\]\\([^)]*\\)|[^\\p{L}\\p{M}\\p{Nd}_ -]", "")
                    .replace(' ', '-');
            int repeats = 0;
            while (!anchors.add(repeats == 0 ? slug : slug + "-" + repeats)) {
                repeats++;
            }
        });
        return anchors;
    }

    String prose() {
        return FENCE.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
