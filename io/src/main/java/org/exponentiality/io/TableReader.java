package org.exponentiality.io;

import java.util.List;
import java.util.stream.Stream;
import org.exponentiality.Notice;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;
import org.exponentiality.io.Skipped.Reason;
import org.exponentiality.numerics.internal.Numerals;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a table into {@link Records}, and then says what they amount to. */
final class TableReader {
    private final Layout layout;
    private final Roles roles;
    private final Options options;
    private final Account account;
    private final RowFilter filter;
    private final Records records = new Records();
    private final RowReader reader;
    private final boolean endsInText;
    private @Nullable Column system;
    private @Nullable Row markedLikeComment;

    TableReader(Layout layout, Roles roles, Options options, Account account) {
        this.layout = layout;
        this.roles = roles;
        this.options = options;
        this.account = account;
        filter = new RowFilter(layout, options.skipBadRows, account);
        reader = new RowReader(layout, roles, options, records);
        system = roles.possibleSystem();
        Column last = layout.columns().get(layout.columns().size() - 1);
        endsInText = !roles.unused(last::equals).isEmpty() && !last.mostly(Cells::isValue);
    }

    void accept(Row row) {
        Column time = roles.get(Role.TIME);
        if (!filter.admits(row, time == null ? 0 : time.index())) {
            return;
        }
        int width = layout.columns().size();
        // A stray or missing delimiter shifts cells into the wrong columns. Only a closing remark may run on.
        boolean shifted = row.width() > width
                ? !endsInText || Cells.isValue(row.cell(width - 1))
                : row.width() < width - (endsInText ? 1 : 0) && layout.delimiter() == Delimiter.SPACE;
        if (shifted) {
            filter.reject(
                    row,
                    Notice.of(
                            FileNotices.BAD_ROW,
                            " has " + Account.counted(row.width(), "cell") + " where the table has " + width));
            return;
        }
        try {
            add(row);
        } catch (BadCell e) {
            filter.reject(row, Faults.within(column(), e.reason));
        } catch (RefusalException e) {
            throw new RefusalException(Faults.within("line " + row.line() + column(), e.getNotice())
                    .withFact("line", row.line()));
        }
    }

    private String column() {
        return reader.current == null ? "" : ", column " + reader.current.label();
    }

    private void add(Row row) {
        String group = label(row, Role.GROUP, "group");
        label(row, Role.SYSTEM, "system");
        int first = records.size();
        if (!reader.add(row)) {
            account.skip(Reason.MISSING, row.line());
            return;
        }
        account.rows++;
        for (int index = first; index < records.size(); index++) {
            boolean full = roles.has(Role.GROUP) && !records.groups.set(index, group);
            if (system != null && !records.systems.set(index, system.in(row))) {
                full |= roles.has(Role.SYSTEM);
                system = null;
            }
            if (full) {
                throw Limits.past(Limits.labels(), "groups or systems in this heap; choose a column with fewer values");
            }
        }
        if (markedLikeComment == null && row.cell(0).startsWith("#")) {
            markedLikeComment = row;
        }
    }

    private String label(Row row, Role role, String noun) {
        String label = reader.cell(row, role);
        if (label.isEmpty() && roles.has(role) && !Cells.isMissing(reader.cell(row, Role.TIME))) {
            throw new BadCell(reader.cell(row, role), "names no " + noun);
        }
        return label;
    }

    Content finish() {
        filter.finish();
        if (account.rows == 0) {
            Column time = roles.get(Role.TIME);
            throw Faults.refusal(
                    FileNotices.UNREADABLE,
                    (time == null ? "it" : "column " + time.label()) + " holds no time that can be read");
        }
        if (options.asOf != null && reader.blankSurvivors == 0 && !roles.has(Role.SINCE)) {
            throw Faults.mismatch(
                    Faults.call("withAsOf", options.asOf),
                    " is for rows with a blank time, and there are none; ages from dates need ",
                    Role.SINCE.asking(),
                    ", and a log ends at ",
                    Faults.asking("withUntil", "time"));
        }
        account.timeUnit = reader.scale.unit();
        account.timeUnitMixed = reader.scale.isMixed();
        Nature nature = new Nature(roles, options, records, reader.scale, system);
        roles.assign(Role.SYSTEM, nature.isFleet ? system : null);
        describe(nature);
        if (nature.hasIntervals && !nature.isLog && !reader.scale.isCalendar()) {
            Classes.join(records, account);
        }
        Content content = nature.isLog
                ? new Windows(records, nature, reader, options, account).log()
                : new Lifetimes(records, reader.scale.conversion());
        new Doubts(layout, roles, options, account, nature.isLog).raise();
        new Order(records, roles, options, nature, account).raise();
        new ClockDoubts(records, roles, options, nature, reader.scale, account).raise();
        checkRows(nature.isLog);
        return content;
    }

    private void describe(Nature nature) {
        for (Role role : Role.values()) {
            Column column = roles.get(role);
            if (column != null && !(roles.everyCell && role == Role.TIME)) {
                account.columns.put(
                        role == Role.PERIOD_COUNT || role == Role.RUNNING_COUNT ? Role.COUNT : role, column.key());
            }
        }
        String noun =
                nature.isLog && nature.shape == Nature.Shape.MOMENTS ? "event time" : roles.everyCell ? "value" : "row";
        account.say("Read " + Account.counted(account.rows, noun)
                + (roles.everyCell ? "" : about(Role.TIME, " of column %s"))
                + (account.timeUnit == null ? "" : ", in " + Units.name(account.timeUnit))
                + (reader.times.values().stream().anyMatch(TimeColumn::hasDecimalCommas) ? ", with decimal commas" : "")
                + about(Role.COUNT, ", with counts from column %s")
                + about(Role.PERIOD_COUNT, ", with counts from column %s")
                + about(Role.RUNNING_COUNT, ", with counts from column %s")
                + about(Role.GROUP, ", grouped by column %s")
                + ".");
        if (reader.status != null) {
            reader.status.explain(account);
        }
        Stream.of(
                        about(Role.SINCE, "Ages count from column %s."),
                        about(Role.ENTRY, "Units came under watch at the ages in column %s."),
                        nature.isLog
                                ? ""
                                : about(
                                        Role.LOWER,
                                        "Failures came after the times in column %s; an open end is a survivor."),
                        about(
                                Role.SURVIVOR_COUNT,
                                roles.survivors == CountSearch.Survivors.REMOVED
                                        ? "Column %s counts the survivors that left at each row's time."
                                        : "Column %s counts the units still on test."),
                        about(Role.RESTORED, "Each outage, up to column %s, is left out of the time at risk."),
                        about(Role.SYSTEM, "Each system in column %s has a log of its own."),
                        reader.blankSurvivors == 0
                                ? ""
                                : "A blank time is a survivor, as of "
                                        + (roles.has(Role.AS_OF) ? about(Role.AS_OF, "column %s") : options.asOf) + ".",
                        !reader.sawSpans
                                ? ""
                                : "Times marked + or > are survivors"
                                        + (nature.hasIntervals ? "; < and ranges bound a failure." : "."))
                .filter(sentence -> !sentence.isEmpty())
                .forEach(account::say);
        reader.times.values().forEach(column -> column.explain(account));
        if (reader.scale.isCalendar()) {
            reader.scale.timestamps().explain(account);
        }
        List<Column> unused = roles.unused(column -> true);
        if (!unused.isEmpty()) {
            account.say("Not used: column" + (unused.size() == 1 ? " " : "s ") + Layout.list(unused) + ".");
        }
    }

    private String about(Role role, String sentence) {
        Column column = roles.get(role);
        return column == null ? "" : sentence.replace("%s", column.label());
    }

    /** Warns of single rows and labels that may not mean what they were read as. */
    private void checkRows(boolean log) {
        Column groups = roles.get(Role.GROUP);
        Column systems = roles.get(Role.SYSTEM);
        if (groups != null) {
            records.groups.checkLetterCase(groups, account);
        }
        if (systems != null && !systems.equals(groups)) {
            records.systems.checkLetterCase(systems, account);
        }
        if (markedLikeComment != null && !layout.columns().get(0).mostly(cell -> cell.startsWith("#"))) {
            account.warn(
                    FileNotices.DOUBTFUL_VALUE,
                    "Line " + markedLikeComment.line() + " begins with #, and was read as data. If it is a comment,"
                            + " put a space after the #.");
        }
        if (log) {
            return;
        }
        double sum = 0;
        boolean negative = false;
        for (int row = 0; row < records.size(); row++) {
            double time = records.time.get(row);
            if (time < 0 && !negative && records.count.get(row) > 0) {
                negative = true;
                account.notices.add(Notice.of(
                                FileNotices.NEGATIVE_TIME,
                                "The time on line " + records.line(row) + " is "
                                        + Numerals.exact(
                                                reader.scale.conversion().applyAsDouble(time))
                                        + ", and a lifetime cannot be negative. Correct it or, if lifetimes start at"
                                        + " an unknown threshold, use ",
                                Remedy.of("Sample.withUnknownLocation"),
                                ".")
                        .withFact("line", records.line(row)));
            }
            if (row == records.size() - 1 && row > 2 && time > 0 && Math.abs(time - sum) <= 1e-9 * time) {
                account.warn(
                        FileNotices.DOUBTFUL_VALUE,
                        "The value on line " + records.line(row) + " is the sum of those above it. It was read as a"
                                + " time; if it is a total, remove it.");
            }
            sum += time;
        }
    }
}
