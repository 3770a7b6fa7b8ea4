package io.fluct;

import io.fluct.internal.kernel.FilterWindows;
import io.fluct.internal.kernel.WindowKernel;
import io.fluct.internal.linear.Placement;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A method with factorisable weights: wavelets, weighted moving averages, or the caller's own. Each window gives one
 * number, f = Σ l(i, s)·x(d + i) over the centred increments x, and F²(s) is the mean of f². A path gives its N - 1
 * differences as the increments.
 *
 * <p>A scale costs O(N) with adjoining windows and O(N·log s) with sliding ones. A plan holds the weights of all its
 * scales, which may add up to 2<sup>26</sup>.
 */
public final class Filter implements Detrending {
    private static final long serialVersionUID = 1;

    /** The largest scale, 2<sup>22</sup>. Default scales end there. */
    public static final int MAX_SCALE = 1 << 22;

    private static final long MAX_WEIGHTS_IN_PLAN = 1L << 26;

    // Series are scaled so that their squares stay within doubles, with room for weights of this size.
    private static final double LEAST_PEAK = 1e-6;
    private static final double MOST_PEAK = 1e6;

    private final FilterDesign design;
    private final Segments segments;
    private final Input input;

    private Filter(FilterDesign design, Segments segments, Input input) {
        this.design = design;
        this.segments = Objects.requireNonNull(segments, "segments");
        this.input = Objects.requireNonNull(input, "input");
    }

    static Filter wavelet(int moments) {
        if (moments < 1 || moments > MAX_ORDER) {
            throw new IllegalArgumentException(
                    "a wavelet has from 1 to " + MAX_ORDER + " vanishing moments, not " + moments);
        }
        return new Filter(FilterDesign.Steps.wavelet(moments), Segments.FORWARD, Input.INCREMENTS);
    }

    static Filter ofShape(double... shape) {
        return new Filter(new FilterDesign.Steps(checked(shape), 0), Segments.FORWARD, Input.INCREMENTS);
    }

    static Filter ofWeights(double[]... weights) {
        if (weights.length == 0) {
            throw new IllegalArgumentException("weights are needed for at least one scale");
        }
        NavigableMap<Integer, List<Double>> byScale = new TreeMap<>();
        for (double[] row : weights) {
            if (byScale.put(row.length, checked(row)) != null) {
                throw new IllegalArgumentException("there are two sets of weights for scale " + row.length);
            }
        }
        return new Filter(new FilterDesign.Listed(byScale), Segments.FORWARD, Input.INCREMENTS);
    }

    static Filter regression(int order, double theta, boolean tricube) {
        FilterDesign design = new FilterDesign.Regression(Detrending.dma(order, theta), tricube);
        return new Filter(design, Segments.SLIDING, Input.INCREMENTS);
    }

    private static List<Double> checked(double[] weights) {
        if (weights.length < 1 || weights.length > MAX_SCALE) {
            throw new IllegalArgumentException(
                    "a filter has from 1 to " + MAX_SCALE + " weights, not " + weights.length);
        }
        // Adding 0 turns -0 into 0, so that equal filters compare as equal.
        List<Double> copy =
                Arrays.stream(weights).mapToObj(weight -> weight + 0.0).toList();
        double peak = FilterDesign.peak(copy);
        if (!(peak >= LEAST_PEAK && peak <= MOST_PEAK)) {
            throw new IllegalArgumentException("weights must be finite, and the largest from 1e-6 to 1e6 in size, but"
                    + " at scale " + weights.length + " it is " + peak);
        }
        return copy;
    }

    /** {@return where the windows lie} */
    public Segments segments() {
        return segments;
    }

    /**
     * {@return this method with other windows}
     *
     * @param segments where they lie
     * @throws IllegalArgumentException for a moving average, unless they slide
     */
    public Filter withSegments(Segments segments) {
        if (hasTrend() && !segments.equals(Segments.SLIDING)) {
            throw new IllegalArgumentException("the windows of " + MethodChecks.name(this) + " always slide");
        }
        return new Filter(design, segments, input);
    }

    @Override
    public Input input() {
        return input;
    }

    @Override
    public Filter withInput(Input input) {
        return new Filter(design, segments, input);
    }

    @Override
    public SequencedMap<String, Object> conventions() {
        // A moving average has no choice of windows.
        return (hasTrend() ? design.conventions() : design.conventions().with(segments)).of(input);
    }

    @Override
    public int minScale() {
        return design.minScale();
    }

    @Override
    public boolean accepts(int scale) {
        return scale >= minScale() && scale <= MAX_SCALE && design.floor(scale) == scale;
    }

    @Override
    public long windows(long length, int scale) {
        return place(length, MethodChecks.checkScale(this, scale)).windows();
    }

    /** The weight of each increment of a window, oldest first. A moving average has s - 1, the others have s. */
    double[] weights(int scale) {
        return design.weights(scale);
    }

    /** The window placed at d begins with increment {@code firstIncrement() + d}. */
    int firstIncrement() {
        return hasTrend() || input == Input.PATH ? 1 : 0;
    }

    Placement place(long length, int scale) {
        return segments.place(hasTrend() ? length : length - firstIncrement(), scale);
    }

    /** Whether f is the profile's residual at one sample of the window. */
    boolean hasTrend() {
        return design instanceof FilterDesign.Regression;
    }

    /** The samples of a window before that one, where there is a trend. */
    int row(int scale) {
        return ((FilterDesign.Regression) design).plain().row(scale);
    }

    /** The default scales if they are a list, or else none. */
    int[] listedScales(long length) {
        return design instanceof FilterDesign.Listed listed
                ? listed.byScale().keySet().stream()
                        .mapToInt(Integer::intValue)
                        .filter(scale -> scale == minScale() || windows(length, scale) > 0)
                        .toArray()
                : new int[0];
    }

    /** The next scale taken, or the one before if that is beyond {@code largest}. One out of range stays as it is. */
    int snap(int scale, long largest) {
        if (scale < minScale() || scale > MAX_SCALE) {
            return scale;
        }
        int above = design.ceiling(scale);
        return above > Math.min(largest - (hasTrend() ? 0 : firstIncrement()), MAX_SCALE) ? design.floor(scale) : above;
    }

    /** Why a scale that is not too small is refused. */
    String refusal(int scale) {
        int below = design.floor(Math.min(scale, MAX_SCALE));
        String rule = scale > MAX_SCALE ? "scales up to " + MAX_SCALE : design.rule();
        int above = snap(scale, Long.MAX_VALUE);
        return MethodChecks.name(this) + " takes " + rule + ", not " + scale + "; use " + below
                + (above > scale ? " or " + above : "");
    }

    /** Multiplies the rounding noise at each scale by the size of the weights, if the method has any. */
    static double[] amplify(Detrending method, int[] scales, double[] noise) {
        if (method instanceof Framed framed) {
            return amplify(framed.method(), scales, noise);
        }
        if (method instanceof Filter filter) {
            Arrays.setAll(noise, i -> noise[i] * filter.design.gain(scales[i]));
        }
        return noise;
    }

    WindowKernel kernel(long length, int[] scales) {
        long total = Arrays.stream(scales).asLongStream().sum();
        if (total > MAX_WEIGHTS_IN_PLAN) {
            throw new IllegalArgumentException("the scales add up to " + total + ", and " + MethodChecks.name(this)
                    + " can hold " + MAX_WEIGHTS_IN_PLAN + " weights; use fewer scales");
        }
        return new FilterWindows(
                Arrays.stream(scales).mapToObj(scale -> place(length, scale)).toList(),
                Arrays.stream(scales).mapToObj(this::weights).toList(),
                Arrays.stream(scales).mapToDouble(design::gain).toArray(),
                firstIncrement());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Filter that
                && design.equals(that.design)
                && segments.equals(that.segments)
                && input == that.input;
    }

    @Override
    public int hashCode() {
        return Objects.hash(design, segments, input);
    }

    @Override
    public String toString() {
        return design.title() + (hasTrend() ? "" : ", " + segments) + ", " + input.phrase();
    }
}
