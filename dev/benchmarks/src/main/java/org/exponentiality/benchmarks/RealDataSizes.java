package org.exponentiality.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.Sample;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;

/**
 * Measures how often exponential data of each {@link DataForm} are rejected at the 5% level. Arguments: the number of
 * samples, the draws per p-value on rounded data, and optionally the forms.
 */
public final class RealDataSizes {
    private static final List<TestMethod> METHODS =
            List.of("gini", "greenwood", "anderson-darling", "spacings-cvm").stream()
                    .map(TestMethods::named)
                    .toList();

    private RealDataSizes() {}

    public static void main(String[] args) {
        int samples = Integer.parseInt(args[0]);
        Calibration rounded = Calibration.monteCarlo(Integer.parseInt(args[1]));
        List<DataForm> forms = args.length == 2
                ? List.of(DataForm.values())
                : Arrays.stream(args).skip(2).map(DataForm::valueOf).toList();
        System.out.println(
                "Percent rejected by " + METHODS.stream().map(TestMethod::getId).toList());
        System.out.println("| form | n = 20 | n = 100 | n = 800 |");
        for (DataForm form : forms) {
            System.out.println(IntStream.of(20, 100, 800)
                    .mapToObj(n -> sizes(form, n, samples, rounded))
                    .collect(Collectors.joining(" | ", "| " + form.label + " | ", " |")));
        }
    }

    private static String sizes(DataForm form, int n, int samples, Calibration rounded) {
        AtomicIntegerArray rejected = new AtomicIntegerArray(METHODS.size());
        IntStream.range(0, samples).parallel().forEach(replicate -> {
            SplittableRandom random = new SplittableRandom(((long) n << 32) + replicate).split();
            Sample sample = Stream.generate(() -> form.draw(n, random))
                    .filter(drawn -> drawn.getFailureTimes().length >= 3)
                    .findFirst()
                    .orElseThrow();
            Exponentiality test = Exponentiality.of(sample).withParallelism(1);
            if (sample.getRoundingUnit() != null) {
                test = test.calibratedBy(rounded).withSeed(replicate);
            }
            for (int m = 0; m < METHODS.size(); m++) {
                if (test.using(METHODS.get(m)).rejectsAt(0.05)) {
                    rejected.incrementAndGet(m);
                }
            }
        });
        return IntStream.range(0, METHODS.size())
                .mapToObj(m -> String.format(Locale.ROOT, "%.1f", 100.0 * rejected.get(m) / samples))
                .collect(Collectors.joining(" "));
    }
}
