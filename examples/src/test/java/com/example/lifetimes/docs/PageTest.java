package com.example.lifetimes.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A fault in reading a page would let wrong docs pass. */
class PageTest {
    private static final Page PAGE = new Page(Path.of("page.md"), """
            # The `usingAll()` battery: p & q
            ```java
            first
            ```
            ```java
            second [not](a-link.md)
            ```

            ```kotlin
            # no heading
            ```
            ```text
            shown
            ```
            ## Limits
            See [this](other.md#top), `x[0](y)` and [that](https://example.com).
            ```java
            last
            ```
            ## Limits
            ```text
            of nothing
            ```
            """);

    @Test
    void anOutputBelongsToTheLastBlockOfEachLanguageBeforeIt() {
        assertThat(PAGE.blocks())
                .extracting(Page.Block::line, Page.Block::output)
                .containsExactly(tuple(3, null), tuple(6, "shown\n"), tuple(10, "shown\n"), tuple(18, null));
    }

    @Test
    void linksAndHeadingsAreReadFromTheProseAlone() {
        assertThat(PAGE.links()).containsExactly("other.md#top");
        assertThat(PAGE.anchors()).containsExactlyInAnyOrder("the-usingall-battery-p--q", "limits", "limits-1");
    }
}
