package io.fluct.cli;

import java.util.function.LongSupplier;

/** Shows on stderr how far long work has come. Short work shows nothing. Any thread may report. */
final class Progress implements AutoCloseable {
    private static final long SECOND = 1_000_000_000;
    private static final long SILENCE = 2 * SECOND;
    private static final int BAR = 30;

    private final Terminal terminal;
    private final LongSupplier nanoTime;
    private final long start;
    private long due = SILENCE;
    private int shownWidth;

    Progress(Terminal terminal, LongSupplier nanoTime) {
        this.terminal = terminal;
        this.nanoTime = nanoTime;
        this.start = nanoTime.getAsLong();
    }

    synchronized void report(double fractionDone) {
        long elapsed = nanoTime.getAsLong() - start;
        if (elapsed < due || fractionDone <= 0 || fractionDone >= 1) {
            return;
        }
        String line = "fluct: " + (int) (100 * fractionDone) + "% done after " + elapsed / SECOND + " s";
        if (terminal.interactive()) {
            int filled = (int) (BAR * fractionDone);
            redraw(line + " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "]");
            due = elapsed + SECOND / 5;
        } else {
            // A log gets ever fewer lines.
            terminal.line(line);
            due = elapsed + Math.max(SILENCE, elapsed / 4);
        }
    }

    @Override
    public synchronized void close() {
        if (shownWidth > 0) {
            redraw("");
        }
    }

    private void redraw(String line) {
        terminal.err().print("\r" + " ".repeat(shownWidth) + "\r" + line);
        terminal.err().flush();
        shownWidth = line.length();
    }
}
