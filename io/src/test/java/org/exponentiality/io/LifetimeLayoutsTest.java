package org.exponentiality.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exponentiality.io.Inputs.lines;
import static org.exponentiality.io.Inputs.read;
import static org.exponentiality.io.Inputs.rows;
import static org.exponentiality.io.Inputs.steps;

import org.exponentiality.RefusalException;
import org.exponentiality.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is a file, the steps that it needs, and its rows in the notation of {@link Inputs#rows}. */
class LifetimeLayoutsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # Late entry
            entry,time,event / 2,5,1 / 0,9,0 / 3,4,1 | | 5@2 9+ 4@3
            age_at_entry,age_at_exit,died / 60,65,1 / 62,80,0 | | 65@60 80+@62
            id,start,stop,event / 1,0,5,1 / 2,3,9,0 / 3,2,4,1 | | 5 9+@3 4@2
            W,T,D / 2,5,1 / 0,9,0 | withEntry=W & withStatus=D & withFailed=1 | 5@2 9+
            entry,hours / 1,12 / 2,30 / 3,7 | | 12 30 7
            entry,hours / 50,12 / 20,30 | withEntry=none & withColumn=hours | 12 30
            # Intervals, as Minitab, JMP, Weibull++ and R keep them
            Start,End,Frequency / *,10,20 / 10,20,10 / 30,30,2 / 50,*,190 | | 0..10x20 10..20x10 30x2 50+x190
            Start Time,End Time,Freq / .,10,3 / 10,20,4 / 20,.,9 | | 0..10x3 10..20x4 20+x9
            Number in State,Last Inspected (hr),State F or S,State End Time (hr) / 2,0,F,24 / 3,24,F,48 / 5,24,S,60 | | 0..24x2 24..48x3 60+x5
            left,right / 0,5 / 3,Inf / 4,4 | | 0..5 3+ 4
            L,R,treat / 0,5,1 / 3,NA,2 / 2,7,1 | | 0..5 3+ 2..7
            lower,upper,event,count / 1,1,left,4 / 1,3,interval,5 / 3,9999,right,6 | | 0..1x4 1..3x5 3+x6
            from,to,failures / 0,10,5 / 10,20,3 | | 0..10x5 10..20x3
            start,end,count / 0,10,5 / 10,20,3 / 20,,2 | withColumn=end | 0..10x5 10..20x3 20+x2
            a,b / 0,10 / 10, | withLower=a & withUpper=b | 0..10 10+
            hours,count / <10,5 / 10-20,3 / >20,2 | | 0..10x5 10..20x3 20+x2
            bin;n / (0, 10];5 / (10, Inf);3 | | 0..10x5 10+x3
            hours,status / 5,left / 8,failed / 9,right | | 0..5 8 9+
            from,to,count / 1,5,9 / 6,10,4 / 11,,7 | | 0..5x9 5..10x4 10+x7
            days,count / 0-9,9 / 10-19,4 / 30-39,2 / 40+,7 | | 0..10x9 10..20x4 30..40x2 40+x7
            from,to,count / 0,0.9,9 / 1,1.9,4 | | 0..1x9 1..2x4
            lower,upper / 3,5 / 6,9 | | 3..5 6..9
            from,to / 500,700 / 700,"1,000" / "1,000", | | 500..700 700..1000 1000+
            # Two counts
            hours,fail,suspended / 100,2,0 / 200,5, / 300,11,4 | | 100x2 200x5 300x11 300+x4
            weeks,failed,withdrawn / 1,3,400 / 2,2,100 / 3,4,20 | | 1x3 1+x400 2x2 2+x100 3x4 3+x20
            From (h);To (h);Failed;Suspended / 0;10;5;1 / 10;20;3;8 | | 0..10x5 10+ 10..20x3 20+x8
            time,n.risk,n.event,n.censor / 5,20,2,1 / 8,17,3,14 | | 5x2 5+ 8x3 8+x14
            time,n.risk,n.event / 5,20,2 / 8,17,3 | | 5x2 5+ 8x3 8+x14
            hours,failures,survivors / 5,2,18 / 8,3,15 / 12,4,11 | | 5x2 8x3 12x4 12+x11
            hours,a,b / 5,2,1 / 8,3,4 | withColumn=1 & withCount=a & withSurvivorCount=b | 5x2 5+ 8x3 8+x4
            hours;count / 5;1.200 / 8;30 | | 5x1200 8x30
            Time,Censor,Weight / 24,Failed,1 / 48,Failed,1 / 60,Censored,12 | | 24 48 60+x12
            failure time,suspension time / 5, / ,40 / 9, | withColumn=1 & withAsOf=suspension time | 5 40+ 9
            # Causes and statuses
            time,cause / 5, / 6,2 / 8,1 / 9,0 | | 5+ 6 8 9+
            time,cause / 5, / 6,2 / 8,1 | withStatus=cause & withFailed=1,2 | 5+ 6 8
            time,status / 5, / 6,2 / 8,1 | withFailed=1,2 | 5+ 6 8
            Time,Failure Mode / 24,A / 48,C / 60,* | | 24 48 60+
            Months,Censor,Failure Mode / 24,F,A / 60,C,* / 70,F, | | 24 60+ 70
            hours,mode / 1,A+ / 5,A- / 9,B | withStatus=mode & withFailed=A+ | 1 5+ 9+
            km,defect / 24,leak / 60, / 7,crack | withStatus=defect & withSurvived= | 24 60+ 7
            serial,hours / #A-101,5 / B-7,9 / #C,1 | | 5 9 1
            days,status / 5,dead / ,alive / 9,dead | withAsOf=30 | 5 30+ 9
            # Ages from dates
            installed,failure date / 2024-01-01,2024-03-01 / 2024-01-05, | withSince=1 & withColumn=2 & withAsOf=2024-03-05 | 60 60+
            id,start_date,end_date,status / 1,2024-01-01,2024-03-01,failed / 2,2024-01-05,2024-01-08,running | | 60 3+
            commissioned,failed,last_seen / 2024-01-01,2024-03-01, / 2024-01-05,,2024-01-08 | | 60 3+
            in_service,last_seen,status / 2024-01-01,2024-03-01,failed / 2024-01-05,2024-01-08,running | | 60 3+
            followed to,diagnosed on,died / 2024-03-01,2024-01-01,1 / 2024-01-08,2024-01-05,0 | | 60 3+
            dx,fu,status / 2024-01-01,2024-03-01,dead / 2024-01-05,2024-01-08,alive | withColumn=fu | 60 3+
            fitted,broke / 2024-01-01,2024-01-03 / 2024-01-05, | withAsOf=2024-01-09 | 2 4+
            installed,failed / 45000,45010 / 45005, | withAsOf=2023-03-25 | 10 5+
            installed,last inspected,failed / 2024-01-01,2024-01-05,2024-01-09 / 2024-01-02,2024-01-09, | | 4..8 7+
            a,b,c / 2024-01-01,2024-01-04,2024-01-09 / 2024-01-06,2024-01-04,2024-01-08 | withSince=a & withEntry=b & withColumn=c | 8@3 2
            start date,start time,end date,end time / 2024-01-01,23:00,2024-01-02,01:30 | withTimeUnit=HOURS | 2.5
            # Warranty tables
            Ship month,Shipped,2024-02,2024-03 / 2024-01,100,3,5 / 2024-02,120,,4 | | 0..1x3 1..2x5 2+x92 0..1x4 1+x116
            Shipped,Month,Jan-25,Dec-24,Total / 100,Nov-24,5,3,8 / 120,Dec-24,4,0,4 / 220,Total,9,3,12 | | 0..1x3 1..2x5 2+x92 0..1x4 1+x116
            ,Shipping quantities,December,January / November,100,3,5 / December,120,,4 | | 0..1x3 1..2x5 2+x92 0..1x4 1+x116
            Sold Quantity,Sold Month,08/2009,09/2009 / 100,07/2009,3, / 120,08/2009,,4 / 50,09/2009 | | 0..1x3 1+x97 0..1x4 1+x116
            Ship,Month 1,Month 2,Month 3 / 100,1,2,3 / 90,*,2,4 | | 0..1 1..2x2 2..3x3 3+x94 0..1x2 1..2x4 2+x84
            month,sold,1,2,3 / Jan,100,1,2,3 / Feb,90,2,4 | | 0..1 1..2x2 2..3x3 3+x94 0..1x2 1..2x4 2+x84
            Period,Jan,Feb,Mar / Shipped,100,90,80 / 1 month,1,2,0 / 2 months,2,4 / 3 months,3 | | 0..1 1..2x2 2..3x3 3+x94 0..1x2 1..2x4 2+x84 1+x80
            Ship month,Shipped,2024-03,2024-04 / 2024-01,100,3,5 / 2024-02,120,1,4 | | 1..2x3@1 2..3x5@1 3+x92@1 0..1 1..2x4 2+x115
            # Durations
            d / 1:24:49 / 0:00:07.5 / 100:00:01+ | | 5089 7.5 360001+
            duration,event / 1:24:49,1 / 0:00:07,0 | | 5089 7+
            1:24:49,1 / 0:00:07,0 | withFailed=1 | 5089 7+
            duration / 0:00:07,5 / 0:01:00,25 | | 7.5 60.25
            bin / (0, 10] / (10, 20] | | 0..10 10..20
            life (h:mm) / 1:30 / 2:45 | withTimeUnit=HOURS | 1.5 2.75
            latency / 800ms / 1.2 s / 2 min | | 0.8 1.2 120
            life / 12 h / 3 hours | | 12 3
            life / 12 h / 3 h | withTimeUnit=MINUTES | 720 180
            wait / 1h30m / 45m / 2h | withTimeUnit=HOURS | 1.5 0.75 2
            d / PT1H30M / P1DT2H / PT0.5S | | 5400 93600 0.5
            T,Dead / 4 days 06:05:11,True / 0 days 00:00:01.5,False / 1 days,True | | 367511 1.5+ 86400
            life,unit / 12,h / 30,min | withColumn=life+unit & withTimeUnit=HOURS | 12 0.5
            cycles / 1700000000 / 1700000050 / 1700000300 | | 1700000000 1700000050 1700000300
            """)
    void readsEachLayout(String file, String steps, String expected) {
        Reading reading = read(lines(file), steps(steps));
        assertThat(reading.isLog()).isFalse();
        assertThat(rows(reading)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            days,status / 5,dead / ,alive | | survivor-without-time | line 3
            days,status / 5,dead / NA,alive | skipBadRows | survivor-without-time | withAsOf(age)
            installed,failed / 2024-01-01,2024-03-01 / 2024-01-05, | | survivor-without-time | withAsOf(date)
            installed,failed / 2024-01-01,2024-03-01 / 2024-01-05, | withAsOf=2024-02-01 | option-mismatch | later than
            installed,failed / 2024-03-01,2024-01-01 | | bad-row | later than
            hours / 5 / 9 | withAsOf=30 | option-mismatch | there are none
            entry,hours / 50,12 / 20,30 | | bad-row | withEntry("none")
            start,end,failed / 3,9,1 / 4,20,0 / 1,5,1 | | ambiguous-file | withSince("start")
            lower,upper,status / 3,9,F / 4,,F | | bad-row | its status is a failure
            hours,status / 5,interval / 8,failed | | ambiguous-file | withLower
            hours,b / 5,1 / 8,3 | withUpper=hours | option-mismatch | withLower
            hours,failures,survivors / 5,2,30 / 8,3,15 / 12,4,9 | | ambiguous-file | withSurvivorCount
            fitted,broke / 2024-01-01,2024-03-02 / 2024-01-05,2024-02-08 | | ambiguous-file | withSince("fitted")
            month,incidents / 2024-01,3 / 2024-02,5 / 2024-03,2 / 2024-04,6 | | ambiguous-file | withPeriodCount("incidents")
            suspension time,failure time / 40, / ,5 / ,9 | | ambiguous-file | withAsOf("suspension time")
            hours / 5 / Inf / 9 | | survivor-without-time | last known age
            Failures,Suspensions / 15,70 / 8,91 | | ambiguous-file | withColumn
            Ship month,Shipped,2024-02,2024-03 / 2024-01,7,3,5 / 2024-02,120,,4 | | bad-row | more units are returned
            Ship month,Shipped,2024-02,2024-03 / 2024-01,70,3,5 / 2024-03,120,1,4 | | bad-row | before they were shipped
            hours,count / 5,3 / 7,99999999999 | | file-limit | units
            hours,note / 12,"a / b" / 3,"b / 8,c | | bad-row | line 4: a quote
            """)
    void stopsWhereAnAnswerWouldBeWrong(String file, String steps, String code, String cause) {
        assertThatThrownBy(() -> read(lines(file), steps(steps)))
                .isInstanceOfSatisfying(
                        RefusalException.class,
                        refusal -> assertThat(refusal.getNotice().getCode()).isEqualTo(code))
                .hasMessageContaining(cause);
    }

    @Test
    void neverAdvisesSkippingRowsThatMarkSurvivors() {
        assertThatThrownBy(() -> read(lines("hours,status / 5,F / 6, / 7,F / 8, / 9,F")))
                .hasMessageContaining("withSurvived(\"\")")
                .hasMessageNotContaining("skipBadRows");
    }

    @Test
    void survivorsCostByTheRow() {
        Sample sample = read(lines("hours,state,count / 3,F,1 / 7,F,2 / 9,S,2000000000"))
                .getSample();
        assertThat(sample.getSurvivorCounts()).containsExactly(2_000_000_000);
    }
}
