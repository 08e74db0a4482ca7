package org.exponentiality.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exponentiality.io.Inputs.failures;
import static org.exponentiality.io.Inputs.read;
import static org.exponentiality.io.Inputs.rows;

import java.io.StringReader;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.exponentiality.Sample;
import org.exponentiality.events.EventLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RolesTest {
    private static String table(String heading, String failure, String survivor) {
        return "hours;" + heading + "\n12;" + failure + "\n30;" + survivor + "\n7;" + failure + "\n";
    }

    private static void assertOneSurvivor(String rows) {
        assertThat(rows).isEqualTo("12 30+ 7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "failed|1|0",
                "Event|1.0|0.0",
                "censored|0|1",
                "is_censored|FALSE|TRUE",
                "censored|F|T",
                "failed|T|F",
                "Failed?|yes|no",
                "not failed|0|1",
                "status (1=failed)|1|0",
                "status (1 = censored, 2 = dead)|2|1",
                "status|F|S",
                "Zustand|F|S",
                "State|Failed.|still running",
                "type|failure|Right Censored"
            })
    void readsAStatusWhoseMeaningIsStated(String heading, String failure, String survivor) {
        assertOneSurvivor(rows(table(heading, failure, survivor)));
    }

    @ParameterizedTest
    @CsvSource({"status,1,0", "Censoring,0,1", "cens,1,0", "status,2,1", "outcome,A,B", "status,TRUE,FALSE"})
    void neverGuessesWhatACodeMeans(String heading, String failure, String survivor) {
        String text = table(heading, failure, survivor);
        assertThatThrownBy(() -> read(text)).hasMessageContaining("withFailed");
        assertOneSurvivor(rows(text, "withFailed=" + failure));
        assertOneSurvivor(rows(text, "withSurvived=" + survivor));
        assertThat(failures(text, "withStatus=none")).containsExactly(12, 30, 7);
    }

    @Test
    void aStatusWithoutAHeaderNeedsItsMeaning() {
        assertThatThrownBy(() -> read("12 1\n30 0\n7 1\n")).hasMessageContaining("withFailed");
        assertOneSurvivor(rows("12 1\n30 0\n7 1\n", "withFailed=1"));
        assertOneSurvivor(rows("12,1\n30,0\n7,1\n", "withFailed=1"));
        assertOneSurvivor(rows(table("censored", "", "1"), "withSurvived=1"));
        assertOneSurvivor(rows("12,F\n30,S\n7,F\n"));
        assertOneSurvivor(rows("# hours failed\n12 1\n30 0\n7 1\n"));
        assertOneSurvivor(rows("12\n30+\n7\n"));
    }

    @Test
    void anUnknownColumnOfZerosAndOnesDrawsAWarning() {
        assertThat(read(table("d", "1", "0")).getNotices())
                .singleElement()
                .asString()
                .contains("withStatus");
        assertThat(read(table("failed", "", "")).getNotices())
                .singleElement()
                .asString()
                .contains("withStatus");
        assertThat(read(table("sex", "F", "M")).getStatusColumn()).isNull();
    }

    @Test
    void columnsThatSuggestAnotherReadingDrawAWarning() {
        assertThat(read("Failures,Suspensions\n15,70\n8,91\n", "withColumn=1").getNotices())
                .singleElement()
                .asString()
                .contains("survivors");
        assertThat(read("cumulative hours\n15\n80\n").getNotices())
                .singleElement()
                .asString()
                .contains("withEventTimes");
    }

    @Test
    void aFaultyStatusIsReportedWithItsLine() {
        assertThatThrownBy(() -> read(table("failed", "1", "0") + "9;2\n")).hasMessageContaining("line 5");
        assertThatThrownBy(() -> read(table("failed", "1", "0") + "9;\n")).hasMessageContaining("line 5");
        assertThatThrownBy(() -> read(table("status", "A", "B"), "withFailed=Z"))
                .hasMessageContaining("no row has the status \"Z\"");
    }

    @Test
    void countsRepeatRows() {
        assertThat(rows("Number in State,State F or S,End Time\n2,F,12\n3,S,30\n0,F,9\n1,F,7\n"))
                .isEqualTo("12x2 30+x3 7");
        assertThat(failures("n,hours\n1,12\n2,30\n3,7\n")).containsExactly(12, 30, 7);
        assertThatThrownBy(() -> read("hours,count\n12,2\n30,1.5\n")).hasMessageContaining("line 3");
    }

    @Test
    void groupsKeepTheirOrderAndOneSpelling() {
        String text = "site,seq,hours\nOrléans,1,5\nAix,1,7\nOrle\u0301ans ,2,9\n";
        Map<String, Sample> groups = DataFile.of(new StringReader(text)).readGroups("site");
        assertThat(groups.keySet()).containsExactly("Orléans", "Aix");
        assertThat(groups.get("Orléans").getFailureTimes()).containsExactly(5, 9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "at\n2024-01-31T23:00:00Z\n2024-02-01T01:00:30+02:00\n2024-01-31T23:01:00.5Z\n",
                "2024-01-31 23:00\n2024-01-31 23:00:30\n2024-01-31 23:01:00.500\n",
                "id,when\n1,31/01/2024 23:00\n2,31/01/2024 23:00:30\n3,31/01/2024 23:01:00.5\n",
                "when\n1/31/2024 11:00 PM\n1/31/2024 11:00:30 PM\n1/31/2024 11:01:00.5 PM\n",
                "when\n31 Jan 2024 23:00\n31 Jan 2024 23:01:00.5\n31 Jan 2024 23:00:30\n",
            })
    void timestampsAreEventTimes(String text) {
        Reading reading = read(text);
        assertThat(reading.isLog()).isTrue();
        assertThat(reading.getTimeUnit()).isEqualTo(ChronoUnit.SECONDS);
        assertThat(reading.getEventLog().getTimes()).containsExactly(0, 30, 60.5);
    }

    @Test
    void datesCountDays() {
        assertThat(rows("date\n2024-02-27\n2024-03-01\n2025-03-01\n")).isEqualTo("3 365");
        assertThatThrownBy(() -> read("date\n01/02/2024\n03/02/2024\n")).hasMessageContaining("day or the month");
        assertThatThrownBy(() -> read("date\n2023-02-28\n2023-02-29\n")).hasMessageContaining("line 3");
        assertThatThrownBy(() -> read("at\n2024-01-01T00:00Z\n2024-01-02T00:00\n"))
                .hasMessageContaining("time zone");
    }

    @Test
    void startAndEndRowsBoundAStreamOfEvents() {
        Reading reading = read("hours,event\n0,start\n14,report\n30,report\n41.5,end\n");
        assertThat(reading.isLog()).isTrue();
        assertThat(reading.getEventLog())
                .isEqualTo(EventLog.of(new double[] {14, 30}).observedFrom(0).until(41.5));
        assertThat(rows(reading)).isEqualTo("14 16 11.5+");
    }
}
