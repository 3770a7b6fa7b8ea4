package io.fluct.testing;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Series without noise, in whole multiples of one step: counters, clocks and test signals. Their samples end in the same
 * bits, so rounding errors need not average out.
 */
public final class RegularSeries {
    private static final double[] STEPS = {1, 3, 7, 13, 257, 1000, 0.25, 0.1, 0.7, 0.001, 1.0 / 3};
    private static final int SHAPES = 12;

    private RegularSeries() {}

    /** One shape, with its step, offset, period and height drawn at random. */
    public static double[] generate(RandomGenerator random, int length) {
        double step = STEPS[random.nextInt(STEPS.length)];
        double offset = random.nextBoolean() ? 0 : step * random.nextInt(3000);
        int period = 2 + random.nextInt(random.nextBoolean() ? 500 : 2500);
        double height = Math.rint(StrictMath.pow(10, random.nextDouble(8)));
        int shape = random.nextInt(SHAPES);
        double[] series = new double[length];
        Arrays.setAll(series, t -> offset + step * steps(shape, t, period, height));
        return series;
    }

    private static double steps(int shape, int t, int period, double height) {
        double time = t;
        double phase = t % period;
        return switch (shape) {
            case 0 -> time;
            case 1 -> time * time;
            case 2 -> time * time * time;
            case 3 -> phase;
            case 4 -> phase * phase;
            case 5 -> Math.abs(t % (2 * period) - period);
            case 6 -> Math.floorDiv(t, period / 8 + 1) % 7;
            case 7 -> Math.floorDiv(t, period) % 2;
            case 8 -> t % period == period / 2 ? height : 0;
            case 9 -> time + (t % 2) * (period % 9);
            case 10 -> Math.rint(height * StrictMath.sin(2 * Math.PI * time / period));
            default -> Math.rint(height * Math.sqrt(time));
        };
    }
}
