package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Machine.mulAdd;

/**
 * The moments of a segment of one scale, from the tables' entries at its start and its end. That of degree k is taken
 * with the monic polynomial over k!, and that of degree 0 is the difference of the first table.
 */
final class Moments {
    /** The weights of the lower tables in each moment, in pairs for a segment's end and its start. */
    final double[] ends;

    final int scale;

    Moments(int scale) {
        this.scale = scale;
        double n = scale;
        ends = new double[] {
            -(n + 1) / 2, -(n - 1) / 2,
            -(n + 2) / 2, -(n - 2) / 2,
            (n + 1) * (n + 2) / 12, -(n - 1) * (n - 2) / 12,
            -(n + 3) / 2, -(n - 3) / 2,
            (n + 2) * (n + 3) / 10, -(n - 2) * (n - 3) / 10,
            -(n + 1) * (n + 2) * (n + 3) / 120, -(n - 1) * (n - 2) * (n - 3) / 120
        };
    }

    double first(double a, double aEnd, double b, double bEnd) {
        return mulAdd(ends[0], aEnd, mulAdd(ends[1], a, bEnd - b));
    }

    double second(double a, double aEnd, double b, double bEnd, double c, double cEnd) {
        return mulAdd(ends[4], aEnd, mulAdd(ends[5], a, mulAdd(ends[2], bEnd, mulAdd(ends[3], b, cEnd - c))));
    }

    double third(double a, double aEnd, double b, double bEnd, double c, double cEnd, double d, double dEnd) {
        double upper = mulAdd(ends[8], bEnd, mulAdd(ends[9], b, mulAdd(ends[6], cEnd, mulAdd(ends[7], c, dEnd - d))));
        return mulAdd(ends[10], aEnd, mulAdd(ends[11], a, upper));
    }
}
