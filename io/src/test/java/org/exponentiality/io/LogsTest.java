package org.exponentiality.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exponentiality.io.Inputs.lines;
import static org.exponentiality.io.Inputs.notices;
import static org.exponentiality.io.Inputs.read;
import static org.exponentiality.io.Inputs.readLog;
import static org.exponentiality.io.Inputs.rows;
import static org.exponentiality.io.Inputs.steps;

import com.google.common.primitives.Doubles;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exponentiality.RefusalException;
import org.exponentiality.Sample;
import org.exponentiality.events.EventLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogsTest {
    /** Returns each system as "name [start: times :end]", with a count after each period's end. */
    private static String spelled(EventLog log) {
        if (!log.getSystems().isEmpty()) {
            return log.getSystems().entrySet().stream()
                    .map(system -> system.getKey() + " " + spelled(system.getValue()))
                    .collect(Collectors.joining(" "));
        }
        double[] times = log.getTimes();
        long[] counts = log.getCounts();
        return IntStream.range(0, times.length)
                .mapToObj(i -> Inputs.plain(times[i]) + (counts == null ? "" : "x" + counts[i]))
                .collect(Collectors.joining(
                        " ",
                        "[" + (log.getStart() == null ? "" : Inputs.plain(log.getStart()) + ": "),
                        (log.getEnd() == null ? "" : " :" + Inputs.plain(log.getEnd())) + "]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # Windows and systems
            hours / 5 / 17 | withFrom=2 & withUntil=30 | [2: 5 17 :30]
            unit,hours,event / 1,5,Repair / 1,16,End | | [5 :16]
            machine,hours,event / A,5,failed / B,2,failed / A,9,censored / B,4,censored / C,7,censored | | A [5 :9] B [2 :4] C [ :7]
            System ID,Event,Time to Event / 1,S,3 / 1,F,20 / 1,E,100 / 2,S,0 / 2,E,90 | | 1 [3: 20 :100] 2 [0:  :90]
            site,day,event / A,5,failure / A,9,end / B,2,failure | withSystem=site & withUntil=12 | A [5 :9] B [2 :12]
            date / 2024-01-03 / 2024-01-09 | withFrom=2024-01-01 & withUntil=2024-02-01 | [0: 2 8 :31]
            time,level / 2024-01-01,INFO / 2024-01-03,ERROR / 2024-01-04,INFO / 2024-01-09,INFO | withFailed=ERROR | [0: 2 :8]
            time,status / 2024-01-01,200 / 2024-01-03,404 | | [0 2]
            hours | withUntil=30 | [0:  :30]
            date | withFrom=2024-01-01 & withUntil=2024-02-01 | [0:  :31]
            # Gaps and counts
            hours / 5 / 1 / 3 | withGaps | [0: 5 6 9]
            plane,tbf / A,5 / B,1 / A,3 / A,2+ | withSystem=plane | A [0: 5 8 :10] B [0: 1]
            FN,IF,FT / 1,3,3 / 2,30,33 / 3,7,40 | | [3 33 40]
            week,calls / 1,4 / 2,0 / 3,7 | withPeriodCount=calls | [0: 1x4 2x0 3x7]
            calls / 4 / 0 / 7 | withPeriodCount=calls | [0: 1x4 2x0 3x7]
            hours,n / 40,4 / 100,0 / 130,7 | withPeriodCount=n | [0: 40x4 100x0 130x7]
            hours,failures / 40,4 / 100,0 / 130,7 | | [0: 40x4 100x0 130x7]
            month,n / 2024-02,4 / 2024-01,9 | withPeriodCount=n | [0: 31x9 60x4]
            date,count / 2024-01-01,3 / 2024-01-02,0 / 2024-01-03,5 / 2024-01-04,2 | | [0: 1x3 2x0 3x5 4x2]
            from,to,failures / 5,10,3 / 10,30,2 | | [5: 10x3 30x2]
            time,count / 11,4 / 18,6 / 32,6 | withRunningCount=count | [11x4 18x2 32x0]
            # Outages
            failed_at,restored_at / 2024-01-01,2024-01-02 / 2024-01-05,2024-01-08 / 2024-01-10, | | [0 3 5]
            start,end / 2024-01-01,2024-01-02 / 2024-01-05,2024-01-08 | withUntil=2024-01-11 | [0 3 :6]
            failed,repaired / 10,12 / 20,25 / 26,40 | withUntil=30 | [10 18 19 :19]
            at,downtime (h) / 2024-01-01,24 / 2024-01-05,72 | withColumn=at & withRestored=2 & withTimeUnit=DAYS | [0 3]
            time,state / 2024-01-01,up / 2024-01-02,down / 2024-01-04,up / 2024-01-09,down | | [0: 1 6]
            # Moments
            time,failed / 2024-01-01 10:00:00,1 / 2024-01-01 10:00:07,1 / 2024-01-01 10:00:09,0 | | [0 7 :9]
            2024-01-01 10:00:00,250 / 2024-01-01 10:00:07,750 | | [0 7.5]
            Date,Time / 2024-03-01,23:30 / 2024-03-02,1:00 AM | withColumn=Date | [0 5400]
            Date,Time / 45352,23:30:00 / 45353,01:00:00 | | [0 5400]
            day,note,time / 2024-03-01,a,23:30 / 2024-03-02,b,01:00 | withColumn=day+time | [0 5400]
            at / 2024-03-31T01:00[Europe/Berlin] / 2024-03-31 04:00 Europe/Berlin / 2024-03-31T05:00 CEST | | [0 7200 10800]
            at / 2024-03-31T23:59:00Z / 2024-03-31T23:59:60Z / 2024-04-01T24:00:00+00:00 | | [0 60 86460]
            at / 20240131T080000Z / 31Jan2024:08:00:30 +0000 / 31/Jan/2024:09:01:00 +0100 | | [0 30 60]
            at / 01/02/24 / 03/02/24 | withDateOrder=DMY | [0 2]
            at / 1/31/24 / 2/2/24 | | [0 2]
            at / 01-Jul-23 / 02-Jul-23 / 04-Jul-23 / 09-Jul-23 / 10-Jul-23 / 12-Jul-23 / 17-Jul-23 / 23-Jul-23 | | [0 1 3 8 9 11 16 22]
            opened / 45778.25 / 45780.5 | | [0 2.25]
            date / 20240228 / 20240301 | | [0 2]
            timeStamp / 1700000000022 / 1700000000058 | | [0 36]
            timestamp / 1700000000000000001 / 1700000000000000008 | withTimeUnit=MICROS | [0 0.007]
            """)
    void readsEachKindOfLog(String file, String steps, String expected) {
        assertThat(spelled(readLog(lines(file), steps(steps)).getEventLog())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hours / 5 / 17 | withUntil=10 | line 3: an event comes after
            hours / 5 / 17 | withFrom=5 & withUntil=tomorrow | must be written as
            day,event / 0,start / 5,failure / 9,end | withUntil=12 | differs from the window
            day,event / 0,start / 5,failure / 0,start / 7,failure | | withSystem
            hours,state,quantity / 1000,S,12 | | table of lifetimes
            T,FC / 1,4 / 2,0 / 3,7 / 4,2 | | withPeriodCount("FC")
            Month,Failures / Jan 2024,3 / Feb 2024,5 | | withPeriodCount("Failures")
            day,event / 4,start / 4,end | | no length
            failed_at,restored_at / 2024-01-01,2024-01-06 / 2024-01-05,2024-01-08 | | line 3: failures and restorations
            time,count / 11,4 / 18,3 | withRunningCount=count | line 3: a running count cannot fall
            hours / 90 / 10 / 60 / 186 / 61 / 49 / 14 / 24 / 56 / 20 | | withGaps
            hours,failures / 900,2 / 400,1 / 800,0 / 700,3 / 950,1 / 300,0 | | running total
            at / 2024-03-31 01:00 PM / 2024-03-31 45:00 PM | | line 3
            at / 2024-03-31T01:30[Europe/Berlin] / 2024-03-31T02:30[Europe/Berlin] | | line 3
            at / 01/02/24 / 03/02/24 | | withDateOrder
            at / 23-07-01 / 23-07-02 / 23-07-04 / 23-07-09 / 23-07-10 / 23-07-12 / 23-07-17 / 23-07-23 | | withDateOrder
            at / 15-03-01 / 16-07-01 / 17-01-01 / 18-02-01 / 19-07-01 / 20-09-01 / 21-07-01 / 23-04-01 | | withDateOrder
            date,total errors / 2024-01-01,3 / 2024-01-08,5 / 2024-01-15,9 / 2024-01-22,9 | | withRunningCount("total errors")
            id,start,stop,event / 1,0,5,1 / 1,5,9,0 / 2,0,4,0 | | withEntry("none")
            entry,time / 1,5 / 2,9 | withEntry=entry | belong to lifetimes
            """)
    void refusesALogThatDoesNotHoldTogether(String file, String steps, String cause) {
        assertThatThrownBy(() -> readLog(lines(file), steps(steps)))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSampleHonoursTheWindow() {
        assertThat(read(lines("hours / 5 / 17 / 20"), "withEventTimes").getSample())
                .isEqualTo(Sample.ofEventTimes(new double[] {5, 17, 20}));
        assertThat(read(lines("hours / 5 / 17"), "withUntil=30").getSample())
                .isEqualTo(Sample.ofEventTimes(new double[] {0, 5, 17}).withSurvivors(new double[] {13}));
        // Years are no ages, so their log does not begin at 0.
        double[] years = {1851, 1852, 1855, 1861, 1870, 1871, 1890};
        assertThat(read(Doubles.join("\n", years), "withUntil=1900").getSample())
                .isEqualTo(Sample.ofEventTimes(years).withSurvivors(new double[] {10}));
    }

    @Test
    void aFleetIsToldFromLotsOfLifetimes() {
        Reading fleet = read(lines("engine,days,event / A,3,1 / A,5,1 / A,9,0 / B,4,1 / B,6,0"));
        assertThat(rows(fleet)).isEqualTo("3 2 4+ 4 2+");
        assertThat(notices(fleet)).contains(FileNotices.SEVERAL_SYSTEMS, "readEventLog");
        assertThat(rows(lines("lot,days,event / A,3,1 / A,9,0 / A,9,0 / B,4,1 / B,9,0")))
                .isEqualTo("3 9+ 9+ 4 9+");
        assertThat(rows(lines("engine,days,event / A,3,1 / A,5,1 / A,9,0 / B,4,1 / B,6,0"), "withLifetimes"))
                .isEqualTo("3 5 9+ 4 6+");
    }

    @Test
    void oneCellsSpellingShowsInTheUnit() {
        String dates = "date / 2024-01-01 / 2024-01-05%s / 2024-01-09";
        assertThat(read(lines(dates.formatted(""))).isTimeUnitMixed()).isFalse();
        assertThat(read(lines(dates.formatted(" 08:30"))).isTimeUnitMixed()).isTrue();
        assertThat(read(lines(dates.formatted(" 08:30")), "withTimeUnit=DAYS").isTimeUnitMixed())
                .isFalse();
        assertThat(read(lines("life / 3 h / 30 min / 5 h")).isTimeUnitMixed()).isTrue();
    }
}
