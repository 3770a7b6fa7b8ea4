package io.fluct;

import io.fluct.internal.linear.MirroredResidual;
import io.fluct.internal.linear.Placement;
import io.fluct.internal.linear.RegularisedResidual;
import io.fluct.internal.linear.ResidualMap;
import io.fluct.internal.spi.LinearForm;
import io.fluct.internal.spi.LinearForm.Blended;
import io.fluct.internal.spi.LinearForm.Joined;
import io.fluct.internal.spi.LinearForm.Part;
import io.fluct.internal.spi.LinearForm.Shape;
import io.fluct.internal.spi.LinearForm.Windows;
import io.fluct.internal.spi.Stencil;
import java.util.List;

/** Describes the methods to fluct-stats, which derives their theory. */
final class LinearForms {
    static {
        LinearForm.register(LinearForms::describe);
    }

    private LinearForms() {}

    private static LinearForm describe(Detrending method, int length, int scale) {
        return method instanceof Framed framed
                ? new LinearForm(parts(framed.method(), framed.frameLength(), scale), framed.frames(length))
                : new LinearForm(parts(method, length, scale), Placement.of(length, length, 1, false));
    }

    private static List<Part> parts(Detrending method, int length, int scale) {
        return method instanceof Combination both
                ? List.of(
                        new Part(both.firstShare(), 1 - both.mu(), shape(both.first(), length, scale)),
                        new Part(both.secondShare(), both.mu(), shape(both.second(), length, scale)))
                : List.of(new Part(1, 1, shape(method, length, scale)));
    }

    private static Shape shape(Detrending method, int length, int scale) {
        return switch (method) {
            case Dfa dfa
            when dfa.average() != Average.VARIANCE ->
                throw new IllegalArgumentException("the mean of per-segment RMS is not a quadratic form and has no"
                        + " exact theory; use the root of the mean variance");
            case Dfa dfa ->
                new Windows(
                        new Stencil.AllResiduals(dfa.order(), scale),
                        1,
                        dfa.segments().place(length, scale));
            case Dma dma ->
                new Windows(
                        new Stencil.PointResidual(dma.order(), scale, dma.row(scale)),
                        1,
                        Segments.SLIDING.place(length, scale));
            case Fa fa -> new Windows(new Stencil.Sum(scale), fa.firstIncrement(), fa.place(length, scale));
            case Filter filter ->
                new Windows(
                        new Stencil.Filter(filter.weights(scale)),
                        filter.firstIncrement(),
                        filter.place(length, scale));
            case Cdfa cdfa -> {
                double rigid = Double.POSITIVE_INFINITY;
                ResidualMap map = new RegularisedResidual(cdfa.order(), rigid, scale, length);
                yield new Joined(cdfa.joint() == Joint.LAST ? map : new MirroredResidual(map), cdfa.order(), rigid);
            }
            case Afa afa -> new Blended(afa.residualMap(length, scale), afa.order());
            case RegularisedDfa rdfa -> new Joined(rdfa.residualMap(length, scale), rdfa.order(), rdfa.lambda());
            case Combination _, Framed _ -> throw new IllegalStateException("not a single part: " + method);
        };
    }
}
