package org.exponentiality.io;

/** What separates cells. Of two that fit a file equally well, the earlier is less likely to be there by chance. */
public enum Delimiter {
    /** A tab. */
    TAB('\t'),
    /** A semicolon. */
    SEMICOLON(';'),
    /** A vertical bar. */
    PIPE('|'),
    /** A comma. */
    COMMA(','),
    /** Runs of spaces or tabs. */
    SPACE(' '),
    /** Nothing: the file has one column. */
    NONE('\uffff'); // a noncharacter, which no text holds

    private final char symbol;

    Delimiter(char symbol) {
        this.symbol = symbol;
    }

    char symbol() {
        return symbol;
    }
}
