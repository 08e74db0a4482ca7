package com.example.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.fleet.SparkScreening.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.spark.sql.SparkSession;
import org.exponentiality.Alternative;
import org.exponentiality.Exponentiality;
import org.exponentiality.Notice;
import org.exponentiality.Observation;
import org.exponentiality.Sample;
import org.exponentiality.SampleBuilder;
import org.exponentiality.ScreeningResult;
import org.exponentiality.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkScreeningIT {
    private final Random random = new Random(1);
    private final Map<String, SampleBuilder> samples = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    private void add(String machine, double hours, boolean failed) {
        samples.computeIfAbsent(machine, name -> Sample.builder())
                .add(failed ? Observation.failedAt(hours) : Observation.survivedTo(hours));
        lines.add(machine + "," + hours + "," + (failed ? 1 : 0));
    }

    @Test
    void theJobEqualsOfGroups(@TempDir Path folder) throws IOException {
        // Every 20th machine wears, every third counts whole hours, and every other has survivors.
        for (int m = 0; m < 200; m++) {
            for (int i = 0; i < 30; i++) {
                double hours = 150 * Math.pow(random.nextExponential(), m % 20 == 0 ? 0.25 : 1);
                add("M" + m, m % 3 == 0 ? Math.ceil(hours) : hours, m % 2 == 0 || i >= 3);
            }
        }
        add("new", 12.5, true);
        lines.addAll(List.of("garbled,3.5,1", "garbled,n/a,1", "garbled,8.25,1", "garbled,20.75,1"));
        Collections.shuffle(lines, random);
        lines.add(0, "machine,hours,failed");
        Path file = Files.write(folder.resolve("machines.csv"), lines);
        ScreeningResult<String> expected = Exponentiality.ofGroups(samples, SampleBuilder::build)
                .against(Alternative.IFR)
                .usingRecommended();

        SparkSession spark = SparkScreening.session();
        List<Machine> machines;
        try {
            machines = SparkScreening.screen(
                    spark.read().option("header", true).csv(file.toString()).repartition(4));
        } finally {
            spark.stop();
        }

        assertThat(machines).hasSize(202);
        assertThat(machines.subList(0, 200)).allSatisfy(machine -> {
            TestResult result = expected.getResults().get(machine.name());
            assertThat(machine.pValue()).isEqualTo(result.getPValue());
            assertThat(machine.adjustedPValue())
                    .isEqualTo(expected.getAdjustedPValues().get(machine.name()));
            assertThat(machine.remarks())
                    .isEqualTo(result.getNotices().stream().map(Notice::getCode).toList())
                    .doesNotContain(Notice.STAND_IN);
        });
        assertThat(expected.discoveriesAt(0.05)).hasSizeGreaterThanOrEqualTo(10);
        assertThat(machines.subList(200, 202))
                .noneMatch(Machine::isTested)
                .flatMap(Machine::remarks)
                .containsExactlyInAnyOrder(
                        expected.getRefusals().get("new").getMessage(),
                        "A row's hours or status is missing or unreadable.");
    }
}
