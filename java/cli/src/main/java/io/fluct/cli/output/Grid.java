package io.fluct.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A table for people, whose columns are as wide as their widest cell. */
final class Grid {
    private final int textColumns;
    private final List<List<String>> lines = new ArrayList<>();

    /** So many first columns hold text and stand on the left; the others hold numbers and stand on the right. */
    Grid(int textColumns) {
        this.textColumns = textColumns;
    }

    /** Every line has the same number of cells. */
    void add(List<String> cells) {
        lines.add(cells.stream().map(Text::printable).toList());
    }

    void print(Writer out) throws IOException {
        int[] widths = new int[lines.getFirst().size()];
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], line.get(i).length());
            }
        }
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - line.get(i).length());
                text.append(i < textColumns ? line.get(i) + padding : padding + line.get(i))
                        .append("  ");
            }
            out.write(text.toString().stripTrailing() + "\n");
        }
    }
}
