package org.exponentiality.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exponentiality.io.Inputs.lines;
import static org.exponentiality.io.Inputs.notices;
import static org.exponentiality.io.Inputs.read;
import static org.exponentiality.io.Inputs.rows;
import static org.exponentiality.io.Packing.gzip;
import static org.exponentiality.io.Packing.workbook;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.exponentiality.RefusalException;
import org.exponentiality.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
    /** Gives the pattern for ever and, like a pipe, cannot say how much is ready. */
    private static InputStream endless(String pattern) {
        byte[] bytes = pattern.getBytes(UTF_8);
        return new InputStream() {
            private int next;

            @Override
            public int read() {
                byte value = bytes[next];
                next = next + 1 == bytes.length ? 0 : next + 1;
                return value;
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                for (int i = 0; i < length; i++) {
                    target[offset + i] = (byte) read();
                }
                return length;
            }

            @Override
            public int available() throws IOException {
                throw new IOException("Illegal seek");
            }
        };
    }

    private static void assertRefused(DataFile file, String code, String cause) {
        assertThatThrownBy(file::read)
                .isInstanceOfSatisfying(
                        RefusalException.class,
                        refusal -> assertThat(refusal.getNotice().getCode()).isEqualTo(code))
                .hasMessageContaining(cause);
    }

    @Test
    void aPathAStreamAndAReaderAgree(@TempDir Path folder) throws IOException {
        String text = "\ufeffhours\n5\n9+\n3\n";
        Sample expected = Sample.of(new double[] {5, 3}).withSurvivors(new double[] {9});
        DataFile file = DataFile.at(Files.writeString(folder.resolve("a.csv"), text));
        assertThat(file.withColumn("hours").readSample()).isEqualTo(expected);
        assertThat(file.readSample()).isEqualTo(expected);
        assertThat(DataFile.of(new StringReader(text)).withColumn("hours").readSample())
                .isEqualTo(expected);
        assertThat(Inputs.file(text.getBytes(UTF_8)).readSample()).isEqualTo(expected);
        assertThatThrownBy(DataFile.at(folder.resolve("b.csv"))::read)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageEndingWith("b.csv: no such file");
    }

    @Test
    void everyMemberOfAGzipStreamIsRead() {
        byte[] first = gzip(("hours\n"
                        + new SplittableRandom(1)
                                .doubles(3000)
                                .mapToObj(x -> x + "\n")
                                .collect(Collectors.joining()))
                .getBytes(UTF_8));
        byte[] second = gzip("7\n".getBytes(UTF_8));
        // At the end of its first part this stream has nothing ready, like a pipe whose writer pauses.
        InputStream pipe = new SequenceInputStream(new ByteArrayInputStream(first), new ByteArrayInputStream(second));
        assertThat(DataFile.of(pipe).read().getRows()).isEqualTo(3001);
        byte[] both = Bytes.concat(first, second);
        for (int length : new int[] {5, first.length - 20, first.length + 4, both.length - 1}) {
            assertRefused(Inputs.file(Arrays.copyOf(both, length)), FileNotices.UNREADABLE, "gzip");
        }
    }

    @Test
    void aFailingStreamKeepsItsCause() {
        InputStream failing = new SequenceInputStream(
                new ByteArrayInputStream("5\n".repeat(100_000).getBytes(UTF_8)),
                new FilterInputStream(InputStream.nullInputStream()) {
                    @Override
                    public int read(byte[] target, int offset, int length) throws IOException {
                        throw new IOException("disk on fire");
                    }
                });
        assertThatThrownBy(DataFile.of(failing)::read)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage("disk on fire");
    }

    @Test
    void eachLimitIsNamed() {
        assertRefused(DataFile.of(endless("7")), FileNotices.LIMIT, "1,000,000 characters in a cell");
        assertRefused(DataFile.of(endless("7,")), FileNotices.LIMIT, "1,000,000 values on a line");
        assertRefused(
                DataFile.of(endless("7".repeat(400) + ";")).withDelimiter(Delimiter.SEMICOLON),
                FileNotices.LIMIT,
                "16,000,000 characters in a line");
        assertRefused(
                Inputs.file(("a,".repeat(50_000) + "\n1,2\n").getBytes(UTF_8)), FileNotices.LIMIT, "16,384 columns");
        assertThatThrownBy(() -> Limits.checkExpansion(1 << 20, 200L << 20)).hasMessageContaining("100 times");
    }

    @Test
    void aWorkbooksFormatsSayWhatItsNumbersAre() {
        assertThat(rows(Inputs.file(workbook(lines("a,b / 45000~1,45010~1")), "withSince=a")
                        .read()))
                .isEqualTo("10");
        assertThat(rows(Inputs.file(workbook(lines("at / 45000~2 / 45000.25~2")))
                        .read()))
                .isEqualTo("21600");
        assertThat(rows(Inputs.file(workbook(lines("life / 1.5~3 / 0.001~3"))).read()))
                .isEqualTo("129600 86.4");
        assertThat(rows(Inputs.file(workbook(lines("life / 45000~4 / 1.234~4 / 950")))
                        .read()))
                .isEqualTo("45000 1.234 950");
        assertRefused(Inputs.file(workbook(lines("life / 5 / =A2*2 / 7"))), FileNotices.BAD_ROW, "line 3");
    }

    @Test
    void aSheetIsChosenOrNamed() {
        byte[] book = workbook("Notes", lines("hours / 5 / 9 / 3"), lines("hours / 7 / 1 / 4"));
        Reading first = Inputs.file(book).read();
        assertThat(rows(first)).isEqualTo("5 9 3");
        assertThat(notices(first)).contains(FileNotices.UNUSED_SHEETS, "\"S3\"", "withSheet");
        assertThat(rows(Inputs.file(book, "withSheet=s3").read())).isEqualTo("7 1 4");
        assertThat(Inputs.file(book, "withSheet=3").read().getNotices()).isEmpty();
        assertRefused(Inputs.file(book, "withSheet=S4"), FileNotices.MISMATCH, "\"S1\", \"S2\", \"S3\"");
        assertRefused(Inputs.file(Arrays.copyOf(book, book.length / 2)), FileNotices.UNREADABLE, "damaged");
    }
}
