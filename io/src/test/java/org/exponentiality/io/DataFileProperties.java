package org.exponentiality.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.exponentiality.RefusalException;

class DataFileProperties {
    @Property(tries = 200, seed = "1")
    void aSavedTableIsReadRightOrRefused(
            @ForAll @Size(min = 3, max = 12) List<@IntRange(min = 1, max = 999_999) Integer> digits,
            @ForAll @IntRange(max = 4) int decimals,
            @ForAll("delimiters") String delimiter,
            @ForAll boolean decimalComma,
            @ForAll boolean titled,
            @ForAll boolean headed,
            @ForAll boolean numbered,
            @ForAll boolean withStatus) {
        boolean comma = decimalComma && !(delimiter.contains(",") && (numbered || withStatus));
        StringBuilder text = new StringBuilder(titled ? "Life test of pumps\n\n" : "");
        if (headed) {
            text.append(numbered ? "no" + delimiter : "").append("hours");
            text.append(withStatus ? delimiter + "status" : "").append('\n');
        }
        double[] expected = new double[digits.size()];
        for (int i = 0; i < expected.length; i++) {
            BigDecimal value = BigDecimal.valueOf(digits.get(i), decimals);
            expected[i] = value.doubleValue();
            text.append(numbered ? (i + 1) + delimiter : "");
            text.append(value.toPlainString().replace('.', comma ? ',' : '.'));
            text.append(withStatus ? delimiter + "F" : "").append('\n');
        }
        try {
            assertThat(Inputs.failures(text.toString())).as("%s", text).containsExactly(expected);
        } catch (RefusalException e) {
            assertThat(e).as("%s", text).hasMessageFindingMatch("with(Decimal|Column|Failed)");
        }
    }

    @Provide
    Arbitrary<String> delimiters() {
        return Arbitraries.of(",", ", ", ";", "\t", " ", "   ", "|");
    }

    @Property(tries = 500, seed = "2")
    void anyTextIsReadOrRefusedButNeverCrashes(@ForAll("scraps") List<String> scraps) {
        try {
            Reading reading = Inputs.read(String.join("", scraps));
            assertThat(reading.getRows()).isPositive();
        } catch (RefusalException e) {
            assertThat(e.getMessage()).hasLineCount(1);
        }
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        return Arbitraries.of(
                        "\n",
                        "\n",
                        "\n",
                        "\n",
                        "\r",
                        ",",
                        ",",
                        ";",
                        "\t",
                        " ",
                        "\"",
                        "#",
                        "0",
                        "1",
                        "2",
                        "37",
                        "4.5",
                        "500",
                        ".",
                        "-",
                        "+",
                        "e",
                        "hours",
                        "failed",
                        "count",
                        "Total",
                        "NA",
                        "F",
                        "S",
                        "start",
                        "h",
                        "2024-01-31",
                        "31/Jan/2024",
                        "é",
                        "sep=")
                .list()
                .ofMaxSize(25);
    }
}
