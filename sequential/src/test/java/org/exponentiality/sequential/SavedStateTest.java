package org.exponentiality.sequential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.exponentiality.sequential.SprtTest.refused;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SavedStateTest {
    private static final Map<String, String> VERSION_1 = Reference.rows("saved-v1.tsv").stream()
            .collect(Collectors.toMap(row -> row.text("name"), row -> row.text("text")));

    private static final Sprt SCALE =
            Sprt.forScale(LifeModel.gamma(3)).testing(25).against(30).withBeta(0.1);
    private static final MtbfPlan MTBF =
            MtbfPlan.testing(2000).against(1000).withAlpha(0.1).withBeta(0.1);

    @Test
    void versionOneOfSprtOpens() {
        opens("scale", SCALE, 61.5, 104);
        opens(
                "mean-life",
                Sprt.forScale(LifeModel.weibull(2))
                        .testingMeanLife(100)
                        .against(150)
                        .calibrated()
                        .truncatedAt(40),
                400);
        opens(
                "shape",
                Sprt.forShape(LifeTransform.burr(1.5))
                        .withKnownScale(2)
                        .testing(1)
                        .against(3)
                        .truncatedAt(6)
                        .calibrated(),
                0.1);
        opens(
                "custom",
                Sprt.forShape(LifeTransform.of("my g=é", 0, Math::expm1))
                        .testing(5)
                        .against(7),
                1,
                2);
        opens("maxwell", Sprt.forScale(LifeModel.maxwell()).testing(1).against(2));
        opens("log-normal", Sprt.forScale(LifeModel.logNormal(3)).testing(1).against(2));
        opens("pareto", Sprt.forScale(LifeModel.pareto(2)).testing(1).against(2));
    }

    private static void opens(String name, Sprt plan, double... lifetimes) {
        SprtRun replayed = plan.start();
        for (double lifetime : lifetimes) {
            replayed = replayed.observe(lifetime);
        }
        SprtRun resumed = plan.resume(VERSION_1.get(name));
        assertThat(resumed.getSampleSize()).isEqualTo(lifetimes.length);
        assertThat(resumed.getDecision()).isEqualTo(replayed.getDecision());
        if (resumed.getDecision() == Decision.CONTINUE) {
            resumed = resumed.observe(2.5);
            replayed = replayed.observe(2.5);
        }
        assertThat(resumed.getLogLikelihoodRatio()).isCloseTo(replayed.getLogLikelihoodRatio(), within(1e-12));
    }

    @Test
    void versionOneOfMtbfOpens() {
        MtbfPlan table = MTBF.withTable(List.of(
                MtbfRow.of(0).acceptingFrom(2.67).scaledBy(1000),
                MtbfRow.of(1).rejectingUpTo(0.36).acceptingFrom(4.32).scaledBy(1000)));
        Map.of(
                        "mtbf-truncated",
                                MTBF.truncated().start().failureAt(1250).advanceTo(3000),
                        "mtbf-calibrated",
                                MTBF.truncatedAtTime(30_000)
                                        .calibrated()
                                        .truncatedAtFailures(12)
                                        .start()
                                        .failureAt(10),
                        "mtbf-table", table.start().failureAt(100))
                .forEach((name, run) -> {
                    assertThat(run.getPlan().resume(VERSION_1.get(name))).isEqualTo(run);
                    assertThat(run.save()).isEqualTo(VERSION_1.get(name));
                    MtbfEstimate estimate =
                            run.getPlan().resume(VERSION_1.get(name)).estimate();
                    // One failure, which no plan could have stopped before.
                    assertThat(estimate.upperBound(0.9)).isCloseTo(-run.getTotalTime() / Math.log(0.9), within(1e-6));
                });
    }

    @Test
    void aDecisionThatAWronglyCalibratedPlanMadeIsTakenBack() {
        Sprt plan = Sprt.forShape(LifeTransform.identity())
                .testing(1.5)
                .against(3)
                .withAlpha(1e-9)
                .calibrated();
        assertThat(VERSION_1.get("miscalibrated")).contains("decision=accept");
        opens("miscalibrated", plan, 1, 2);
    }

    @Test
    void everyChangedOrMissingCharacterIsNoticed() {
        String text = VERSION_1.get("scale");
        for (int i = 0; i < text.length(); i++) {
            String cut = text.substring(0, i);
            String changed = cut + (char) (text.charAt(i) ^ 1) + text.substring(i + 1);
            assertThatIllegalArgumentException().isThrownBy(() -> SCALE.resume(cut));
            assertThatIllegalArgumentException().isThrownBy(() -> SCALE.resume(changed));
        }
        refused(() -> SCALE.resume(text.replace("n=2", "n=3")), "damaged", "checksum");
        refused(() -> SCALE.resume(text.replace("sprt/1", "sprt/2")), "version 2", "later release");
        refused(() -> SCALE.resume(edited(text, "decision=continue", "decision=accept")), "damaged");
        refused(() -> SCALE.resume(edited(text, "n=2", "n=-2")), "damaged");
    }

    @Test
    void wrappedLinesAreHarmless() {
        String text = VERSION_1.get("scale");
        assertThat(SCALE.resume("\uFEFF" + text.replace(" llr", "\r\n  llr") + "\n"))
                .isEqualTo(SCALE.resume(text));
    }

    @Test
    void anotherPlansRunIsRefused() {
        String text = VERSION_1.get("scale");
        refused(() -> SCALE.withBeta(0.05).resume(text), "another plan", "beta=0.1", "beta=0.05");
        refused(() -> SCALE.calibrated().resume(text), "bounds=wald");
        refused(() -> SCALE.truncatedAt(50).resume(text), "max=50");
        refused(() -> MTBF.resume(text), "mtbf/");
        refused(() -> MTBF.resume(VERSION_1.get("mtbf-truncated")), "maxr=fixed");
        refused(() -> MTBF.withTable(MTBF.table(1)).resume(VERSION_1.get("mtbf-table")), "another plan");
    }

    @Test
    void noiseInBoundariesOrHypothesesChangesNoDecision() {
        Sprt plan = SCALE.calibrated();
        String text = plan.start().save();
        double boundary = plan.getRejectionBoundary();
        String justOver = edited(text, "n=0 llr=0", "n=9 llr=" + (boundary + 1e-6));
        String justUnder = edited(edited(text, "n=0 llr=0", "n=9 llr=" + (boundary - 1e-6)), "continue", "reject");
        assertThat(plan.resume(justOver).getDecision()).isEqualTo(Decision.CONTINUE);
        assertThat(plan.resume(justUnder).getDecision()).isEqualTo(Decision.REJECT_NULL);
        assertThat(plan.resume(edited(text, "h0=25", "h0=25.000000000000004"))).isEqualTo(plan.start());
    }

    @Test
    void overflowedRatioIsSaved() {
        SprtRun run = Sprt.forScale(LifeModel.weibull(3))
                .testing(1)
                .against(2)
                .start()
                .observe(1e200);
        assertThat(run.getPlan().resume(run.save()).getDecision()).isEqualTo(Decision.REJECT_NULL);
    }

    private static String edited(String text, String from, String to) {
        String body = text.substring(0, text.indexOf(" crc=")).replace(from, to);
        return body + " crc=" + SavedState.checksum(body.getBytes(UTF_8));
    }
}
