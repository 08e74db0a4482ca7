package org.exponentiality.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The label of each row, as a number in the order of first appearance. */
final class Labels {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Records.Series byRow = new Records.Series(0);
    private final long limit = Limits.labels();

    /** Labels a row; returns false, and does nothing, if its label is one too many. */
    boolean set(int row, String name) {
        Integer number = numbers.get(name);
        if (number == null) {
            if (names.size() == limit) {
                return false;
            }
            number = names.size();
            numbers.put(name, number);
            names.add(name);
        }
        byRow.set(row, number);
        return true;
    }

    int of(int row) {
        return (int) byRow.get(row);
    }

    List<String> names() {
        return names;
    }

    void checkLetterCase(Column column, Account account) {
        Map<String, String> others = new HashMap<>();
        for (String name : names) {
            String lower = Cells.lower(name);
            String twin = lower.equals(name) ? null : numbers.containsKey(lower) ? lower : others.put(lower, name);
            if (twin != null) {
                account.warnOf(
                        column,
                        FileNotices.LETTER_CASE,
                        Cells.quote(twin) + " and " + Cells.quote(name) + " in column " + column.label()
                                + " differ only in letter case, and were kept apart. If they are one, spell them alike.");
                return;
            }
        }
    }
}
