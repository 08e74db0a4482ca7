package org.exponentiality.sequential;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;

@Tag("sweep")
class CalibrationSweep {
    @Provide
    Arbitrary<CalibrationCase> cases() {
        return CalibrationCase.any();
    }

    @Property(tries = 200, seed = "2", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void everyPlanIsRightOrRefused(@ForAll("cases") CalibrationCase request) {
        Statistics.collect(request.check(500_000));
    }
}
