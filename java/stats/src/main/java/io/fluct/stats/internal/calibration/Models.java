package io.fluct.stats.internal.calibration;

import io.fluct.Afa;
import io.fluct.Average;
import io.fluct.Cdfa;
import io.fluct.Combination;
import io.fluct.Detrending;
import io.fluct.Dfa;
import io.fluct.Dma;
import io.fluct.Fa;
import io.fluct.Filter;
import io.fluct.Framed;
import io.fluct.Input;
import io.fluct.RegularisedDfa;
import io.fluct.Segments;
import io.fluct.SeriesException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Picks the scales and the covariance that suit a method, and tabulates the families that it can see. */
public final class Models {
    private static final int LEAST_LENGTH = 32;

    /** A level, α and one degree of freedom to test them. */
    private static final int LEAST_SCALES = 3;

    /** Scales closer than this, or more than these, tell almost nothing new and make the covariance singular. */
    private static final double LEAST_RATIO = 1.08;

    private static final double LEAST_WIDTH = 1.5;
    private static final int MOST_SCALES = 40;
    private static final double FA_RATIO = 1.3;
    private static final int MOST_OVERLAPPING_FRAMES = 1024;

    private final Detrending method;
    private final Frames frames;
    private final Segments segments;

    /** @throws SeriesException if the method has no calibration at this length */
    public Models(Detrending whole, long length) {
        if (whole instanceof Framed framed) {
            method = framed.method();
            frames = new Frames(framed.frameLength(), framed.hop(), (length - framed.frameLength()) / framed.hop() + 1);
        } else {
            method = whole;
            frames = new Frames(length, length, 1);
        }
        segments = segments(method);
        if (frames.length() < LEAST_LENGTH) {
            throw refusal("it needs at least " + LEAST_LENGTH + " samples, and has " + frames.length());
        }
        if (frames.count() > 1 && (method instanceof Fa || needsExactCovariance())) {
            throw refusal("there is none for this method in frames");
        }
        if (Math.min(frames.count(), frames.length() / frames.hop()) > MOST_OVERLAPPING_FRAMES) {
            throw refusal("more than " + MOST_OVERLAPPING_FRAMES + " frames overlap; use a longer hop");
        }
    }

    /** Returns the exception that says why there is no estimate. */
    public static SeriesException refusal(String reason) {
        return new SeriesException("no calibrated exponent: " + reason);
    }

    private static Segments segments(Detrending method) {
        return switch (method) {
            case Dfa dfa
            when dfa.average() == Average.RMS ->
                throw refusal("the mean of per-segment RMS has no exact theory; the root of the mean variance has");
            case Dfa dfa -> dfa.segments();
            case Fa fa -> fa.segments();
            case Dma _ -> Segments.SLIDING;
            case Combination mix -> segments(mix.first());
            case Filter filter -> filter.segments();
            case Cdfa _, Afa _, RegularisedDfa _ -> Segments.FORWARD;
            case Framed framed -> segments(framed.method());
        };
    }

    /** Filters in fixed positions have no form between two frequencies, and listed weights have no large scales. */
    private boolean needsExactCovariance() {
        return method instanceof Filter filter
                && (!segments.equals(Segments.SLIDING) || filter.conventions().containsKey("checksum"));
    }

    /** Returns the indices of the scales to fit, among those in a range. */
    public int[] select(int[] scales, int from, int to) {
        long largest = Math.min(frames.covered() / 2, needsExactCovariance() ? ExactCovariance.LARGEST_SCALE : to);
        int first = 0;
        while (first < scales.length && scales[first] < from) {
            first++;
        }
        int end = first;
        while (end < scales.length && scales[end] <= Math.min(to, largest)) {
            end++;
        }
        double ratio =
                needsExactCovariance() ? ExactCovariance.SCALE_RATIO : method instanceof Fa ? FA_RATIO : LEAST_RATIO;
        int[] chosen = new int[MOST_SCALES + 1];
        int count = 0;
        if (end > first) {
            double width = (double) scales[end - 1] / scales[first];
            // A narrow range keeps the few scales that it has.
            ratio = Math.clamp(Math.pow(width, 0.25), LEAST_RATIO, ratio);
            ratio = Math.max(ratio, Math.pow(width, 1.0 / MOST_SCALES));
        }
        for (int i = first; i < end && count < chosen.length; i++) {
            if (count == 0 || scales[i] >= ratio * scales[chosen[count - 1]]) {
                chosen[count++] = i;
            }
        }
        if (count < LEAST_SCALES) {
            throw refusal("it needs " + LEAST_SCALES + " scales that are at least " + Math.round(100 * (ratio - 1))
                    + "% apart" + (largest < to ? " and at most " + largest : "") + ", and has " + count);
        }
        if (scales[end - 1] < LEAST_WIDTH * scales[first]) {
            throw refusal("the largest scale must be at least " + LEAST_WIDTH
                    + " times the smallest, but they run from " + scales[first] + " to " + scales[end - 1]);
        }
        return Arrays.copyOf(chosen, count);
    }

    /** Returns the noise family and, if the method's slope can pass 1, the motion family. */
    public List<FamilyFit> families(int[] scales) {
        ExpectedCurve curve = new ExpectedCurve(method, frames.length(), scales);
        ScaleCovariance covariance = covariance(scales, curve);
        boolean seesMotion = curve.blindness().seesMotion();
        List<FamilyFit> families = new ArrayList<>();
        for (Family family : seesMotion ? List.of(Family.values()) : List.of(Family.NOISE)) {
            families.add(new FamilyFit(family, family.nodes(seesMotion), curve, covariance));
        }
        return List.copyOf(families);
    }

    ScaleCovariance covariance(int[] scales, ExpectedCurve curve) {
        if (needsExactCovariance()) {
            return new ExactCovariance(method, frames.length(), scales);
        }
        long increments = frames.length() - (method instanceof Fa && method.input() == Input.PATH ? 1 : 0);
        Windows[] windows = new Windows[scales.length];
        List<SegmentForm.Trend> trends = SegmentForm.trends(method);
        List<WindowForm> forms = new ArrayList<>();
        for (int i = 0; i < scales.length; i++) {
            windows[i] = Windows.of(segments, increments, scales[i]);
            if (!trends.isEmpty()) {
                forms.add(new SegmentForm(trends, scales[i]));
            } else if (method instanceof Afa afa) {
                forms.add(new BlendForm(afa.order(), scales[i]));
                windows[i] = new Windows(scales[i] / 2, scales[i] / 2, afa.windows(increments, scales[i]), 0);
            }
        }
        Blindness blindness = curve.blindness();
        boolean meanRemoved = blindness == Blindness.MEAN_REMOVED;
        if (method instanceof Fa) {
            return new FaCovariance(windows, frames.length(), meanRemoved);
        }
        Frequencies frequencies = new Frequencies(meanRemoved ? frames.length() : frames.covered());
        List<AlignedTerm> aligned =
                new AlignedTerm.Layout(forms, List.of(windows), frames, frequencies, blindness).terms();
        return new SpectralCovariance(
                frequencies, frames, windows, curve.profileResponses(frequencies), blindness, aligned);
    }
}
