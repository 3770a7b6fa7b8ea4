package io.fluct.cli.input;

/** What is done about missing values. */
public enum Gaps {
    REFUSE,
    DROP,
    /** Linearly between the neighbours. A gap at either end has only one, and is dropped. */
    INTERPOLATE;

    static final String ADVICE = "Fill the gap, or pass --gaps drop or --gaps interpolate.";

    static String refusal(long index, double sample) {
        return "the sample at index " + index + " is " + sample + ". " + ADVICE;
    }
}
