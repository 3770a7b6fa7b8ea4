package io.fluct.internal.lanes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The one species of all vector code. Classes named Vector* load only where the incubator module is present. They
 * never pass a vector to a method of their own: one that crosses a call which is not inlined is boxed. They add lanes one
 * by one, since the order of reduceLanes changes when the JIT compiles it, and with it the last bits of a result.
 */
final class Vectors {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Backend.MAX_WIDTH
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    static final int WIDTH = SPECIES.length();
    static final Backend BACKEND = new Backend(
            WIDTH,
            new VectorColumns(),
            new VectorFits(),
            new VectorFilters(),
            new VectorCorrelations(),
            new VectorAligned());

    private Vectors() {}
}
