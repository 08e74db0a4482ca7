package org.exponentiality.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exponentiality.io.DataFile;

/** Prints the time to read files of 10^5 and of 10^6 rows, and the heap that the reading then holds. */
public final class LargeFiles {
    private static final int RUNS = 3;

    private LargeFiles() {}

    /** Prints a table in Markdown. */
    public static void main(String[] args) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        System.out.println("| File | CPU ms at 10^5 rows | at 10^6 | MB at 10^5 | at 10^6 |");
        print(
                "Times and statuses",
                "hours,status",
                i -> random.nextInt(1, 99_999) / 10.0 + (i % 3 == 0 ? ",S" : ",F"),
                DataFile::read);
        print("Intervals", "lower,upper", i -> random.nextInt(100) + "," + random.nextInt(100, 200), DataFile::read);
        print(
                "Timestamps",
                "time",
                i -> Instant.ofEpochSecond(1_700_000_000L + 60L * i + random.nextInt(60))
                        .toString(),
                DataFile::read);
        print(
                "Groups of ten",
                "lot,hours",
                i -> "L" + i / 10 + "," + random.nextInt(1, 9999),
                file -> file.readGroups("lot"));
    }

    private static void print(String name, String header, IntFunction<String> row, Function<DataFile, Object> read)
            throws IOException {
        double[] millis = {Double.MAX_VALUE, Double.MAX_VALUE};
        double[] megabytes = new double[2];
        Path path = Files.createTempFile("rows", ".csv");
        for (int size = 1; size >= 0; size--) {
            Stream<String> lines = Stream.concat(
                    Stream.of(header),
                    IntStream.range(0, size == 0 ? 100_000 : 1_000_000).mapToObj(row));
            Files.write(path, lines.toList());
            for (int run = 0; run < RUNS; run++) {
                Cost cost = measure(() -> read.apply(DataFile.at(path)));
                millis[size] = Math.min(millis[size], cost.millis());
                megabytes[size] = cost.megabytes();
            }
        }
        Files.delete(path);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.0f | %.1f | %.1f |%n",
                name,
                millis[0],
                millis[1],
                megabytes[0],
                megabytes[1]);
    }

    private record Cost(double millis, double megabytes) {}

    private static Cost measure(Supplier<Object> read) {
        double before = heldMegabytes();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Object result = read.get();
        try {
            long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
            return new Cost(nanos / 1e6, heldMegabytes() - before);
        } finally {
            Reference.reachabilityFence(result);
        }
    }

    private static double heldMegabytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }
}
