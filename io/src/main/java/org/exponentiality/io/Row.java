package org.exponentiality.io;

import java.util.List;

/** The cleaned cells of one record, without the empty ones at its end, and the line on which it starts. */
record Row(long line, List<String> cells, boolean comment) {
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    int width() {
        return cells.size();
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean isBlank() {
        return cells.isEmpty();
    }

    boolean isSummary() {
        for (String cell : cells) {
            if (Vocabulary.isSummary(cell)) {
                return hasValue();
            }
        }
        return false;
    }

    boolean mayBeSummary() {
        return Vocabulary.mayBeSummary(cell(0)) && hasValue();
    }

    boolean hasValue() {
        return !comment && cells.stream().anyMatch(Cells::isValue);
    }
}
