package org.exponentiality.io;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.exponentiality.RefusalException;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook, as the rows that it would have as text. */
final class Workbook implements Closeable {
    private static final Pattern PARSED_PART = Pattern.compile("(?i).*(sheet|strings|styles|workbook|types).*");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+])[^]]*]|general");
    private static final int ROW_END = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';
    private static final double MILLIS_PER_DAY = 86_400_000;
    private static final int ROWS_TO_JUDGE = 200;
    private static final int FEWEST_ROWS = 3;

    private enum Format {
        NUMBER,
        DATE,
        DURATION
    }

    private final ReadableWorkbook book;
    private final List<Sheet> sheets;
    private final Sheet sheet;
    private final boolean chosen;
    private final Map<String, Format> formats = new HashMap<>();

    Workbook(InputStream source, @Nullable String wanted) throws IOException {
        byte[] zip = source.readNBytes((int) Limits.heldBytes() + 1);
        if (zip.length > Limits.heldBytes()) {
            throw Limits.past(Limits.heldBytes(), "bytes for a workbook in this heap; save the sheet as CSV");
        }
        // The parser fails if it is asked for formats where there are none.
        boolean styled = parsing(() -> checkParts(zip)).stream().anyMatch(name -> name.endsWith("styles.xml"));
        book = parsing(() -> new ReadableWorkbook(new ByteArrayInputStream(zip), new ReadingOptions(styled, true)));
        sheets = book.getSheets().toList();
        chosen = wanted != null;
        sheet = wanted != null
                ? named(wanted)
                : Stream.concat(visible().filter(this::holdsTable), visible())
                        .findFirst()
                        .orElseThrow(Workbook::damaged);
    }

    private Stream<Sheet> visible() {
        return sheets.stream().filter(one -> one.getVisibility() == SheetVisibility.VISIBLE);
    }

    /** A cover or a page of notes has a few values at most. */
    private boolean holdsTable(Sheet one) {
        return Streams.stream(rows(one))
                        .limit(ROWS_TO_JUDGE)
                        .filter(Row::hasValue)
                        .limit(FEWEST_ROWS)
                        .count()
                == FEWEST_ROWS;
    }

    private Sheet named(String wanted) {
        return Stream.concat(
                        sheets.stream().filter(one -> wanted.equalsIgnoreCase(one.getName())),
                        sheets.stream().filter(one -> wanted.equals(Integer.toString(one.getIndex() + 1))))
                .findFirst()
                .orElseThrow(() -> Faults.mismatch(
                        Faults.call("withSheet", wanted), " is not a sheet; the sheets are " + names(sheets.stream())));
    }

    private static String names(Stream<Sheet> sheets) {
        return Cells.list(
                sheets.map(one -> Cells.quote(String.valueOf(one.getName()))).toList());
    }

    /** Returns the parts' names, after unpacking each to check its size, which a zip file may state falsely. */
    private static List<String> checkParts(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            byte[] buffer = new byte[1 << 16];
            long unpacked = 0;
            List<String> names = new ArrayList<>();
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                if (!PARSED_PART.matcher(part.getName()).matches()) {
                    continue;
                }
                names.add(part.getName());
                // Rows are streamed; whatever lies between two of them, or in a part without any, is held whole.
                long held = 0;
                int last = 0;
                try (InputStream xml = zip.getInputStream(part)) {
                    for (int length = xml.read(buffer); length >= 0; length = xml.read(buffer)) {
                        for (int i = 0; i < length; i++) {
                            last = last << 8 | (buffer[i] & 0xff);
                            held = last == ROW_END ? 0 : held + 1;
                        }
                        unpacked += length;
                        Limits.checkExpansion(bytes.length, unpacked);
                        if (held > Limits.heldBytes()) {
                            throw Limits.past(Limits.heldBytes(), "bytes for a workbook's strings or row in this heap");
                        }
                    }
                }
            }
            return names;
        }
    }

    Iterator<Row> rows() {
        return rows(sheet);
    }

    private Iterator<Row> rows(Sheet one) {
        Iterator<org.dhatim.fastexcel.reader.Row> source =
                parsing(() -> one.openStream().iterator());
        // A sheet leaves out its empty rows, and one of them is enough to set a title or a note apart.
        return Iterators.concat(new AbstractIterator<Iterator<Row>>() {
            private long line;
            private long count;

            @Override
            protected @Nullable Iterator<Row> computeNext() {
                if (!parsing(source::hasNext)) {
                    return endOfData();
                }
                if (++count > Limits.LINES) {
                    throw Limits.tooManyRows();
                }
                long above = line;
                Row row = parsing(() -> row(source.next(), above));
                line = row.line();
                return (line > above + 1 ? List.of(new Row(line - 1, List.of(), false), row) : List.of(row)).iterator();
            }
        });
    }

    private Row row(org.dhatim.fastexcel.reader.Row source, long above) {
        long line = Math.max(above + 1, source.getRowNum());
        if (source.getCellCount() > Limits.COLUMNS) {
            throw Limits.past(Limits.COLUMNS, "columns", line);
        }
        List<String> cells = new ArrayList<>(source.getCellCount());
        for (Cell cell : source) {
            cells.add(cell == null ? "" : Cells.shortened(Cells.clean(text(cell))));
        }
        return Rows.row(line, cells, Delimiter.COMMA);
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (!(value instanceof BigDecimal number)) {
            // A formula that was saved without its result must not pass for a blank.
            boolean unevaluated = value == null && cell.getFormula() != null;
            return unevaluated
                    ? "=" + cell.getFormula()
                    : Objects.toString(value, Objects.toString(cell.getRawValue(), ""));
        }
        double days = number.doubleValue();
        long millis = Math.round(days * MILLIS_PER_DAY);
        return switch (days < 0 || days > 3e6 ? Format.NUMBER : format(cell)) {
            case NUMBER -> number.toString();
            case DURATION -> clock(millis);
            case DATE -> days < 1 ? clock(millis) : date(millis);
        };
    }

    private String date(long millis) {
        LocalDate zero = book.isDate1904() ? LocalDate.of(1904, 1, 1) : DateNumbers.SERIAL_ZERO;
        LocalDateTime moment = zero.atStartOfDay().plus(millis, ChronoUnit.MILLIS);
        return (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate() : moment).toString();
    }

    private static String clock(long millis) {
        long seconds = millis / 1000;
        return String.format(
                Locale.ROOT, "%d:%02d:%02d.%03d", seconds / 3600, seconds / 60 % 60, seconds % 60, millis % 1000);
    }

    /** Dates and durations are numbers of days, which only a cell's format tells from others. */
    private Format format(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31)) {
            return Format.DATE;
        }
        String pattern = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? "h" : cell.getDataFormatString();
        Format format = pattern == null ? Format.NUMBER : formats.computeIfAbsent(pattern, Workbook::formatOf);
        // A whole timestamp may be shown as its time of day alone.
        return format == Format.DURATION && DateNumbers.isSerial(cell.asNumber().doubleValue()) ? Format.DATE : format;
    }

    private static Format formatOf(String pattern) {
        String codes = LITERALS.matcher(Cells.lower(Cells.shortened(pattern))).replaceAll("");
        if (codes.contains("y") || codes.contains("mmm") || (codes.contains("d") && codes.matches("[^h]*m.*"))) {
            return Format.DATE;
        }
        return codes.contains("h") || codes.contains("s") || codes.contains("[m") ? Format.DURATION : Format.NUMBER;
    }

    void explain(Account account) {
        String name = Cells.quote(String.valueOf(sheet.getName()));
        account.say("From sheet " + name + ".");
        if (!chosen
                && visible()
                        .anyMatch(other -> !other.equals(sheet)
                                && Iterators.any(Iterators.limit(rows(other), ROWS_TO_JUDGE), Row::hasValue))) {
            account.warn(
                    FileNotices.UNUSED_SHEETS,
                    "Only sheet " + name + " was read. Choose among " + names(visible()) + " with ",
                    Faults.asking("withSheet", "sheet"),
                    ".");
        }
    }

    /** The parser reports a damaged part by whatever exception it meets. */
    private static <T> T parsing(Callable<T> step) {
        try {
            return step.call();
        } catch (RefusalException e) {
            throw e;
        } catch (Exception e) {
            RefusalException refusal = damaged();
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static RefusalException damaged() {
        return Faults.refusal(
                FileNotices.UNREADABLE, "this is a damaged workbook, or a zip archive of another kind; save it as CSV");
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
