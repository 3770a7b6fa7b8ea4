package io.fluct.stats.internal.calibration;

import io.fluct.Detrending;
import io.fluct.Input;
import io.fluct.stats.internal.form.Form;

/**
 * What the removal of the sample mean takes off E[F²] at one scale, for fGn. It is F² of a constant as large as the
 * mean, times a factor for the ends that depends on s/N. A short series with the same s/N gives that factor.
 */
final class MeanRemoval {
    private static final int SHORT_LENGTH = 2048;
    private static final int LEAST_SCALE = 8;

    private final long length;
    private final int shortLength;
    private final double ofConstant;
    private final double shortOfConstant;
    private final LagForm plain;
    private final LagForm centred;

    /** The true s/N over that of the short series; below 1 where no short series has so many windows. */
    private final double shortfall;

    /** Takes F² of a series of ones from which nothing is removed. */
    MeanRemoval(Detrending method, long length, int scale, double ofConstant) {
        this.length = length;
        this.ofConstant = ofConstant;
        double ratio = (double) scale / length;
        int shortScale = (int) Math.min(scale, Math.max(LEAST_SCALE, SHORT_LENGTH * ratio));
        while (!method.accepts(shortScale)) {
            shortScale++;
        }
        // As many whole windows, and samples left over exactly if the series has some.
        long rest = length % scale == 0 ? 0 : Math.max(1, length % scale * shortScale / scale);
        shortLength = (int) Math.min(length / scale * shortScale + rest, Math.max(SHORT_LENGTH, 2L * shortScale));
        shortfall = ratio * shortLength / shortScale;
        plain = new LagForm(shortScale, new Form(method.withInput(Input.PATH), shortLength, shortScale).lagSums());
        centred = new LagForm(shortScale, new Form(method, shortLength, shortScale).lagSums());
        shortOfConstant = plain.response(0);
    }

    int lags() {
        return Math.max(plain.lags(), centred.lags());
    }

    /** The mean of N samples has the variance N<sup>2α − 2</sup>. Takes the powers that {@link LagForm#mean} does. */
    double loss(double alpha, double[] powers) {
        double shortLoss = plain.mean(Family.NOISE, powers) - centred.mean(Family.NOISE, powers);
        double ends =
                shortOfConstant > 0 ? shortLoss / (shortOfConstant * Math.pow(shortLength, 2 * alpha - 2)) - 1 : 0;
        double factor = 1 + ends * Math.pow(shortfall, Math.min(1, 2 * alpha));
        return factor * ofConstant * Math.pow((double) length, 2 * alpha - 2);
    }
}
