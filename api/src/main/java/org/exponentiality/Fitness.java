package org.exponentiality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Which installed methods fit an alternative and a sample, and the refusal of one that does not. */
final class Fitness {
    private static final int NAMES_SHOWN = 8;
    // Against every alternative, one of our own methods ranks itself this high.
    private static final int USUAL_RANK = 90;
    private static final Map<Alternative, Ranking> RANKINGS = new ConcurrentHashMap<>();

    /** The installed methods that serve an alternative, best first, and those among them that recommend themselves. */
    private record Ranking(List<TestMethod> serving, List<TestMethod> ranked) {}

    private Fitness() {}

    static void checkAlternative(TestMethod method, Alternative alternative) {
        if (method.getDetection().serves(alternative)) {
            return;
        }
        String served = Arrays.stream(Alternative.values())
                .filter(method.getDetection()::serves)
                .map(Alternative::name)
                .collect(Collectors.joining(", "));
        List<TestMethod> others = ranking(alternative).serving;
        String remedy = others.isEmpty()
                ? noneInstalled(alternative)
                : "Installed methods for " + alternative + " include "
                        + others.stream()
                                .limit(NAMES_SHOWN)
                                .map(TestMethod::getId)
                                .collect(Collectors.joining(", "))
                        + ".";
        throw new IllegalArgumentException(
                method.getId() + " cannot test against " + alternative + "; it serves " + served + ". " + remedy);
    }

    /** Returns the installed methods that recommend themselves, best first; failing that, all that serve. */
    static List<TestMethod> recommended(Alternative alternative) {
        Ranking ranking = ranking(alternative);
        if (ranking.serving.isEmpty()) {
            throw new IllegalArgumentException(noneInstalled(alternative));
        }
        return ranking.ranked.isEmpty() ? ranking.serving : ranking.ranked;
    }

    /**
     * Returns those that fit the sample's size, and adds a notice if the usual one is not installed. If none fits, the
     * best is returned alone, and will say what it needs.
     */
    static List<TestMethod> recommended(Alternative alternative, Sample sample, List<Notice> notices) {
        int size = sample.recording.rows().failures() - (sample.isLocationUnknown() ? 1 : 0);
        List<TestMethod> all = recommended(alternative);
        List<TestMethod> fitting = fitting(all, size);
        fitting = fitting.isEmpty() ? fitting(ranking(alternative).serving, size) : fitting;
        if (all.get(0).rank(alternative) < USUAL_RANK) {
            String module = usualModule(alternative);
            notices.add(Notice.of(
                            Notice.STAND_IN,
                            "The test that we recommend against " + alternative + " is not installed, so a stand-in was"
                                    + " used, which may have far less power. Add the dependency " + module + ".")
                    .withFact("dependency", module));
        }
        return fitting.isEmpty() ? all.subList(0, 1) : fitting;
    }

    private static List<TestMethod> fitting(List<TestMethod> methods, int size) {
        for (TestMethod method : methods) {
            if (!fits(method, size)) {
                return methods.stream().filter(other -> fits(other, size)).toList();
            }
        }
        return methods;
    }

    private static boolean fits(TestMethod method, int size) {
        return method.getMinimumSize() <= size && size <= method.getMaximumSize();
    }

    private static Ranking ranking(Alternative alternative) {
        Ranking known = RANKINGS.get(alternative);
        if (known != null) {
            return known;
        }
        List<TestMethod> serving = TestMethods.available().stream()
                .filter(method -> method.getDetection().serves(alternative))
                .sorted(Comparator.comparingInt(method -> -method.rank(alternative)))
                .toList();
        Ranking ranking = new Ranking(
                serving,
                serving.stream().filter(method -> method.rank(alternative) > 0).toList());
        RANKINGS.put(alternative, ranking);
        return ranking;
    }

    private static String noneInstalled(Alternative alternative) {
        String module =
                alternative == Alternative.LM_CLASS ? usualModule(Alternative.M_CLASS) : usualModule(alternative);
        return "No installed method tests against " + alternative + ". Add the dependency " + module + ".";
    }

    private static String usualModule(Alternative alternative) {
        return "org.exponentiality:exponentiality-tests-" + (alternative == Alternative.M_CLASS ? "mgf" : "classical");
    }
}
