package io.fluct.stats.internal.process;

import io.fluct.stats.Sampler;
import io.fluct.stats.internal.Limits;
import java.util.List;

/** Adds independent, weighted paths to a mean. */
final class SumSampler implements Sampler {
    private final List<Sampler> parts;
    private final double[] weights;
    private final double[] mean;
    private final double[] path;

    SumSampler(List<Sampler> parts, double[] weights, double[] mean) {
        this.parts = parts;
        this.weights = weights;
        this.mean = mean;
        this.path = new double[mean.length];
    }

    static void add(double weight, double[] values, double[] total) {
        for (int i = 0; i < total.length; i++) {
            total[i] += weight * values[i];
        }
    }

    @Override
    public int length() {
        return mean.length;
    }

    @Override
    public void sample(long seed, long replicate, double[] out) {
        Limits.output(out, mean.length);
        System.arraycopy(mean, 0, out, 0, mean.length);
        for (int part = 0; part < weights.length; part++) {
            // Every part of several branches off, so that it stays independent even if it is a sum inside.
            long partSeed = weights.length == 1 ? seed : RandomStreams.branch(seed, part);
            parts.get(part).sample(partSeed, replicate, path);
            add(weights[part], path, out);
        }
    }

    @Override
    public Sampler copy() {
        return new SumSampler(parts.stream().map(Sampler::copy).toList(), weights, mean);
    }
}
