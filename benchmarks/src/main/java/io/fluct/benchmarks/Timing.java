package io.fluct.benchmarks;

/** One job's time per call in each JMH fork, and the bytes that a call allocates in the worst of them. */
record Timing(Times forks, long bytesPerCall) {
    /** The median fork. */
    double nanos() {
        return forks.median();
    }
}
