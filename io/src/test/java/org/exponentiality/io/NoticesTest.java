package org.exponentiality.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exponentiality.io.Inputs.lines;
import static org.exponentiality.io.Inputs.read;
import static org.exponentiality.io.Inputs.steps;

import com.google.common.primitives.Doubles;
import java.io.StringReader;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exponentiality.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time / 1 / 3 / 4 / 8 / 9 / 13 / 14 / 20 | | rising-column | withEventTimes
            time / 20 / 14 / 13 / 9 / 8 / 4 / 3 / 1 | | rising-column | withEventTimes
            time / 1 / 3 / 4 / 8 / 9 / 13 / 2 / 5 / 6 / 7 / 12 | | clock-restarts | withEventTimes
            timestamp / 1 / 3 / 4 / 8 / 9 / 13 / 2 / 5 / 6 / 7 / 12 | | clock-restarts | withSystem("none")
            rig,hours / A,1 / A,3 / A,4 / A,8 / A,9 / B,2 / B,5 / B,6 / B,7 | | clock-restarts | withSystem("rig")
            time,count / 1,2 / 3,3 / 4,5 / 8,6 / 9,8 / 13,9 / 14,12 / 20,13 | | rising-column | withRunningCount("count")
            tbf / 2 / 1 / 4 / 3 / 7 / 5 / 9 / 8 / 14 / 11 / 19 / 17 | | trend-in-order | withGaps
            weeks,cases / 1,40 / 2,22 / 3,9 / 4,5 | withColumn=weeks | unused-column | withCount("cases")
            time,gap / 2024-01-01,111 / 2024-01-03,47 / 2024-01-08,78 | | unused-column | withColumn("gap")
            timestamp,latency / 2024-01-01,111 / 2024-01-03,47 | | unused-column | withColumn("timestamp")
            Date,Time / 2024-01-01,0830 / 2024-01-03,1247 | | unused-column | Date+Time
            Date,Time / 2024-01-01,08:30:00 / 2024-01-03,12:47:00 | withColumn=Time | unused-column | Date+Time
            created,resolved / 2024-01-01,2024-01-02 / 2024-01-05,2024-01-08 | | unused-column | withRestored("resolved")
            at,downtime / 2024-01-01,3 / 2024-01-05,1 | withColumn=at | unused-column | withRestored("downtime")
            start,end / 2024-01-01,2024-01-02 / 2024-01-05,2024-01-08 | | doubtful-value | withRestored("end")
            start,end / 0,10 / 10,25 / 12,30 | withColumn=start | unused-column | withUpper("end")
            W,T / 1,2 / 9,11 / 5,6 / 20,25 / 14,15 / 3,4 / 30,31 / 7,8 / 17,19 / 40,44 | | unused-column | withEntry("W")
            km,defect / 24,leak / 48,leak / 60, / 7,crack / 9,leak / 70, | | unused-column | withSurvived("")
            km,reason / 24,failure / 48,upgrade / 60,sold | | unused-column | withStatus("reason")
            hours,failed,good / 12,3,0 / 25,2,11 | withCount=failed | unused-column | withSurvivorCount("good")
            Month,Failures / Jan 2024,3 / Feb 2024,5 | | doubtful-value | withPeriodCount
            date,n / 2024-01-01,3 / 2024-01-02,5 / 2024-01-05,2 / 2024-01-06,4 | withPeriodCount=n | doubtful-value | count of 0
            year,accidents / 1990,3 / 1991,5 / 1992,2 / 1993,6 | withColumn=accidents | doubtful-value | withPeriodCount("accidents")
            date,total / 2024-01-01,3 / 2024-01-08,5 / 2024-01-15,9 / 2024-01-22,9 | withColumn=total | doubtful-value | withRunningCount("total")
            hours,reason / 24,seal / 60,none / 7,motor | | unused-column | withSurvived(value)
            hours,notes / 24,seal leaked / 60,Removed; not failed / 7,motor | | unused-column | withSurvived(value)
            created,interval / 2024-01-01,5 / 2024-01-03,15 / 2024-01-08,5 | | unused-column | withColumn("created")
            fitted,broke / 2024-01-01,2024-03-02 / 2024-01-05,2024-02-08 | withColumn=broke | unused-column | withSince("fitted")
            press,hours / A,1 / A,3 / A,4 / B,2 / B,5 / C,1 / C,7 / C,8 / D,4 / D,6 / D,9 | withEventTimes | clock-restarts | withSystem("press")
            broke at,now at / 5, / ,40 / 9, | withColumn=1 | skipped-rows | withAsOf("now at")
            installed km,removed km / 100,900 / 4000,4100 / 2500,7000 / 8000,8800 / 6000,6100 / 9000,9900 / 9500,9600 | withColumn=2 & withLifetimes | unused-column | withSince("installed km")
            age at inspection,failed / 24,yes / 60,no / 7,no | | doubtful-value | withLower("none")
            Shipped,1,2,3,4,5 / 500,3,5,9,10,14 / 500,2,6,7,11, / 500,4,6,9,, | | rising-column | totals to date
            id,days / a,5 / b, / c,9 | | skipped-rows | withAsOf
            hours / 5 / x / 9 | skipBadRows | skipped-rows | line 3
            machine,hours / A,5 / B,9 / A,1 | | several-systems | withGroups("machine")
            site,hours / North,5 / north,9 | withGroups=site | letter-case | "north"
            hours,mode / 1,A / 5,a / 9,B | withStatus=mode & withFailed=A | letter-case | "a"
            life / 1:30 / 2:45 | | doubtful-value | minutes and seconds
            serial,hours / A,5 / #B,9 / C,1 | | doubtful-value | Line 3
            hours / 4 / -2 / 7 | | negative-time-in-file | line 3 is -2
            date / 2024-01 / 2024-01 / 2024-03 / 2024-04 / 2024-09 | | doubtful-value | only the month
            date / 2024-01-31 / 2024-02-29 / 2024-02-29 / 2024-06-30 / 2024-07-31 | | doubtful-value | only the month
            date,type / 2024-01-01,PM / 2024-01-03,CM / 2024-01-08,PM / 2024-01-15,PM / 2024-01-19,CM / 2024-01-22,PM / 2024-01-29,PM / 2024-02-05,PM | | unused-column | withStatus("type")
            date,press / 2024-01-01,A / 2024-01-03,A / 2024-01-09,A / 2024-01-10,A / 2024-01-19,A / 2024-01-02,B / 2024-01-04,B / 2024-01-11,B / 2024-01-12,B / 2024-01-25,B | | clock-restarts | withSystem("press")
            Ship month,Shipped,2024-01,2024-02 / 2024-01,100,3,5 / 2024-02,120,,4 | | doubtful-value | month of shipment
            """)
    void eachDoubtNamesTheWayOn(String file, String steps, String code, String advice) {
        assertThat(read(lines(file), steps(steps)).getNotices()).singleElement().satisfies(notice -> {
            assertThat(notice.getCode()).isEqualTo(code);
            assertThat(notice.getMessage()).contains(advice);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            month,failures,operating hours / 2024-01,3,400 / 2024-02,5,520 / 2024-03,2,610 / 2024-04,9,900 | running total
            month,failures,fleet size / 2024-01,3,40 / 2024-02,5,52 / 2024-03,2,61 / 2024-04,9,90 | running total
            hours,failures / 40,4 / 100,1 / 130,7 / 290,2 | withPeriodCount("failures")
            """)
    void countsNeedTheirTimeAtRisk(String file, String advice) {
        assertThat(Inputs.readLog(lines(file)).getNotices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.getMessage()).contains(advice));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            life / 1 / 3 / 4 / 8 / 9 / 13 / 14 / 20 |
            time / 1 / 3 / 4 / 8 / 9 / 13 / 14 / 20 | withLifetimes
            time,state / 1,F / 3,F / 4,S / 8,F / 9,F / 13,F / 14,F / 20,S |
            weeks / 1 / 1 / 1 / 2 / 2 / 3 / 3 / 4 / 5 / 5 / 8 / 11 / 23 |
            week,hours / 1,12 / 2,7 / 3,31 / 4,9 |
            hours,notes / 24,suspension arm broke / 60,none / 7,motor |
            unit,installed,hours,load / A,2024-01-02,120,4 / B,2024-01-09,30,9 / C,2024-02-01,700,2 |
            """)
    void anOrdinaryFileDrawsNone(String file, String steps) {
        Reading reading = read(lines(file), steps(steps));
        assertThat(reading.isLog()).isFalse();
        assertThat(reading.getNotices()).isEmpty();
    }

    @Test
    void aRunningTotalOfUseSettlesIt() {
        String text = lines("hours,failures,total / 400,3,400 / 120,5,520 / 610,2,1130 / 900,9,2030");
        assertThat(Inputs.readLog(text, "withColumn=total", "withPeriodCount=failures", "withFrom=0")
                        .getNotices())
                .isEmpty();
    }

    @Test
    void aStatusInAnyLanguageShowsInTheTimes() {
        SplittableRandom random = new SplittableRandom(2);
        int named = 0;
        int inVain = 0;
        for (int file = 0; file < 100; file++) {
            StringBuilder censored = new StringBuilder("godziny,stan\n");
            StringBuilder complete = new StringBuilder("godziny,linia\n");
            for (int row = 0; row < 40; row++) {
                double life = random.nextExponential();
                double stop = random.nextDouble(0.6, 1.2);
                censored.append(Math.min(life, stop) + (life < stop ? ",awaria\n" : ",sprawny\n"));
                complete.append(life + (random.nextBoolean() ? ",stara\n" : ",nowa\n"));
            }
            named += read(censored.toString()).getNotices().toString().contains("withStatus(\"stan\")") ? 1 : 0;
            inVain += read(complete.toString()).getNotices().toString().contains("linia") ? 1 : 0;
        }
        assertThat(named).isGreaterThanOrEqualTo(95);
        assertThat(inVain).isLessThanOrEqualTo(1);
    }

    @Test
    void aSampleCarriesTheDoubtsAboutItsFile() {
        String text = lines("site,hours / North,5 / north, / North,9");
        assertThat(DataFile.of(new StringReader(text)).readSample().getNotices())
                .extracting(Notice::getCode)
                .containsExactly(FileNotices.SKIPPED_ROWS);
        assertThat(DataFile.of(new StringReader(text))
                        .readGroups("site")
                        .get("North")
                        .getNotices())
                .hasSize(1);
    }

    @Test
    void randomOrderIsSeldomDoubted() {
        SplittableRandom random = new SplittableRandom(1);
        long doubted = IntStream.range(0, 200)
                .mapToObj(i -> DoubleStream.generate(random::nextExponential)
                        .limit(8 + i % 40)
                        .toArray())
                .filter(values -> !read("hours\n" + Doubles.join("\n", values))
                        .getNotices()
                        .isEmpty())
                .count();
        assertThat(doubted).isLessThanOrEqualTo(5);
    }

    @Test
    void aHeadingAndARiseTogetherMakeAClock() {
        assertThat(read(lines("spike_time / 1 / 3 / 4 / 8 / 9 / 13 / 14 / 20")).isLog())
                .isTrue();
        assertThat(read(lines("interarrival time / 1 / 3 / 4 / 8 / 9 / 13 / 14 / 20"))
                        .isLog())
                .isFalse();
    }
}
