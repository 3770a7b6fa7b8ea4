// Written by ci/vectorize from the plain loops. Change those, not this.
package io.fluct.internal.lanes;

import java.lang.invoke.MethodHandle;
import java.util.List;

/** Every loop, run as plain code or as its vector twin, as the {@link Gate} says. */
public final class Loops {
    static final List<String> NAMES = List.of(
            "interleave",
            "sumDeviations",
            "accumulate",
            "combine",
            "addSquares",
            "integrate",
            "addEnergy",
            "projectOnFive",
            "addFour",
            "blend",
            "sumThrice",
            "sumFiveTimes",
            "tabulateLines",
            "tabulateCurves",
            "squareLines",
            "squareParabolas",
            "squareCubics",
            "solveFits",
            "cutLines",
            "cutCurves",
            "joinFrames",
            "joinLines",
            "joinCurves",
            "fitLinesOnce",
            "fitLines",
            "fitCubics",
            "fitQuintics",
            "extendTrends",
            "convolve",
            "dot",
            "fillCubic",
            "fillQuintic",
            "fillGroups",
            "slideCubic",
            "slideQuintic",
            "slideCentred",
            "renewCentred",
            "setAside",
            "measureDrift",
            "squareAverages",
            "split",
            "splitTwice",
            "merge",
            "multiply",
            "logRoots",
            "exponentials",
            "raiseTwice");

    private final Gate gate;

    Loops(Gate gate) {
        this.gate = gate;
    }

    /** See {@link Transposes#interleave}. */
    public void interleave(
            double[] source, int from, int stride, int rows, double high, double low, double[] target, int at) {
        MethodHandle twin = gate.pass(0, rows);
        if (twin == null) {
            Transposes.interleave(source, from, stride, rows, high, low, target, at);
            return;
        }
        try {
            twin.invokeExact(source, from, stride, rows, high, low, target, at);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link ColumnLoops#sumDeviations}. */
    public void sumDeviations(double[] values, int from, int rows, double pivot, double[] state) {
        MethodHandle twin = gate.pass(1, rows);
        if (twin == null) {
            ColumnLoops.sumDeviations(values, from, rows, pivot, state);
            return;
        }
        try {
            twin.invokeExact(values, from, rows, pivot, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link ColumnLoops#accumulate}. */
    public void accumulate(double[] values, int from, int rows, double pivot, double[] state) {
        MethodHandle twin = gate.pass(2, rows);
        if (twin == null) {
            ColumnLoops.accumulate(values, from, rows, pivot, state);
            return;
        }
        try {
            twin.invokeExact(values, from, rows, pivot, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link ColumnLoops#combine}. */
    public void combine(double[] target, int rows, double a, double[] x, double b, double[] y) {
        MethodHandle twin = gate.pass(3, rows);
        if (twin == null) {
            ColumnLoops.combine(target, rows, a, x, b, y);
            return;
        }
        try {
            twin.invokeExact(target, rows, a, x, b, y);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link ColumnLoops#addSquares}. */
    public void addSquares(double[] target, int rows, double weight, double[] x) {
        MethodHandle twin = gate.pass(4, rows);
        if (twin == null) {
            ColumnLoops.addSquares(target, rows, weight, x);
            return;
        }
        try {
            twin.invokeExact(target, rows, weight, x);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link ColumnLoops#integrate}. */
    public void integrate(double[] buffer, int rows, double[] pivots, double[] state, int slot) {
        MethodHandle twin = gate.pass(5, rows);
        if (twin == null) {
            ColumnLoops.integrate(buffer, rows, pivots, state, slot);
            return;
        }
        try {
            twin.invokeExact(buffer, rows, pivots, state, slot);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link ColumnLoops#addEnergy}. */
    public void addEnergy(double[] buffer, int rows, double[] state, int slot) {
        MethodHandle twin = gate.pass(6, rows);
        if (twin == null) {
            ColumnLoops.addEnergy(buffer, rows, state, slot);
            return;
        }
        try {
            twin.invokeExact(buffer, rows, state, slot);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link ColumnLoops#projectOnFive}. */
    public void projectOnFive(double[] buffer, int rows, double[][] weights, int first, double[] state) {
        MethodHandle twin = gate.pass(7, rows);
        if (twin == null) {
            ColumnLoops.projectOnFive(buffer, rows, weights, first, state);
            return;
        }
        try {
            twin.invokeExact(buffer, rows, weights, first, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link ColumnLoops#addFour}. */
    public void addFour(double[] buffer, int rows, double[] pivots, double[][] weights, int first, double[] state) {
        MethodHandle twin = gate.pass(8, rows);
        if (twin == null) {
            ColumnLoops.addFour(buffer, rows, pivots, weights, first, state);
            return;
        }
        try {
            twin.invokeExact(buffer, rows, pivots, weights, first, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link ColumnLoops#blend}. */
    public void blend(double[] earlier, double[] later, int rows, int firstRow, double step) {
        MethodHandle twin = gate.pass(9, rows);
        if (twin == null) {
            ColumnLoops.blend(earlier, later, rows, firstRow, step);
            return;
        }
        try {
            twin.invokeExact(earlier, later, rows, firstRow, step);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link TableLoops#sumThrice}. */
    public void sumThrice(double[] buffer, int rows, double[] state) {
        MethodHandle twin = gate.pass(10, rows);
        if (twin == null) {
            TableLoops.sumThrice(buffer, rows, state);
            return;
        }
        try {
            twin.invokeExact(buffer, rows, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link TableLoops#sumFiveTimes}. */
    public void sumFiveTimes(double[] buffer, int rows, double[] state) {
        MethodHandle twin = gate.pass(11, rows);
        if (twin == null) {
            TableLoops.sumFiveTimes(buffer, rows, state);
            return;
        }
        try {
            twin.invokeExact(buffer, rows, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link TableLoops#tabulateLines}. */
    public void tabulateLines(
            double[] buffer, int firstRow, int rows, double[] state, double[][] tables, double[] squares) {
        MethodHandle twin = gate.pass(12, rows);
        if (twin == null) {
            TableLoops.tabulateLines(buffer, firstRow, rows, state, tables, squares);
            return;
        }
        try {
            twin.invokeExact(buffer, firstRow, rows, state, tables, squares);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link TableLoops#tabulateCurves}. */
    public void tabulateCurves(
            double[] buffer,
            int firstRow,
            int rows,
            boolean cubic,
            double[] state,
            double[][] tables,
            double[] squares) {
        MethodHandle twin = gate.pass(13, rows);
        if (twin == null) {
            TableLoops.tabulateCurves(buffer, firstRow, rows, cubic, state, tables, squares);
            return;
        }
        try {
            twin.invokeExact(buffer, firstRow, rows, cubic, state, tables, squares);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link TableLoops#squareLines}. */
    public void squareLines(double[][] tables, int firstRow, int scale, int segments, double[] ends, double[] state) {
        MethodHandle twin = gate.pass(14, segments * scale);
        if (twin == null) {
            TableLoops.squareLines(tables, firstRow, scale, segments, ends, state);
            return;
        }
        try {
            twin.invokeExact(tables, firstRow, scale, segments, ends, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link TableLoops#squareParabolas}. */
    public void squareParabolas(
            double[][] tables, int firstRow, int scale, int segments, double[] ends, double[] state) {
        MethodHandle twin = gate.pass(15, segments * scale);
        if (twin == null) {
            TableLoops.squareParabolas(tables, firstRow, scale, segments, ends, state);
            return;
        }
        try {
            twin.invokeExact(tables, firstRow, scale, segments, ends, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link TableLoops#squareCubics}. */
    public void squareCubics(double[][] tables, int firstRow, int scale, int segments, double[] ends, double[] state) {
        MethodHandle twin = gate.pass(16, segments * scale);
        if (twin == null) {
            TableLoops.squareCubics(tables, firstRow, scale, segments, ends, state);
            return;
        }
        try {
            twin.invokeExact(tables, firstRow, scale, segments, ends, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link TableLoops#solveFits}. */
    public void solveFits(double[] norms, int rows, double[] noise, double[] fits) {
        MethodHandle twin = gate.pass(17, rows);
        if (twin == null) {
            TableLoops.solveFits(norms, rows, noise, fits);
            return;
        }
        try {
            twin.invokeExact(norms, rows, noise, fits);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link PieceLoops#cutLines}. */
    public void cutLines(
            double[] starts, int startStep, double[] ends, int endStep, int rows, double[] frame, double[] pieces) {
        MethodHandle twin = gate.pass(18, rows);
        if (twin == null) {
            PieceLoops.cutLines(starts, startStep, ends, endStep, rows, frame, pieces);
            return;
        }
        try {
            twin.invokeExact(starts, startStep, ends, endStep, rows, frame, pieces);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link PieceLoops#cutCurves}. */
    public void cutCurves(
            double[] starts,
            int startStep,
            double[] ends,
            int endStep,
            int rows,
            double[] frame,
            double third,
            double[] pieces) {
        MethodHandle twin = gate.pass(19, rows);
        if (twin == null) {
            PieceLoops.cutCurves(starts, startStep, ends, endStep, rows, frame, third, pieces);
            return;
        }
        try {
            twin.invokeExact(starts, startStep, ends, endStep, rows, frame, third, pieces);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link PieceLoops#joinFrames}. */
    public void joinFrames(double[] left, double[] right, int rows) {
        MethodHandle twin = gate.pass(20, rows);
        if (twin == null) {
            PieceLoops.joinFrames(left, right, rows);
            return;
        }
        try {
            twin.invokeExact(left, right, rows);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link PieceLoops#joinLines}. */
    public void joinLines(double[] left, double[] right, int rows) {
        MethodHandle twin = gate.pass(21, rows);
        if (twin == null) {
            PieceLoops.joinLines(left, right, rows);
            return;
        }
        try {
            twin.invokeExact(left, right, rows);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link PieceLoops#joinCurves}. */
    public void joinCurves(double[] left, double[] right, int rows, double third) {
        MethodHandle twin = gate.pass(22, rows);
        if (twin == null) {
            PieceLoops.joinCurves(left, right, rows, third);
            return;
        }
        try {
            twin.invokeExact(left, right, rows, third);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link SegmentLoops#fitLinesOnce}. */
    public void fitLinesOnce(
            double[] buffer,
            int segments,
            int step,
            int scale,
            double[] offsets,
            double[] residuals,
            double[] shortfall) {
        MethodHandle twin = gate.pass(23, segments * scale);
        if (twin == null) {
            SegmentLoops.fitLinesOnce(buffer, segments, step, scale, offsets, residuals, shortfall);
            return;
        }
        try {
            twin.invokeExact(buffer, segments, step, scale, offsets, residuals, shortfall);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link SegmentLoops#fitLines}. */
    public void fitLines(
            double[] buffer,
            int segments,
            int step,
            int scale,
            double[] weights,
            double pivotShare,
            double[] residuals) {
        MethodHandle twin = gate.pass(24, segments * scale);
        if (twin == null) {
            SegmentLoops.fitLines(buffer, segments, step, scale, weights, pivotShare, residuals);
            return;
        }
        try {
            twin.invokeExact(buffer, segments, step, scale, weights, pivotShare, residuals);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link SegmentLoops#fitCubics}. */
    public void fitCubics(double[] buffer, int segments, int step, int scale, double[] weights, double[] residuals) {
        MethodHandle twin = gate.pass(25, segments * scale);
        if (twin == null) {
            SegmentLoops.fitCubics(buffer, segments, step, scale, weights, residuals);
            return;
        }
        try {
            twin.invokeExact(buffer, segments, step, scale, weights, residuals);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link SegmentLoops#fitQuintics}. */
    public void fitQuintics(double[] buffer, int segments, int step, int scale, double[] weights, double[] residuals) {
        MethodHandle twin = gate.pass(26, segments * scale);
        if (twin == null) {
            SegmentLoops.fitQuintics(buffer, segments, step, scale, weights, residuals);
            return;
        }
        try {
            twin.invokeExact(buffer, segments, step, scale, weights, residuals);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link SegmentLoops#extendTrends}. */
    public void extendTrends(double[] buffer, int segments, int scale, double[] weights, double gain, double[] ends) {
        MethodHandle twin = gate.pass(27, segments * scale);
        if (twin == null) {
            SegmentLoops.extendTrends(buffer, segments, scale, weights, gain, ends);
            return;
        }
        try {
            twin.invokeExact(buffer, segments, scale, weights, gain, ends);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#convolve}. */
    public void convolve(double[] values, int from, int rows, double[] weights, int taps, int step, double[] target) {
        MethodHandle twin = gate.pass(28, rows);
        if (twin == null) {
            FilterLoops.convolve(values, from, rows, weights, taps, step, target);
            return;
        }
        try {
            twin.invokeExact(values, from, rows, weights, taps, step, target);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#dot}. */
    public void dot(double[] values, int from, double[] weights, int at, int rows, double[] sums) {
        MethodHandle twin = gate.pass(29, rows);
        if (twin == null) {
            FilterLoops.dot(values, from, weights, at, rows, sums);
            return;
        }
        try {
            twin.invokeExact(values, from, weights, at, rows, sums);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#fillCubic}. */
    public void fillCubic(double[] buffer, int from, int rows, double[] state) {
        MethodHandle twin = gate.pass(30, rows);
        if (twin == null) {
            FilterLoops.fillCubic(buffer, from, rows, state);
            return;
        }
        try {
            twin.invokeExact(buffer, from, rows, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#fillQuintic}. */
    public void fillQuintic(double[] buffer, int from, int rows, double[] state) {
        MethodHandle twin = gate.pass(31, rows);
        if (twin == null) {
            FilterLoops.fillQuintic(buffer, from, rows, state);
            return;
        }
        try {
            twin.invokeExact(buffer, from, rows, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#fillGroups}. */
    public void fillGroups(double[] groups, int from, int rows, double[] ones, double[] state) {
        MethodHandle twin = gate.pass(32, rows);
        if (twin == null) {
            FilterLoops.fillGroups(groups, from, rows, ones, state);
            return;
        }
        try {
            twin.invokeExact(groups, from, rows, ones, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#slideCubic}. */
    public void slideCubic(double[] buffer, int oldest, int middle, int newest, int rows, double[] state) {
        MethodHandle twin = gate.pass(33, rows);
        if (twin == null) {
            FilterLoops.slideCubic(buffer, oldest, middle, newest, rows, state);
            return;
        }
        try {
            twin.invokeExact(buffer, oldest, middle, newest, rows, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#slideQuintic}. */
    public void slideQuintic(double[] buffer, int oldest, int middle, int newest, int rows, double[] state) {
        MethodHandle twin = gate.pass(34, rows);
        if (twin == null) {
            FilterLoops.slideQuintic(buffer, oldest, middle, newest, rows, state);
            return;
        }
        try {
            twin.invokeExact(buffer, oldest, middle, newest, rows, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#slideCentred}. */
    public void slideCentred(
            double[] buffer,
            int oldest,
            int toMiddle,
            int toNewest,
            int rows,
            double thin,
            double bend,
            double edge,
            double[] state) {
        MethodHandle twin = gate.pass(35, rows);
        if (twin == null) {
            FilterLoops.slideCentred(buffer, oldest, toMiddle, toNewest, rows, thin, bend, edge, state);
            return;
        }
        try {
            twin.invokeExact(buffer, oldest, toMiddle, toNewest, rows, thin, bend, edge, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#renewCentred}. */
    public void renewCentred(
            double[] buffer,
            int next,
            double scale,
            double bend,
            double edge,
            double span,
            double expected,
            double[] state) {
        MethodHandle twin = gate.pass(36, 1);
        if (twin == null) {
            FilterLoops.renewCentred(buffer, next, scale, bend, edge, span, expected, state);
            return;
        }
        try {
            twin.invokeExact(buffer, next, scale, bend, edge, span, expected, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#setAside}. */
    public void setAside(int taps, int before, double[] state) {
        MethodHandle twin = gate.pass(37, 1);
        if (twin == null) {
            FilterLoops.setAside(taps, before, state);
            return;
        }
        try {
            twin.invokeExact(taps, before, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#measureDrift}. */
    public void measureDrift(double windows, double ofSum, double expected, double[] state) {
        MethodHandle twin = gate.pass(38, 1);
        if (twin == null) {
            FilterLoops.measureDrift(windows, ofSum, expected, state);
            return;
        }
        try {
            twin.invokeExact(windows, ofSum, expected, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FilterLoops#squareAverages}. */
    public void squareAverages(
            double[] profile,
            double[] sums,
            int at,
            int rows,
            int start0,
            int end0,
            int start1,
            int end1,
            int start2,
            int end2,
            double[] state) {
        MethodHandle twin = gate.pass(39, rows);
        if (twin == null) {
            FilterLoops.squareAverages(profile, sums, at, rows, start0, end0, start1, end1, start2, end2, state);
            return;
        }
        try {
            twin.invokeExact(profile, sums, at, rows, start0, end0, start1, end1, start2, end2, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FourierLoops#split}. */
    public void split(double[] re, double[] im, int from, int rows, int half, double[] cosines, double[] sines) {
        MethodHandle twin = gate.pass(40, rows);
        if (twin == null) {
            FourierLoops.split(re, im, from, rows, half, cosines, sines);
            return;
        }
        try {
            twin.invokeExact(re, im, from, rows, half, cosines, sines);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FourierLoops#splitTwice}. */
    public void splitTwice(double[] re, double[] im, int rows, int quarter, double[] roots) {
        MethodHandle twin = gate.pass(41, rows);
        if (twin == null) {
            FourierLoops.splitTwice(re, im, rows, quarter, roots);
            return;
        }
        try {
            twin.invokeExact(re, im, rows, quarter, roots);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FourierLoops#merge}. */
    public void merge(double[] re, double[] im, int from, int rows, int half, double[] cosines, double[] sines) {
        MethodHandle twin = gate.pass(42, rows);
        if (twin == null) {
            FourierLoops.merge(re, im, from, rows, half, cosines, sines);
            return;
        }
        try {
            twin.invokeExact(re, im, from, rows, half, cosines, sines);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link FourierLoops#multiply}. */
    public void multiply(
            double[] wideRe,
            double[] wideIm,
            double[] spectrumRe,
            double[] spectrumIm,
            int from,
            int rows,
            double[] re,
            double[] im) {
        MethodHandle twin = gate.pass(43, rows);
        if (twin == null) {
            FourierLoops.multiply(wideRe, wideIm, spectrumRe, spectrumIm, from, rows, re, im);
            return;
        }
        try {
            twin.invokeExact(wideRe, wideIm, spectrumRe, spectrumIm, from, rows, re, im);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link PowerLoops#logRoots}. */
    public void logRoots(double[] values, int rows) {
        MethodHandle twin = gate.pass(44, rows);
        if (twin == null) {
            PowerLoops.logRoots(values, rows);
            return;
        }
        try {
            twin.invokeExact(values, rows);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link PowerLoops#exponentials}. */
    public void exponentials(double[] values, int rows, double rate, double reference, double[] target) {
        MethodHandle twin = gate.pass(45, rows);
        if (twin == null) {
            PowerLoops.exponentials(values, rows, rate, reference, target);
            return;
        }
        try {
            twin.invokeExact(values, rows, rate, reference, target);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** See {@link PowerLoops#raiseTwice}. */
    public void raiseTwice(double[] terms, double[] ratios, double[] next, double[] values, int rows, double[] state) {
        MethodHandle twin = gate.pass(46, rows);
        if (twin == null) {
            PowerLoops.raiseTwice(terms, ratios, next, values, rows, state);
            return;
        }
        try {
            twin.invokeExact(terms, ratios, next, values, rows, state);
        } catch (Throwable e) {
            throw Gate.rethrow(e);
        }
    }

    /** Runs a loop by its number. */
    void run(int loop, MadeUpArguments any) {
        switch (loop) {
            case 0 ->
                interleave(
                        any.array(),
                        any.large(),
                        any.large(),
                        any.large(),
                        any.number(),
                        any.number(),
                        any.array(),
                        any.large());
            case 1 -> sumDeviations(any.array(), any.large(), any.large(), any.number(), any.array());
            case 2 -> accumulate(any.array(), any.whole(), any.whole(), any.number(), any.array());
            case 3 -> combine(any.array(), any.whole(), any.number(), any.array(), any.number(), any.array());
            case 4 -> addSquares(any.array(), any.whole(), any.number(), any.array());
            case 5 -> integrate(any.array(), any.whole(), any.array(), any.array(), any.whole());
            case 6 -> addEnergy(any.array(), any.whole(), any.array(), any.whole());
            case 7 -> projectOnFive(any.array(), any.whole(), any.arrays(), any.whole(), any.array());
            case 8 -> addFour(any.array(), any.whole(), any.array(), any.arrays(), any.whole(), any.array());
            case 9 -> blend(any.array(), any.array(), any.whole(), any.whole(), any.number());
            case 10 -> sumThrice(any.array(), any.large(), any.array());
            case 11 -> sumFiveTimes(any.array(), any.whole(), any.array());
            case 12 -> tabulateLines(any.array(), any.whole(), any.whole(), any.array(), any.arrays(), any.array());
            case 13 ->
                tabulateCurves(
                        any.array(), any.whole(), any.whole(), any.flag(), any.array(), any.arrays(), any.array());
            case 14 -> squareLines(any.arrays(), any.large(), any.large(), any.large(), any.array(), any.array());
            case 15 -> squareParabolas(any.arrays(), any.whole(), any.whole(), any.whole(), any.array(), any.array());
            case 16 -> squareCubics(any.arrays(), any.whole(), any.whole(), any.whole(), any.array(), any.array());
            case 17 -> solveFits(any.array(), any.whole(), any.array(), any.array());
            case 18 ->
                cutLines(any.array(), any.whole(), any.array(), any.whole(), any.whole(), any.array(), any.array());
            case 19 ->
                cutCurves(
                        any.array(),
                        any.whole(),
                        any.array(),
                        any.whole(),
                        any.whole(),
                        any.array(),
                        any.number(),
                        any.array());
            case 20 -> joinFrames(any.array(), any.array(), any.whole());
            case 21 -> joinLines(any.array(), any.array(), any.whole());
            case 22 -> joinCurves(any.array(), any.array(), any.whole(), any.number());
            case 23 ->
                fitLinesOnce(any.array(), any.whole(), any.whole(), any.whole(), any.array(), any.array(), any.array());
            case 24 ->
                fitLines(any.array(), any.whole(), any.whole(), any.whole(), any.array(), any.number(), any.array());
            case 25 -> fitCubics(any.array(), any.whole(), any.whole(), any.whole(), any.array(), any.array());
            case 26 -> fitQuintics(any.array(), any.whole(), any.whole(), any.whole(), any.array(), any.array());
            case 27 -> extendTrends(any.array(), any.whole(), any.whole(), any.array(), any.number(), any.array());
            case 28 ->
                convolve(any.array(), any.whole(), any.whole(), any.array(), any.whole(), any.whole(), any.array());
            case 29 -> dot(any.array(), any.whole(), any.array(), any.whole(), any.whole(), any.array());
            case 30 -> fillCubic(any.array(), any.whole(), any.whole(), any.array());
            case 31 -> fillQuintic(any.array(), any.whole(), any.whole(), any.array());
            case 32 -> fillGroups(any.array(), any.whole(), any.whole(), any.array(), any.array());
            case 33 -> slideCubic(any.array(), any.whole(), any.whole(), any.whole(), any.whole(), any.array());
            case 34 -> slideQuintic(any.array(), any.whole(), any.whole(), any.whole(), any.whole(), any.array());
            case 35 ->
                slideCentred(
                        any.array(),
                        any.whole(),
                        any.whole(),
                        any.whole(),
                        any.whole(),
                        any.number(),
                        any.number(),
                        any.number(),
                        any.array());
            case 36 ->
                renewCentred(
                        any.array(),
                        any.whole(),
                        any.number(),
                        any.number(),
                        any.number(),
                        any.number(),
                        any.number(),
                        any.array());
            case 37 -> setAside(any.whole(), any.whole(), any.array());
            case 38 -> measureDrift(any.number(), any.number(), any.number(), any.array());
            case 39 ->
                squareAverages(
                        any.array(),
                        any.array(),
                        any.whole(),
                        any.whole(),
                        any.whole(),
                        any.whole(),
                        any.whole(),
                        any.whole(),
                        any.whole(),
                        any.whole(),
                        any.array());
            case 40 -> split(any.array(), any.array(), any.whole(), any.whole(), any.whole(), any.array(), any.array());
            case 41 -> splitTwice(any.array(), any.array(), any.whole(), any.whole(), any.array());
            case 42 -> merge(any.array(), any.array(), any.whole(), any.whole(), any.whole(), any.array(), any.array());
            case 43 ->
                multiply(
                        any.array(),
                        any.array(),
                        any.array(),
                        any.array(),
                        any.whole(),
                        any.whole(),
                        any.array(),
                        any.array());
            case 44 -> logRoots(any.array(), any.whole());
            case 45 -> exponentials(any.array(), any.whole(), any.number(), any.number(), any.array());
            case 46 -> raiseTwice(any.array(), any.array(), any.array(), any.array(), any.whole(), any.array());
            default -> throw new IndexOutOfBoundsException(loop);
        }
    }
}
