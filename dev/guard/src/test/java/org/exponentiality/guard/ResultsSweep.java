package org.exponentiality.guard;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("sweep")
class ResultsSweep {
    @ParameterizedTest
    @MethodSource("org.exponentiality.guard.Release#all")
    void allResultsAreUnchanged(Release release) throws IOException {
        release.assertResultsUnchanged(call -> true);
    }
}
