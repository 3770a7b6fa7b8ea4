/**
 * The engine of a study. A {@code Design} cuts it into blocks, a {@code StudyWorker} computes them, and a {@code
 * StudyTally} folds them in order. {@code LocalRun} does that on this machine's threads, and fluct-spark, which lives on
 * the class path, on a cluster.
 */
@NullMarked
package io.fluct.stats.internal.study;

import org.jspecify.annotations.NullMarked;
