package org.exponentiality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ScreeningTest {
    private static final Calibration QUICK = Calibration.monteCarlo(199);
    private static final List<Shapes> BATTERY = List.of(Shapes.GINI, Shapes.LOGS);

    private static Sample weibull(double shape, int seed) {
        return Sample.of(Arrays.stream(Shapes.exponential(12, seed))
                .map(x -> 100 * Math.pow(x, 1 / shape))
                .toArray());
    }

    /** Complete, censored and rounded groups in turn, from the last name to the first. Every fifth is worn. */
    private static Map<Integer, Sample> fleet(int groups) {
        Map<Integer, Sample> fleet = new LinkedHashMap<>();
        for (int i = groups - 1; i >= 0; i--) {
            Sample sample = weibull(i % 5 == 0 ? 6 : 1, i);
            fleet.put(
                    i,
                    i % 3 == 0 ? sample : i % 3 == 1 ? sample.withSurvivors(List.of(40, 110)) : sample.roundedUpTo(15));
        }
        return fleet;
    }

    /** Screens the numbers from 0, with a step before each is tested. */
    private static Screening<Integer> numbers(int groups, Runnable step) {
        Sample sample = weibull(1, 1);
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        for (int i = 0; i < groups; i++) {
            numbers.put(i, i);
        }
        return Exponentiality.ofGroups(numbers, i -> {
            step.run();
            return sample;
        });
    }

    @AfterEach
    void noThreadIsLeft() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("exponentiality"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 30})
    void eachGroupGetsTheResultOfItsOwnCall(int groups) {
        Map<Integer, Sample> fleet = fleet(groups);
        Screening<Integer> screening = Exponentiality.ofGroups(fleet)
                .against(Alternative.IFR)
                .calibratedBy(QUICK)
                .withSeed(5);
        ScreeningResult<Integer> singles = screening.using(Shapes.GINI);
        ScreeningResult<Integer> batteries = screening.usingAll(BATTERY);
        assertThat(singles.getResults().keySet()).containsExactlyElementsOf(fleet.keySet());
        assertThat(singles.getBatteries()).isEmpty();
        fleet.forEach((name, sample) -> {
            Exponentiality alone = Exponentiality.of(sample)
                    .against(Alternative.IFR)
                    .calibratedBy(QUICK)
                    .withSeed(5);
            assertThat(singles.getResults().get(name)).isEqualTo(alone.using(Shapes.GINI));
            BatteryResult battery = alone.usingAll(BATTERY);
            assertThat(batteries.getBatteries().get(name)).isEqualTo(battery);
            assertThat(batteries.getResults().get(name).getPValue()).isEqualTo(battery.getPValue());
            assertThat(batteries.getResults().get(name).getConclusion()).isEqualTo(battery.getConclusion());
        });
    }

    @Test
    void theAnswerIsTheSameOnAnyNumberOfThreads() {
        Screening<Integer> screening = Exponentiality.ofGroups(fleet(90)).calibratedBy(QUICK);
        ScreeningResult<Integer> one = screening.withParallelism(1).using(Shapes.GINI);
        for (int threads : new int[] {2, 3, 64}) {
            assertThat(screening.withParallelism(threads).using(Shapes.GINI))
                    .isEqualTo(one)
                    .hasSameHashCodeAs(one);
        }
    }

    @Test
    void oneThreadMeansTheCallers() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        numbers(100, () -> used.add(Thread.currentThread())).withParallelism(1).using(Shapes.GINI);
        assertThat(used).containsExactly(Thread.currentThread());
    }

    @Test
    void discoveriesAreThoseOfTheStepUpRuleInOrderOfEvidence() {
        ScreeningResult<Integer> result = Exponentiality.ofGroups(fleet(30))
                .calibratedBy(Calibration.monteCarlo(999))
                .using(Shapes.GINI);
        double[] p = result.getResults().values().stream()
                .mapToDouble(TestResult::getPValue)
                .sorted()
                .toArray();
        for (double rate : new double[] {1e-200, 0.01, 0.05, 0.5}) {
            int last = p.length;
            while (last > 0 && p[last - 1] > rate * last / p.length) {
                last--;
            }
            assertThat(result.discoveriesAt(rate).values().stream()
                            .mapToDouble(TestResult::getPValue)
                            .toArray())
                    .containsExactly(Arrays.copyOf(p, last));
        }
        assertThat(result.discoveriesAt(0.05)).containsKeys(0, 5, 10, 15, 20, 25);
        for (double rate : new double[] {0, 1, 5, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> result.discoveriesAt(rate));
        }
    }

    @Test
    void aBoundThatIsTooLargeForTheFleetIsNoticed() {
        Map<Integer, Sample> fleet = new LinkedHashMap<>();
        for (int i = 0; i < 20; i++) {
            fleet.put(i, weibull(i == 0 ? 20 : 1, i));
        }
        Screening<Integer> screening = Exponentiality.ofGroups(fleet);
        ScreeningResult<Integer> hurried = screening.calibratedBy(QUICK).using(Shapes.GINI);
        assertThat(hurried.discoveriesAt(0.05)).isEmpty();
        Notice notice = hurried.noticesAt(0.05).get(0);
        assertThat(hurried.toString()).contains(notice.getMessage());
        assertThat(notice.getFacts().get("groups"))
                .isEqualTo(hurried.getResults().values().stream()
                        .filter(TestResult::isPValueBound)
                        .count());
        assertThat(notice.getCode()).isEqualTo(ScreeningResult.UNRESOLVED_P_VALUES);
        ScreeningResult<Integer> advised = screening
                .calibratedBy(Calibration.monteCarlo(((Long) notice.getFacts().get("draws")).intValue()))
                .using(Shapes.GINI);
        assertThat(advised.discoveriesAt(0.05)).containsKey(0);
        assertThat(advised.noticesAt(0.05)).isEmpty();
    }

    @Test
    void badGroupsStopNothingAndDoNotCountInTheAdjustment() {
        Map<String, Supplier<Sample>> fleet = new LinkedHashMap<>();
        fleet.put("absent", null);
        fleet.put("converted to null", () -> null);
        fleet.put("few", () -> Sample.of(List.of(3)));
        fleet.put("worn", () -> weibull(6, 1).withNotices(List.of(Notice.of("doubt", "A doubt."))));
        fleet.put("negative", () -> Sample.of(List.of(3, -1, 8, 2)));
        fleet.put("not a number", () -> Sample.of(List.of(3, Double.NaN)));
        fleet.put("broken", () -> thrown(new IllegalStateException("offline")));
        fleet.put("checked", () -> thrown(new IOException("unreadable")));
        fleet.put("cancelled", () -> thrown(new CancellationException("query dropped")));
        fleet.put(null, () -> weibull(1, 2));
        ScreeningResult<String> result =
                Exponentiality.ofGroups(fleet, Supplier::get).using(Shapes.GINI);
        assertThat(result.getResults().keySet()).containsExactly("worn", null);
        assertThat(result.getAdjustedPValues().get("worn"))
                .isEqualTo(2 * result.getResults().get("worn").getPValue());
        Map<String, Notice> refusals = result.getRefusals();
        assertThat(refusals.get("few").getCode()).isEqualTo(Notice.TOO_FEW_FAILURES);
        assertThat(refusals.get("negative").getCode()).isEqualTo(Notice.NEGATIVE_TIME);
        Map.of(
                        "absent",
                        "null",
                        "converted to null",
                        "null",
                        "not a number",
                        "index 1",
                        "broken",
                        "offline",
                        "checked",
                        "unreadable",
                        "cancelled",
                        "query dropped")
                .forEach((name, reason) ->
                        assertThat(refusals.get(name).getMessage()).contains(reason));
        assertThat(result.toString())
                .contains("2 groups tested", "8 groups could not be tested", "worn: p = ", "; see doubt");
    }

    @SuppressWarnings("unchecked") // as Kotlin throws
    private static <E extends Throwable> Sample thrown(Throwable fault) throws E {
        throw (E) fault;
    }

    @Test
    void whatWouldRefuseEveryGroupIsRefusedOnce() {
        Screening<Integer> screening = Exponentiality.ofGroups(fleet(3)).against(Alternative.IFR);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> screening.against(Alternative.NBUE).using(Shapes.LOGS));
        assertThatIllegalArgumentException().isThrownBy(() -> screening.usingAll(List.of()));
        assertThatIllegalArgumentException()
                .isThrownBy(screening::usingRecommended)
                .withMessageContaining("dependency");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 100, 2001})
    void progressRisesToOneOnTheCallersThread(int groups) {
        Thread caller = Thread.currentThread();
        List<Double> shares = new ArrayList<>();
        AtomicInteger begun = new AtomicInteger();
        numbers(groups, begun::incrementAndGet)
                .withProgress(share -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    assertThat(Math.round(share * groups)).isLessThanOrEqualTo(begun.get());
                    shares.add(share);
                })
                .using(Shapes.GINI);
        assertThat(begun).hasValue(groups);
        assertThat(shares).isSorted().doesNotHaveDuplicates().endsWith(1.0).hasSizeLessThan(1002);
    }

    @Test
    void progressIsToldAsTheWorkGoes() {
        List<Double> shares = new ArrayList<>();
        numbers(4, () -> {}).withProgress(shares::add).using(Shapes.GINI);
        assertThat(shares).containsExactly(0.25, 0.5, 0.75, 1.0);
    }

    @Test
    void anErrorOrAListenersFaultEndsTheCall() {
        assertThatThrownBy(() -> numbers(50, () -> thrown(new OutOfMemoryError("made up")))
                        .using(Shapes.GINI))
                .hasMessage("made up");
        assertThatThrownBy(() -> numbers(50, () -> {})
                        .withProgress(share -> thrown(new IllegalStateException("closed")))
                        .using(Shapes.GINI))
                .hasMessage("closed");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 1000})
    void anInterruptEndsTheCallWhileEveryThreadIsBusy(int groups) throws InterruptedException {
        CountDownLatch busy = new CountDownLatch(1);
        assertCancelled(numbers(groups, () -> workUntilInterrupted(busy)), busy);
    }

    @Test
    void anInterruptEndsTheCallWhileTheCallerWaitsForAnotherThread() throws InterruptedException {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        CountDownLatch busy = new CountDownLatch(1);
        CountDownLatch rest = new CountDownLatch(19);
        Screening<Integer> screening = numbers(20, () -> {
            if (Thread.currentThread().getName().startsWith("exponentiality")) {
                workUntilInterrupted(busy);
            }
            Uninterruptibles.awaitUninterruptibly(busy);
            rest.countDown();
        });
        assertCancelled(screening.withParallelism(2), rest);
    }

    private static void workUntilInterrupted(CountDownLatch begun) {
        begun.countDown();
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
    }

    private static void assertCancelled(Screening<Integer> screening, CountDownLatch moment)
            throws InterruptedException {
        CompletableFuture<Boolean> flagStaysSet = new CompletableFuture<>();
        Thread caller = new Thread(() -> {
            try {
                screening.using(Shapes.GINI);
            } catch (CancellationException expected) {
                flagStaysSet.complete(Thread.currentThread().isInterrupted());
            }
        });
        caller.start();
        moment.await();
        caller.interrupt();
        caller.join();
        assertThat(flagStaysSet).isCompletedWithValue(true);
    }

    @Test
    void aResultSurvivesSerialization() throws IOException, ClassNotFoundException {
        Map<Integer, Sample> fleet = fleet(9);
        fleet.put(-1, Sample.of(List.of(3)));
        Screening<Integer> screening = Exponentiality.ofGroups(fleet).calibratedBy(QUICK);
        for (ScreeningResult<Integer> result : List.of(screening.using(Shapes.GINI), screening.usingAll(BATTERY))) {
            Map<Integer, TestResult> results = result.getResults();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(result);
            }
            ScreeningResult<?> copy = (ScreeningResult<?>)
                    new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            assertThat(copy).isEqualTo(result).hasToString(result.toString());
            assertThat(copy.getResults()).isEqualTo(results);
            assertThat(copy.getAdjustedPValues()).isEqualTo(result.getAdjustedPValues());
            assertThat(copy.getRefusals()).hasSize(1).isEqualTo(result.getRefusals());
        }
    }

    @Test
    void theMapIsCopiedAndMayBeEmpty() {
        Map<Integer, Sample> fleet = new LinkedHashMap<>();
        Screening<Integer> screening = Exponentiality.ofGroups(fleet);
        fleet.putAll(fleet(2));
        ScreeningResult<Integer> result = screening.using(Shapes.GINI);
        assertThat(List.of(
                        result.getResults(),
                        result.getRefusals(),
                        result.getAdjustedPValues(),
                        result.discoveriesAt(0.05)))
                .allSatisfy(map -> assertThat(map).isEmpty());
        assertThat(result.toString()).contains("0 groups found");
        assertThat(result).isNotEqualTo(screening.against(Alternative.IFR).using(Shapes.GINI));
    }
}
