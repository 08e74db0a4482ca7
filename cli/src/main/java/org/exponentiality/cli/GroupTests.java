package org.exponentiality.cli;

import static org.exponentiality.cli.UsageException.require;

import java.util.List;
import java.util.Objects;
import org.exponentiality.Screening;
import org.exponentiality.ScreeningResult;
import org.exponentiality.TestMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Tests each group of a file, at the false discovery rate that the user asks for. */
final class GroupTests {
    private static final double USUAL_RATE = 0.05;

    @Option(
            names = {"--false-discovery-rate", "--fdr"},
            paramLabel = "RATE",
            description = "With --by: the average share of the groups found that may be exponential. Default: "
                    + USUAL_RATE + ".")
    private @Nullable Double rate;

    /** Checks the option before a long file is read. */
    void check(boolean grouped) {
        if (rate != null) {
            require(grouped, "--false-discovery-rate is for many groups; name their column with --by");
            require(rate > 0 && rate < 1, "--false-discovery-rate must be between 0 and 1, such as 0.05");
        }
    }

    /** Runs the named methods or, if there are none, those that the library chooses. */
    Screened run(Screening<String> groups, TestOptions test, List<TestMethod> methods, Terminal terminal) {
        try (ProgressBar bar = new ProgressBar(terminal)) {
            Screening<String> request = groups.against(test.alternative)
                    .calibratedBy(test.calibration)
                    .withProgress(bar::show);
            request = test.seed == null ? request : request.withSeed(test.seed);
            ScreeningResult<String> result = switch (methods.size()) {
                case 0 -> test.isAll() ? request.usingAll() : request.usingRecommended();
                case 1 -> request.using(methods.get(0));
                default -> request.usingAll(methods);
            };
            return new Screened(result, Objects.requireNonNullElse(rate, USUAL_RATE));
        }
    }
}
