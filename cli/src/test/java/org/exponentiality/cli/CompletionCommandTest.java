package org.exponentiality.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionCommandTest {
    @Test
    void theScriptKnowsCommandsFlagsAndValues(@TempDir Path folder) {
        String script = Run.of("completion").out();
        assertThat(script).startsWith("#!").contains("sequential", "--rounded-up-to", "HNBUE");

        Path file = folder.resolve("script");
        assertThat(Run.of("", List.of("completion", file.toString())).out()).isEmpty();
        assertThat(file).content().isEqualToNormalizingNewlines(script);
        Run.of("", List.of("completion", folder.toString())).assertRefused(Main.REFUSED, "cannot write");
    }
}
