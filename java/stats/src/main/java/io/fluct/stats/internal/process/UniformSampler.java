package io.fluct.stats.internal.process;

import io.fluct.stats.Sampler;
import io.fluct.stats.internal.Limits;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;

/** A sampler that makes its paths from uniform random numbers and needs no workspace. */
public record UniformSampler(int length, BiConsumer<UniformRandomProvider, double[]> draw) implements Sampler {
    @Override
    public void sample(long seed, long replicate, double[] out) {
        Limits.output(out, length);
        draw.accept(RandomStreams.uniform(seed, replicate), out);
    }

    @Override
    public Sampler copy() {
        return this;
    }
}
