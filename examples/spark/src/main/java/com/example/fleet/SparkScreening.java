package com.example.fleet;

import static org.apache.spark.sql.functions.expr;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.exponentiality.Alternative;
import org.exponentiality.Exponentiality;
import org.exponentiality.FalseDiscoveries;
import org.exponentiality.Notice;
import org.exponentiality.Observation;
import org.exponentiality.Sample;
import org.exponentiality.SampleBuilder;
import org.exponentiality.TestResult;
import org.jspecify.annotations.Nullable;

/**
 * Finds the machines that wear out, in a table with the columns machine, hours and failed. The executors test each
 * machine, and the driver adjusts the p-values, which are all that it gathers.
 */
public final class SparkScreening {
    private static final double FALSE_DISCOVERY_RATE = 0.05;

    /**
     * What was found of one machine.
     *
     * @param pValue NaN if it could not be tested
     * @param remarks the codes of its notices, or why it could not be tested
     */
    public record Machine(@Nullable String name, double pValue, double adjustedPValue, List<String> remarks)
            implements Serializable {
        boolean isTested() {
            return !Double.isNaN(pValue);
        }
    }

    private SparkScreening() {}

    /** Prints the discoveries in a CSV file, and the machines that could not be tested. */
    public static void main(String[] args) {
        if (args.length != 1) {
            throw new IllegalArgumentException("Name one CSV file, with the columns machine, hours and failed.");
        }
        SparkSession spark = session();
        try {
            for (Machine machine : screen(spark.read().option("header", true).csv(args[0]))) {
                if (!machine.isTested() || machine.adjustedPValue() <= FALSE_DISCOVERY_RATE) {
                    System.out.println(machine);
                }
            }
        } finally {
            spark.stop();
        }
    }

    /** Unless spark-submit names a cluster, the job runs in this process, and no other host can reach it. */
    static SparkSession session() {
        SparkConf conf = new SparkConf().setAppName("screening").setIfMissing("spark.master", "local[*]");
        if (conf.get("spark.master").startsWith("local")) {
            conf.set("spark.driver.bindAddress", "127.0.0.1")
                    .set("spark.driver.host", "127.0.0.1")
                    .set("spark.ui.enabled", "false");
        }
        return SparkSession.builder().config(conf).getOrCreate();
    }

    /** Returns every machine from the smallest p-value up, and last those that could not be tested. */
    public static List<Machine> screen(Dataset<Row> table) {
        List<Machine> machines = table.groupBy(expr("cast(machine AS string)"))
                .agg(expr("collect_list(struct(try_cast(hours AS double), try_cast(failed AS boolean)))"))
                .toJavaRDD()
                .map(group -> test(group.getString(0), group.getList(1)))
                .collect();
        Iterator<Double> adjusted = FalseDiscoveries.adjust(machines.stream()
                        .filter(Machine::isTested)
                        .map(Machine::pValue)
                        .toList())
                .iterator();
        List<Machine> ranked = new ArrayList<>();
        for (Machine machine : machines) {
            ranked.add(
                    machine.isTested()
                            ? new Machine(machine.name(), machine.pValue(), adjusted.next(), machine.remarks())
                            : machine);
        }
        ranked.sort(Comparator.comparingDouble(Machine::pValue));
        return ranked;
    }

    private static Machine test(@Nullable String name, List<Row> rows) {
        try {
            TestResult result = Exponentiality.of(sample(rows))
                    .against(Alternative.IFR)
                    .withParallelism(1) // Spark has a task on each core already
                    .usingRecommended();
            List<String> codes =
                    result.getNotices().stream().map(Notice::getCode).toList();
            return new Machine(name, result.getPValue(), Double.NaN, codes);
        } catch (IllegalArgumentException refusal) {
            return new Machine(name, Double.NaN, Double.NaN, List.of(String.valueOf(refusal.getMessage())));
        }
    }

    private static Sample sample(List<Row> rows) {
        SampleBuilder sample = Sample.builder();
        for (Row row : rows) {
            if (row.anyNull()) {
                throw new IllegalArgumentException("A row's hours or status is missing or unreadable.");
            }
            double hours = row.getDouble(0);
            sample.add(row.getBoolean(1) ? Observation.failedAt(hours) : Observation.survivedTo(hours));
        }
        return sample.build();
    }
}
