package io.fluct.testing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A sum of regular shapes that may lie in step with the scale or a tile, stored as an instrument might store it. */
record StructuredSeries(List<Layer> layers, double offset, Storage storage, double grade) {
    enum Shape {
        NONE,
        PULSE,
        PULSES,
        STEP,
        SQUARE,
        SAW,
        LINE,
        PARABOLA,
        CUBIC,
        SINE,
        DECAY,
        NOISE,
        WALK
    }

    enum Storage {
        PLAIN,
        QUANTISED,
        CLIPPED,
        HELD,
        FLOAT32
    }

    record Layer(Shape shape, double height, int period, int start) {
        static Layer of(Genes genes, int length, int scale, double absence) {
            Shape shape = genes.oneOf(List.of(Shape.values()));
            boolean absent = genes.share() < absence;
            double height = genes.logBetween(1e-3, 1e6);
            double rounded = genes.oneOf(List.of(height, Math.ceil(height), Math.ceil(10 * height) / 10));
            // Tiles are often multiples of 64 samples.
            int unit = genes.oneOf(List.of(1, scale, scale, 64));
            int period = unit * (int) genes.logBetween(1, 1 + (double) length / unit);
            int start = unit * genes.below(length / unit + 1) + genes.oneOf(List.of(0, 0, 0, 1, -1, scale / 2));
            return new Layer(absent ? Shape.NONE : shape, rounded, Math.max(2, period), start);
        }

        void addTo(double[] series) {
            RandomGenerator random = new SplittableRandom(start);
            double walk = 0;
            for (int t = 0; t < series.length; t++) {
                double time = t - (period % 2 == 0 ? 0 : start);
                int phase = Math.floorMod(t - start, period);
                series[t] += height
                        * switch (shape) {
                            case NONE -> 0;
                            case PULSE -> t == start ? 1 : 0;
                            case PULSES -> phase == 0 ? 1 : 0;
                            case STEP -> t >= start ? 1 : 0;
                            case SQUARE -> Math.floorDiv(t - start, period) & 1;
                            case SAW -> phase;
                            case LINE -> time;
                            case PARABOLA -> time * time;
                            case CUBIC -> time * time * time;
                            case SINE -> StrictMath.sin(2 * Math.PI * (t - start) / period);
                            case DECAY -> StrictMath.exp(-phase / (1.0 + Math.floorMod(start, period)));
                            case NOISE -> random.nextDouble(-1, 1);
                            case WALK -> walk += random.nextDouble(-1, 1);
                        };
            }
        }
    }

    static StructuredSeries of(Genes genes, int length, int scale) {
        List<Layer> layers = Stream.of(0.0, 0.5, 0.7)
                .map(absence -> Layer.of(genes, length, scale, absence))
                .toList();
        double offset = genes.oneOf(List.of(0, 0, 1)) * Math.rint(genes.logBetween(1, 1e9));
        Storage storage = genes.oneOf(List.of(Storage.values()));
        return new StructuredSeries(layers, offset, genes.share() < 0.4 ? Storage.PLAIN : storage, genes.share());
    }

    double[] generate(int length) {
        double[] sum = new double[length];
        layers.forEach(layer -> layer.addTo(sum));
        double peak = Arrays.stream(sum).map(Math::abs).max().orElseThrow();
        double step = Math.scalb(1.0, Math.getExponent(peak) - (int) (24 * grade));
        int hold = (int) StrictMath.pow(length, grade);
        double[] series = new double[length];
        Arrays.setAll(series, t -> switch (storage) {
            case PLAIN -> offset + sum[t];
            case QUANTISED -> offset + (peak == 0 ? 0 : step * Math.rint(sum[t] / step));
            case CLIPPED -> offset + Math.clamp(sum[t], -grade * peak, grade * peak);
            case HELD -> offset + sum[t - t % hold];
            case FLOAT32 -> (float) (offset + sum[t]);
        });
        return series;
    }
}
