package io.fluct.benchmarks;

import io.fluct.Analysis;
import io.fluct.Detrending;
import io.fluct.Plan;
import io.fluct.Scales;
import io.fluct.Series;
import io.fluct.stats.CalibratedFit;
import io.fluct.stats.Calibration;
import io.fluct.stats.Processes;
import io.fluct.stats.RandomProcess;
import io.fluct.stats.Sampler;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How often the calibrated interval holds the true exponent, and how often the model test rejects. */
final class CoverageSuite {
    private static final long SEED = 20_260_101;
    private static final int LONGEST = 4096;
    private static final List<Detrending> METHODS = List.of(Detrending.dfa(1), Detrending.dfa(2), Detrending.dma(0));
    private static final List<String> MODELS =
            List.of("fgn:0.1", "fgn:0.3", "fgn:0.5", "fgn:0.7", "fgn:0.9", "fbm:0.3", "fbm:0.7");
    private static final String SHORT_MEMORY = "ar:0.6";

    private CoverageSuite() {}

    static void run(Bench bench) {
        int replicates = bench.quick ? 200 : 2000;
        Table table = new Table(
                "Process",
                "N",
                "Covers: DFA1",
                "DFA2",
                "DMA0",
                "Rejects: DFA1",
                "DFA2",
                "DMA0",
                "DFA1 bias",
                "RMSE",
                "Plain RMSE",
                "Targets");
        long seed = SEED;
        for (int length : new int[] {256, 1024, LONGEST}) {
            for (String model : MODELS) {
                table.row(row(model, length, replicates, seed++));
            }
        }
        table.row(row(SHORT_MEMORY, LONGEST, replicates, seed));
    }

    private static List<String> row(String model, int length, int replicates, long seed) {
        RandomProcess process = Processes.parse(model);
        List<Cell> cells =
                METHODS.stream().map(method -> new Cell(method, length)).toList();
        Sampler sampler = process.prepare(length);
        double[] series = new double[length];
        for (int replicate = 0; replicate < replicates; replicate++) {
            sampler.sample(seed, replicate, series);
            cells.forEach(cell -> cell.add(series, process.alpha()));
        }
        Cell first = cells.getFirst();
        List<String> row = new ArrayList<>(List.of("`" + model + "`", Integer.toString(length)));
        cells.forEach(cell -> row.add(String.format(Locale.ROOT, "%.2f", cell.percent(cell.covered))));
        cells.forEach(cell -> row.add(String.format(Locale.ROOT, "%.2f", cell.percent(cell.rejected))));
        for (double value : new double[] {first.bias(), first.root(first.squares), first.root(first.plainSquares)}) {
            row.add(String.format(Locale.ROOT, "%.4f", value));
        }
        row.add(meetsTargets(model, length, cells) ? "met" : "**missed**");
        return row;
    }

    private static boolean meetsTargets(String model, int length, List<Cell> cells) {
        if (model.equals(SHORT_MEMORY)) {
            return cells.stream().allMatch(cell -> cell.percent(cell.rejected) >= 90);
        }
        boolean covers = cells.stream().allMatch(cell -> Math.abs(cell.percent(cell.covered) - 95) <= 2);
        if (length < LONGEST || !model.startsWith("fgn")) {
            return covers;
        }
        Cell first = cells.getFirst();
        return covers
                && cells.stream().allMatch(cell -> cell.percent(cell.rejected) <= 8)
                && Math.abs(first.bias()) <= 0.005
                && first.root(first.squares) <= 0.016;
    }

    /** The tally of one method on one process. */
    private static final class Cell {
        private final Plan plan;
        private final Calibration calibration;
        private int count;
        private int covered;
        private int rejected;
        private double errors;
        private double squares;
        private double plainSquares;

        Cell(Detrending method, int length) {
            plan = method.plan(length, Scales.defaults());
            calibration = Calibration.of(method, length, Scales.defaults());
        }

        void add(double[] series, double truth) {
            Analysis analysis = plan.analyze(Series.of(series));
            CalibratedFit fit = calibration.fit(analysis);
            count++;
            covered += fit.low() <= truth && truth <= fit.high() ? 1 : 0;
            rejected += fit.modelP() < 0.05 ? 1 : 0;
            errors += fit.alpha() - truth;
            squares += Math.pow(fit.alpha() - truth, 2);
            plainSquares += Math.pow(analysis.alpha() - truth, 2);
        }

        double percent(int hits) {
            return 100.0 * hits / count;
        }

        double bias() {
            return errors / count;
        }

        double root(double sumOfSquares) {
            return Math.sqrt(sumOfSquares / count);
        }
    }
}
