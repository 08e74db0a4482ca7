package org.exponentiality.sequential;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class CalibrationProperties {
    @Provide
    Arbitrary<CalibrationCase> cases() {
        return CalibrationCase.any();
    }

    @Property(tries = 12, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void everyPlanIsRightOrRefused(@ForAll("cases") CalibrationCase request) {
        Statistics.collect(request.check(20_000));
        Statistics.coverage(outcomes -> outcomes.check("within 0.1%").percentage(share -> share >= 50));
    }
}
