package io.fluct.cli.input;

import org.jspecify.annotations.Nullable;

/** What separates the cells of a line. */
public enum Delimiter {
    // In the order of detection: a character further down may also occur inside the cells of one further up.
    TAB('\t'),
    SEMICOLON(';'),
    PIPE('|'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    SPACE(' '),
    /** One column. A stray comma, tab or semicolon stays in its cell, where it is refused. */
    NONE('\u001f');

    final char character;

    Delimiter(char character) {
        this.character = character;
    }

    /** Returns the delimiter if the line is Excel's way to name one, such as sep=;. */
    static @Nullable Delimiter declaredBy(String line) {
        for (Delimiter delimiter : values()) {
            if (line.equals("sep=" + delimiter.character)) {
                return delimiter;
            }
        }
        return null;
    }
}
