package org.exponentiality;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.exponentiality.engine.Basis;
import org.exponentiality.engine.Finding;

/** Puts the engine's findings into words. */
final class Wording {
    private static final Remedy AUTOMATIC = Remedy.of("Calibration.automatic");

    private Wording() {}

    static Notice of(Finding finding, TestMethod method) {
        Notice notice = Notice.of(
                finding.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'), parts(finding, method.getId()));
        for (String name : finding.facts().keySet()) {
            notice = notice.withFact(name, finding.fact(name));
        }
        return notice;
    }

    private static List<Object> parts(Finding f, String id) {
        return switch (f.kind()) {
            case NO_SUCH_LAW -> List.of(id, " has no ", asked(f), " calibration. Use ", otherLaws(f), ".");
            case LAW_OUT_OF_REACH ->
                List.of(
                        id + " has no " + asked(f) + " law at the ",
                        f.facts().containsKey("statistic")
                                ? "statistic " + Prose.statistic(f.number("statistic"))
                                : f.fact("probability") + " quantile",
                        ", which is too far out in its tail. Use ",
                        otherLaws(f),
                        ".");
            case TOO_MANY_DRAWS ->
                List.of(
                        f.fact("draws") + " draws of this sample would take too long; ask for at most " + f.fact("most")
                                + ", or use ",
                        AUTOMATIC,
                        ".");
        };
    }

    private static Calibration asked(Finding finding) {
        return Calibration.of(Basis.valueOf(finding.fact("asked").toString()), 0);
    }

    private static List<Object> otherLaws(Finding finding) {
        List<Remedy> laws = new ArrayList<>(List.of(AUTOMATIC));
        for (String name :
                Splitter.on(',').omitEmptyStrings().split(finding.fact("others").toString())) {
            laws.add(Calibration.remedy(Basis.valueOf(name)));
        }
        return Prose.either(laws);
    }
}
