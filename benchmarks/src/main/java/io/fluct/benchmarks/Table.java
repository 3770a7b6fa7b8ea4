package io.fluct.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A Markdown table that goes to stdout row by row, so that a long suite shows its progress; and the cells' formats. */
final class Table {
    Table(String... headings) {
        this(List.of(headings));
    }

    Table(List<String> headings) {
        row(headings);
        System.out.println("|---|" + "--:|".repeat(headings.size() - 1));
    }

    void row(String... cells) {
        row(List.of(cells));
    }

    void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    /** Three significant digits. */
    static String number(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }

    static String ratio(double value) {
        return number(value) + "×";
    }

    static String time(double nanos) {
        if (nanos < 1e6) {
            return nanos < 1e3 ? number(nanos) + " ns" : number(nanos / 1e3) + " µs";
        }
        return nanos < 1e9 ? number(nanos / 1e6) + " ms" : number(nanos / 1e9) + " s";
    }

    /** A target and whether this run met it. */
    static String verdict(String target, boolean met) {
        return target + (met ? ": met" : ": **missed**");
    }
}
