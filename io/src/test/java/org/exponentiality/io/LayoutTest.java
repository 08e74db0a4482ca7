package org.exponentiality.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exponentiality.io.Inputs.failures;
import static org.exponentiality.io.Inputs.read;
import static org.exponentiality.io.Inputs.rows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.exponentiality.RefusalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "12.5\n3\n1400.25\n7",
                "hours\r\n12.5\r\n3\r\n1400.25\r\n7\r\n\r\n",
                "hours\r12.5\r3\r1400.25\r7\r\u001a",
                "Time to failure\n12,5\n3\n1.400,25\n7\n",
                "12,5\n3\n1 400,25\n7\n",
                "x\n12,50\n3,00\n1400,25\n7,00\n",
                "hours\n12.5\n3\n1,400.25\n7\n",
                "hours\n\"12.5\"\n\"3\"\n\"1,400.25\"\n\"7\"\n",
                "hours\n1.25E+01\n+3.\n1'400.25\n７\n",
                "hours\n12.5 h\n3 h\n1400.25 h\n7 h\n",
                "12.5, 3, 1400.25, 7\n",
                "pump,hours\nMax,12.5\nB,3\nC,1400.25\nD,7\nCount,4\nMin,3\n",
                "hours,\n12.5,\n3,\n1400.25,\n7,\n",
                "hours;;\n12,5;;\n3;;\n1400,25;;\n7;;\n",
                "12.5 3\t1400.25   7",
                "12,5 3 1400,25 7\n",
                "hours\n12,5;3;1400,25;7\n",
                "Life test of 4 pumps\n\nhours\n12.5\n3\n\n1400.25\n7\n\nSource: our lab, 2024\n",
                "Life test, line 4\nhours\n(h)\n12.5\n3\n1400.25\n7\n",
                "# made by the rig\n12.5\n# paused\n3\n1400.25\n7\n",
                "```csv\nhours\n12.5\n3\n1400.25\n7\n```\n",
                "hours\nNA\n12.5\n3\n#N/A\n1400.25\n7\n",
                "hours\n12.5\n3\nhours\n1400.25\n7\n",
                "1,12.5\n2,3\n3,1400.25\n4,7\n",
                "\"\",\"x\"\n\"1\",12.5\n\"2\",3\n\"3\",1400.25\n\"4\",7\n",
                "\"x\"\n\"1\" 12.5\n\"2\" 3\n\"3\" 1400.25\n\"4\" 7\n",
                ",0\n0,12.5\n1,3\n2,1400.25\n3,7\n",
                "#,hours\n1,12.5\n2,3\n3,1400.25\n4,7\n",
                "serial,wear\n907,12.5\n112,3\n450,1400.25\n8,7\n",
                "Nr;Laufzeit;\n1;12,5;\n2;3;\n3;1400,25;\n4;7;\n;;\n",
                "sep=;\nunit;hours\nA;12,5\nB;3\nC;1400,25\nD;7\n",
                "unit\thours\tnote\nA 1\t12.5\t\nA 2\t3\tworn, 2 seals\nA 3\t1400.25\t\nA 4\t7\t\n",
                "unit   hours\n  A     12.5\n  B\t3\n  C  1400.25\n  D        7\n",
                "| unit | hours |\n|---|---:|\n| A | 12.5 |\n| B | 3 |\n| C | 1400.25 |\n| D | 7 |\n",
                "unit, hours, note\nA, 12.5, \"worn, bent\"\nB, 3, \"two\nlines\"\nC, 1400.25, 5\" pipe\nD, 7\n",
                "hours,note\n12.5\n3\n1400.25,worn\n7\n",
                "Exported by,Ann\nRows,4\nDate,2024-05-01\n\nunit,wear\nA,12.5\nB,3\nC,1400.25\nD,7\n",
                "Rows,4\nunit,hours\nA,12.5\nB,3\nC,1400.25\nD,7\nTotal,1422.75\nMean,355.7\n",
                "Report,,\n,,\nunit,life,load\n,h,kN\nA,12.5,4\nB,3,9\nC,1400.25,2\nD,7,4\n",
                "unit,installed,hours\nA,2024-01-02,12.5\nB,2024-01-09,3\nC,2024-02-01,1400.25\nD,2024-02-02,7\n",
                "grade,hours\naverage,12.5\ngood,3\naverage,1400.25\npoor,7\n",
            })
    void everyLayoutGivesTheCleanValues(String text) {
        assertThat(rows(text)).isEqualTo("12.5 3 1400.25 7");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void everyEncodingGivesTheSameText(String charset, boolean marked) {
        String text = (marked ? "\ufeff" : "") + "durée €\n12,5\n3\n1\u00a0400,25\n7\n";
        Reading reading = Inputs.file(text.getBytes(Charset.forName(charset))).read();
        assertThat(reading.getColumn()).isEqualTo("durée €");
        assertThat(rows(reading)).isEqualTo("12.5 3 1400.25 7");
    }

    @Test
    void readsADeclaredEncodingAndGzip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream zipped = new GZIPOutputStream(bytes)) {
            zipped.write("時間\n1\n5\n".getBytes(Charset.forName("Shift_JIS")));
        }
        assertThat(Inputs.file(bytes.toByteArray(), "withEncoding=Shift_JIS")
                        .read()
                        .getColumn())
                .isEqualTo("時間");
    }

    static List<Arguments> refusals() {
        return List.of(
                arguments("", "empty"),
                arguments("hours\n", "no numbers"),
                arguments("PK\u0003\u0004 12", "save it as CSV"),
                arguments("hours\n12\n1O\n7\n", "line 3, column \"hours\": \"1O\" is not a number"),
                arguments("hours\nabout 12\n10\n7\n", "line 2"),
                arguments("hours\noops\n10\n7\n", "line 2"),
                arguments("12x\n10\n7\n", "line 1"),
                arguments("12\n10\noops\n7\n", "line 3"),
                arguments("hours\n12\n10\n7\noops\n", "line 5"),
                arguments("hours\n12\n10\n\nsecond batch\n7\n", "line 5"),
                arguments("hours\n5\n8\n\nmean\n6.5\n", "line 5"),
                arguments("hours,number failed\n5,2\n8,3\n9,1\n", "withCount"),
                arguments("hours\n#DIV/0!\n10\n7\n", "line 2"),
                arguments("hours\nInfinity\n10\n7\n", "line 2"),
                arguments("hours\n3\n10²\n7\n", "line 3"),
                arguments("hours\n3\n1f\n0x1p3\n5\n", "line 3"),
                arguments("hours\n3\n1e999\n7\n", "beyond the range"),
                arguments("hours\n3\n1e-999\n7\n", "beyond the range"),
                arguments("unit,hours\nA,oops\nB,10\nC,7\n", "line 2"),
                arguments("hours\n1.5\n2,5\n3.5\n", "decimal point"),
                arguments("hours\n950\n1,234\n12,500\n", "withDecimal"),
                arguments("hours\n950\n1.234\n12.500\n", "withDecimal"),
                arguments(
                        "12,5\n3,7\n8,1\n",
                        "withDecimal(DecimalMark.COMMA) or DataFile.withDelimiter(Delimiter.COMMA)"),
                arguments(
                        "Pumps\n12,1\n3,0\n8,1\n",
                        "withDecimal(DecimalMark.COMMA) or DataFile.withDelimiter(Delimiter.COMMA)"),
                arguments("id,hours\n1,12,5\n2,3,7\n3,8,1\n", "line 2 has 3 cells"),
                arguments("hours,note\n12,a\n3,7,b\n8,c\n", "line 3 has 3 cells"),
                arguments("a hours b\n5 12 4\n3 7\n9 8 1\n", "line 3 has 2 cells"),
                arguments("load,wear\n5,12\n3,7\n9,8\n", "withColumn"),
                arguments("time,value\n1,12\n2,7\n3,8\n", "withColumn"),
                arguments("5 12 4\n3 7 6\n9 8\n", "withColumn(\"all\")"),
                arguments("hours,note\n12,\"a\n3,b\n8,c\"\n9,d\n", "line 2: a quote"),
                arguments("hours,note\n12,a\n3,\"b\n8,c\n", "line 3: a quote"),
                arguments("life\n12 h\n3 km\n8 h\n", "one unit"),
                arguments("life,unit\n12,h\n3,min\n8,h\n", "different units"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatCannotBeReadIsRefusedByCause(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theNamedOptionSettlesEachDoubt() {
        assertThat(failures("hours\n950\n1,234\n", "withDecimal=POINT")).containsExactly(950, 1234);
        assertThat(failures("hours\n950\n1,234\n", "withDecimal=COMMA")).containsExactly(950, 1.234);
        assertThat(failures("hours\n950\n1.234\n", "withDecimal=COMMA")).containsExactly(950, 1234);
        assertThat(failures("12,5\n3,7\n", "withDecimal=COMMA")).containsExactly(12.5, 3.7);
        assertThat(failures("12,5\n3,7\n", "withDelimiter=COMMA", "withColumn=2"))
                .containsExactly(5, 7);
        assertThat(failures("Load,Wear\n5,12\n3,7\n", "withColumn=wear")).containsExactly(12, 7);
        assertThat(failures("5 12 4\n3 7\n", "withColumn=all")).containsExactly(5, 12, 4, 3, 7);
        assertThat(failures("7909\n5\n3\n", "withHeaderLine=1")).containsExactly(5, 3);
        assertThat(failures("hours\n5\noops\n3\n", "skipBadRows")).containsExactly(5, 3);
    }

    @Test
    void skippedRowsAreCountedAloud() {
        Reading reading = read("Pumps\n\nunit,hours\nA,12\nB,\n\nC,x\nD,7\nE,9\nTotal,28\n", "skipBadRows");
        assertThat(reading.getAccount())
                .contains("Skipped 1 row above the table (line 1); 1 row left blank (line 6); 1 row with no time"
                        + " (line 5); 1 row of totals or averages (line 10); 1 row that could not be read (line 7).");
    }

    @Test
    void anUnlabelledTotalDrawsAWarning() {
        assertThat(read("hours\n12\n3\n8\n40\n5\n68\n").getNotices())
                .singleElement()
                .asString()
                .contains("line 7");
    }

    @Test
    void faultsFarBelowTheTopAreStillCaught() {
        String top = "unit;hours\n" + "A;7\nB;12\n".repeat(20_000);
        assertThat(failures(top + "C;2,5\n")).hasSize(40_001).endsWith(2.5);
        assertThatThrownBy(() -> read(top + "C;2,500\n")).hasMessageContainingAll("line 40002", "withDecimal");
    }
}
