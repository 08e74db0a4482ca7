package org.exponentiality.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.exponentiality.Alternative;
import org.exponentiality.BatteryResult;
import org.exponentiality.Calibration;
import org.exponentiality.Exponentiality;
import org.exponentiality.TestMethod;
import org.exponentiality.TestMethods;
import org.exponentiality.TestResult;

/** Calls on each kind of data, and their answers. */
final class Results {
    static final String FEW_DRAWS = "draws:199";
    static final String REFUSED = "refused";

    /** The method is an id, "recommended" or "all". */
    record Call(String data, String method, Alternative alternative, String calibration) {
        /** Returns the statistic (a battery's is the sum of its members'), the log of p and the law; or a refusal. */
        List<String> answer() {
            Exponentiality test = Exponentiality.of(Objects.requireNonNull(Samples.BY_NAME.get(data)))
                    .against(alternative)
                    .calibratedBy(parse(calibration));
            try {
                return switch (method) {
                    case "all" -> describe(test.usingAll());
                    case "recommended" -> describe(test.usingRecommended());
                    default -> describe(test.using(TestMethods.named(method)));
                };
            } catch (IllegalArgumentException e) {
                return List.of(REFUSED, REFUSED, REFUSED);
            }
        }

        @Override
        public String toString() {
            return String.join("\t", data, method, alternative.name(), calibration);
        }
    }

    private Results() {}

    static List<Call> calls() {
        List<String> ids = Stream.concat(
                        TestMethods.available().stream().map(TestMethod::getId),
                        Stream.of("power:3", "power:-0.25", "lorenz:0.3"))
                .distinct()
                .toList();
        List<Call> calls = new ArrayList<>();
        int turn = 0;
        for (String data : Samples.BY_NAME.keySet()) {
            List<String> calibrations = new ArrayList<>(List.of(FEW_DRAWS, "automatic"));
            if (List.of("complete", "censored-type-2", "censored-random").contains(data)) {
                calibrations.addAll(List.of("exact", "saddlepoint", "lugannani-rice", "asymptotic"));
            }
            turn++;
            for (String calibration : calibrations) {
                for (String id : ids) {
                    List<Alternative> served = Stream.of(Alternative.values())
                            .filter(TestMethods.named(id).getDetection()::serves)
                            .toList();
                    // Every other sample takes the first, which is ANY where the method serves it.
                    calls.add(new Call(data, id, served.get(turn % 2 == 1 ? 0 : turn % served.size()), calibration));
                }
                for (Alternative alternative : List.of(Alternative.ANY, Alternative.IFR, Alternative.DFR)) {
                    calls.add(new Call(data, "recommended", alternative, calibration));
                    calls.add(new Call(data, "all", alternative, calibration));
                }
            }
        }
        return calls;
    }

    private static Calibration parse(String name) {
        return switch (name) {
            case "automatic" -> Calibration.automatic();
            case "exact" -> Calibration.exact();
            case "saddlepoint" -> Calibration.saddlepoint();
            case "lugannani-rice" -> Calibration.lugannaniRice();
            case "asymptotic" -> Calibration.asymptotic();
            default -> Calibration.monteCarlo(Integer.parseInt(name.replace("draws:", "")));
        };
    }

    private static List<String> describe(TestResult result) {
        Calibration law = result.getCalibration();
        return List.of(
                number(result.getStatistic()),
                number(result.getLogPValue()),
                law.getDraws() > 0 ? "draws:" + law.getDraws() : law.getKind().name());
    }

    private static List<String> describe(BatteryResult battery) {
        List<TestResult> members = battery.getResults();
        return List.of(
                number(members.stream().mapToDouble(TestResult::getStatistic).sum()),
                number(battery.getLogPValue()),
                "members:" + members.size());
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.10g", value);
    }
}
