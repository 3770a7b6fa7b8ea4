package io.fluct.stats.internal.process;

import io.fluct.stats.Sampler;
import io.fluct.stats.internal.Limits;
import java.util.function.DoubleSupplier;

/** A sampler whose paths are a linear map of independent standard normal numbers. */
interface LinearSampler extends Sampler {
    /** Applies the map, and writes the first {@link #length} places of {@code out}. */
    void colour(DoubleSupplier noise, double[] out);

    @Override
    default void sample(long seed, long replicate, double[] out) {
        Limits.output(out, length());
        colour(RandomStreams.gaussian(seed, replicate)::sample, out);
    }

    @Override
    LinearSampler copy();
}
