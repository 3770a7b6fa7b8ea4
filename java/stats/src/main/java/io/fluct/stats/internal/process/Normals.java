package io.fluct.stats.internal.process;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The normal numbers that Commons RNG's ziggurat (McFarland) draws from xoshiro256++ (Blackman and Vigna), in bulk. The
 * library keeps its state in fields, which takes twice as long. So the common case, a point inside a layer, is done here
 * in registers, and the library gets the one draw in eighty that falls on an edge.
 */
public final class Normals implements DoubleSupplier {
    /** The lowest byte of a draw picks a layer, or from here up an edge. */
    private static final int LAYERS = 253;

    /** It has room for any byte, which spares a check of the index. */
    private static final double[] WIDTHS = new double[256];

    static {
        for (int layer = 0; layer < LAYERS; layer++) {
            // As a double, this draw is exactly 2^62.
            long draw = (1L << 62) + layer;
            WIDTHS[layer] = ZigguratSampler.NormalizedGaussian.of(() -> draw).sample() * 0x1p-62;
        }
    }

    private final ZigguratSampler library;
    private long s0;
    private long s1;
    private long s2;
    private long s3;

    /** A draw that fell on an edge and waits for the library, or zero, which is on none. */
    private long onEdge;

    Normals(long[] state) {
        s0 = state[0];
        s1 = state[1];
        s2 = state[2];
        s3 = state[3];
        UniformRandomProvider draws = this::draw;
        library = ZigguratSampler.NormalizedGaussian.of(draws);
    }

    private long draw() {
        long draw = onEdge;
        if (draw != 0) {
            onEdge = 0;
            return draw;
        }
        draw = Long.rotateLeft(s0 + s3, 23) + s0;
        long c = s2 ^ s0, d = s3 ^ s1;
        s2 = c ^ (s1 << 17);
        s1 ^= c;
        s0 ^= d;
        s3 = Long.rotateLeft(d, 45);
        return draw;
    }

    @Override
    public double getAsDouble() {
        return library.sample();
    }

    /** Fills an array with the next numbers of any noise. */
    static void fill(DoubleSupplier noise, double[] out) {
        for (int i = 0; i < out.length; i++) {
            i = noise instanceof Normals normals ? normals.fillToEdge(out, i) : i;
            if (i < out.length) {
                out[i] = noise.getAsDouble();
            }
        }
    }

    /** Stops at a draw that falls on an edge, and returns its place. */
    private int fillToEdge(double[] out, int from) {
        long a = s0, b = s1, c = s2, d = s3;
        int i = from;
        for (; i < out.length; i++) {
            long draw = Long.rotateLeft(a + d, 23) + a;
            long shifted = b << 17;
            c ^= a;
            d ^= b;
            b ^= c;
            a ^= d;
            c ^= shifted;
            d = Long.rotateLeft(d, 45);
            int layer = (int) draw & 0xff;
            if (layer >= LAYERS) {
                onEdge = draw;
                break;
            }
            out[i] = WIDTHS[layer] * (double) draw;
        }
        s0 = a;
        s1 = b;
        s2 = c;
        s3 = d;
        return i;
    }
}
