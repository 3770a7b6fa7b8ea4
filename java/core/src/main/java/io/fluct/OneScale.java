package io.fluct;

import io.fluct.internal.data.CompensatedSum;
import io.fluct.internal.data.Increments;
import io.fluct.internal.data.Signal;
import io.fluct.internal.kernel.SegmentResiduals;
import io.fluct.internal.kernel.TrendEnds;
import io.fluct.internal.kernel.WindowKernel;
import io.fluct.internal.lanes.Machine;
import io.fluct.internal.linear.Joints;
import io.fluct.internal.linear.ResidualMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The detail behind F(s) at one scale. */
final class OneScale {
    private static final int MAX_VALUES = Integer.MAX_VALUE - 8;

    private final Series series;
    private final Detrending method;
    private final int scale;
    private final Signal signal;
    private final Increments increments;

    OneScale(Series series, Detrending method, int scale) {
        this.series = series;
        this.method = method;
        this.scale = scale;
        Scales.of(scale).resolve(method, series.length());
        signal = Planner.survey(series, method.input(), Machine.best());
        increments = new Increments(signal, Machine.best());
    }

    double[] variances() {
        double[] values = scaledVariances(method);
        for (int i = 0; i < values.length; i++) {
            double variance = values[i];
            values[i] = signal.unscale(signal.unscale(variance));
            if (values[i] == 0 && variance > 0) {
                throw new SeriesException(
                        "the variances are below the smallest double; multiply the series by a constant");
            }
        }
        return values;
    }

    private double[] scaledVariances(Detrending of) {
        if (of instanceof Combination both && both.first() instanceof Dfa) {
            return mix(
                    both.firstShare(),
                    scaledVariances(both.first()),
                    both.secondShare(),
                    scaledVariances(both.second()));
        }
        if (of instanceof Cdfa || of instanceof Combination) {
            double[] residual = residual(of);
            return IntStream.range(0, residual.length / scale)
                    .mapToDouble(k -> Machine.best().columns().sumOfSquares(residual, k * scale, scale, 0) / scale)
                    .toArray();
        }
        WindowKernel kernel = kernel(of);
        double[] values = windowValues(kernel);
        Arrays.setAll(values, i -> kernel.signed() ? values[i] * values[i] : Math.max(0, values[i]) / scale);
        return values;
    }

    Decomposition decompose() {
        double[] residual = residual(method);
        int start =
                method instanceof Dma dma ? dma.row(scale) : method instanceof Filter filter ? filter.row(scale) : 0;
        Arrays.setAll(residual, i -> signal.unscale(residual[i]));
        return new Decomposition(start, profile(start, residual.length), residual);
    }

    private double[] residual(Detrending of) {
        checkSize(series.length());
        return switch (of) {
            case Dma dma -> windowValues(kernel(dma));
            case Filter filter when filter.hasTrend() -> windowValues(kernel(filter));
            case Afa afa -> apply(afa.residualMap((int) series.length(), scale));
            case RegularisedDfa rdfa -> apply(rdfa.residualMap((int) series.length(), scale));
            case Dfa dfa
            when dfa.segments().equals(Segments.FORWARD) -> {
                double[] residual = new double[(int) dfa.windows(series.length(), scale) * scale];
                SegmentResiduals.fill(increments, dfa.order(), scale, residual);
                yield residual;
            }
            case Cdfa cdfa -> {
                double[] residual = residual(cdfa.free());
                Joints joints = cdfa.joints(scale);
                joints.pull(TrendEnds.jumps(increments, joints, residual.length / scale), residual);
                yield residual;
            }
            case Combination both -> mix(1 - both.mu(), residual(both.first()), both.mu(), residual(both.second()));
            default ->
                throw new IllegalArgumentException(
                        "there is no single trend for " + method + "; use DMA, CDFA, or DFA with forward segments");
        };
    }

    private double[] apply(ResidualMap map) {
        double[] all = new double[(int) series.length()];
        increments.read(0, all.length, all);
        return map.apply(all);
    }

    private static double[] mix(double firstWeight, double[] first, double secondWeight, double[] second) {
        Arrays.setAll(first, i -> firstWeight * first[i] + secondWeight * second[i]);
        return first;
    }

    private WindowKernel kernel(Detrending of) {
        return Planner.windows(of, series.length(), new int[] {scale});
    }

    private double[] profile(int start, int count) {
        double[] profile = new double[count];
        CompensatedSum sum = new CompensatedSum();
        for (int i = 0; i < start + count; i++) {
            sum.add(increments.get(i));
            if (i >= start) {
                profile[i - start] = signal.isPath() ? series.get(i) : signal.unscale(sum.value());
            }
        }
        return profile;
    }

    private double[] windowValues(WindowKernel kernel) {
        double[] values = new double[checkSize(kernel.windows(0))];
        kernel.newReader(increments, true).read(0, 0, values.length, (found, from, stride, count, first) -> {
            for (int i = 0; i < count; i++) {
                values[(int) first + i] = found[from + i * stride];
            }
        });
        return values;
    }

    private static int checkSize(long values) {
        if (values > MAX_VALUES) {
            throw new SeriesException("that would be " + values + " values, and an array holds at most " + MAX_VALUES);
        }
        return (int) values;
    }
}
