/** Seeded random processes, the exact theory of their fluctuation functions, estimators and Monte Carlo studies. */
module io.fluct.stats {
    requires transitive io.fluct.core;
    requires io.fluct.spectral;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.rng.simple;
    requires static org.jspecify;

    exports io.fluct.stats;
}
