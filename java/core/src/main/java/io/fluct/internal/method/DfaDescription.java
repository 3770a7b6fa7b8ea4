package io.fluct.internal.method;

import io.fluct.Average;
import io.fluct.Detrending;
import io.fluct.Dfa;
import io.fluct.Input;
import io.fluct.Plan;
import io.fluct.Segments;
import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.SegmentResiduals;
import io.fluct.internal.kernel.WindowJob;
import io.fluct.internal.kernel.WindowKernel;
import io.fluct.internal.kernel.dfa.DfaWindows;
import io.fluct.internal.kernel.dfa.TileJob;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.live.StreamFeed;
import io.fluct.internal.live.StreamScale;
import io.fluct.internal.run.Job;
import io.fluct.internal.spi.LinearForm;
import io.fluct.internal.spi.Stencil;
import java.util.Arrays;
import java.util.List;

/** {@link Dfa}. */
final class DfaDescription extends Description {
    private final Dfa dfa;

    DfaDescription(Dfa dfa) {
        super(dfa, dfa.segments());
        this.dfa = dfa;
    }

    static Dfa of(Settings given) {
        return Detrending.dfa(given.whole("order", 1))
                .withSegments(given.segments())
                .withAverage(given.word("average", Average.VARIANCE));
    }

    @Override
    String details() {
        return ", " + segments() + (isQuadratic() ? ", root of the mean variance" : ", mean of per-segment RMS")
                + super.details();
    }

    @Override
    public WindowKernel windows(long length, int[] scales) {
        return new DfaWindows(dfa.order(), placements(length, scales));
    }

    @Override
    public Job<?> job(long length, int[] scales, Loops loops) {
        boolean tiled = dfa.order() >= 1
                && dfa.order() <= TileJob.MAX_ORDER
                && segments().overlap() == 0;
        return tiled && isQuadratic()
                ? new TileJob(dfa.order(), length, scales, segments().equals(Segments.BOTH))
                : new WindowJob(windows(length, scales), !isQuadratic());
    }

    @Override
    public boolean usesScratchAlone() {
        return true;
    }

    @Override
    public double[] residual(Increments increments, int scale) {
        if (!segments().equals(Segments.FORWARD)) {
            return super.residual(increments, scale);
        }
        double[] residual = new double[WindowValues.checkSize(increments.length() / scale * scale)];
        SegmentResiduals.fill(increments, dfa.order(), scale, residual);
        return residual;
    }

    @Override
    public StreamFeed stream(int[] scales, Loops loops) {
        if (segments().equals(Segments.BOTH)) {
            return super.stream(scales, loops);
        }
        boolean path = dfa.input() == Input.PATH;
        boolean needsMean = dfa.order() == 0 && !path;
        if (needsMean && !isQuadratic()) {
            throw new IllegalArgumentException(
                    "a stream cannot take the mean of RMS at order 0, which needs the final mean in every segment");
        }
        StreamScale.Values values =
                isQuadratic() ? StreamScale.Values.SUMS_OF_SQUARES : StreamScale.Values.SUMS_FOR_ROOTS;
        List<StreamScale> totals = Arrays.stream(scales)
                .mapToObj(s -> new StreamScale(
                        s, segments().step(s), values, needsMean ? Math.sqrt((s * (double) s - 1) / 12) : 0))
                .toList();
        WindowKernel kernel = new DfaWindows(needsMean ? 1 : dfa.order(), placements(Plan.MAX_LENGTH, scales));
        return new StreamFeed(kernel, totals, !isQuadratic(), path, loops);
    }

    @Override
    public boolean isQuadratic() {
        return dfa.average() == Average.VARIANCE;
    }

    @Override
    public List<LinearForm.Part> parts(int length, int scale) {
        if (!isQuadratic()) {
            throw new IllegalArgumentException("the mean of per-segment RMS is not a quadratic form and has no"
                    + " exact theory; use the root of the mean variance");
        }
        return only(new LinearForm.Windows(new Stencil.AllResiduals(dfa.order(), scale), 1, place(length, scale)));
    }
}
