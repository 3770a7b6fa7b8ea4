package io.fluct.cli.output;

import io.fluct.cli.output.Outcome.Analysed;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** log10 s and log10 F(s), as PhysioNet's dfa prints them. */
public final class TwoColumnPrinter {
    private static final MathContext SIX_DIGITS = new MathContext(6);

    private TwoColumnPrinter() {}

    /** A blank line parts series, and a scale where F is 0 has no line. */
    public static void print(List<Outcome> outcomes, Writer out) throws IOException {
        String separator = "";
        for (Outcome outcome : outcomes) {
            if (outcomes.size() > 1) {
                out.write(separator + "# " + Text.printable(outcome.origin().label()) + "\n");
                separator = "\n";
            }
            if (outcome instanceof Analysed analysed) {
                int[] scales = analysed.analysis().scales();
                double[] fluctuation = analysed.analysis().fluctuation();
                for (int i = 0; i < scales.length; i++) {
                    if (fluctuation[i] > 0) {
                        out.write(logarithm(scales[i]) + " " + logarithm(fluctuation[i]) + "\n");
                    }
                }
            }
        }
    }

    private static String logarithm(double value) {
        return new BigDecimal(Math.log10(value))
                .round(SIX_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }
}
