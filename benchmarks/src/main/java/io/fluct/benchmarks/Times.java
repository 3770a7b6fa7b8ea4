package io.fluct.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Repeated measurements of one time. */
record Times(List<Double> nanos) {
    /** Something to time. */
    interface Work {
        void run() throws IOException;
    }

    /** The wall time of each of several runs. */
    static Times of(int runs, Work work) throws IOException {
        List<Double> nanos = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            work.run();
            nanos.add((double) (System.nanoTime() - start));
        }
        return new Times(nanos);
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    double median() {
        return median(nanos);
    }

    double fastest() {
        return Collections.min(nanos);
    }

    double slowest() {
        return Collections.max(nanos);
    }
}
