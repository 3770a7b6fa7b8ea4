package io.fluct.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fluct.Detrending;
import io.fluct.Scales;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every process: its text, its exponent, and the address of its paths. */
class ProcessesTest {
    static Stream<String> texts() {
        return Stream.of(
                "white",
                "fgn:0.7",
                "fbm:0.3",
                "fgn-cholesky:0.9",
                "fbm-midpoint:0.3",
                "ar:0.5,-0.2",
                "ma:1,-2.5e-7",
                "arfima:0.3,ar=0.5,ma=0.4,-0.1",
                "arfima:0.2,ar=0.5,ma=0.4,t=3",
                "arfima:0,t=4.5",
                "garch:0.1,0.85",
                "weierstrass:0.4,1.5",
                "weierstrass-fixed:0.4,2",
                "cascade:0.75",
                "cascade-fixed:0.3",
                "fbm:0.7+-0.5*white+sine:2,100,1",
                "cascade:0.6+3*white+poly:1,2+power:1,0.5+steps:0.5,1+exp:1,-2");
    }

    @ParameterizedTest
    @MethodSource("texts")
    void survivesItsTextAndSerialization(String text) throws IOException, ClassNotFoundException {
        RandomProcess process = Processes.parse(text);
        assertEquals(text, process.toString());
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(process);
        }
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertEquals(process, in.readObject());
        }
    }

    @ParameterizedTest
    @MethodSource("texts")
    void anAddressGivesOnePathOnAnyThreadAndInAnyOrder(String text) {
        for (int length : new int[] {1, 2, 701}) {
            Sampler shared = Processes.parse(text).prepare(length);
            double[][] paths = IntStream.range(0, 8)
                    .parallel()
                    .mapToObj(r -> shared.copy().sample(9, r))
                    .toArray(double[][]::new);
            double[] out = new double[length];
            for (int r = 7; r >= 0; r--) {
                Arrays.fill(out, Double.NaN);
                shared.sample(9, r, out);
                assertArrayEquals(paths[r], out);
                assertTrue(Arrays.stream(out).allMatch(Double::isFinite));
            }
            assertThrows(IllegalArgumentException.class, () -> shared.sample(9, 0, new double[length + 1]));
        }
        for (int length : new int[] {-1, 0, (1 << 28) + 1, Integer.MAX_VALUE}) {
            assertThrows(
                    IllegalArgumentException.class, () -> Processes.parse(text).prepare(length));
        }
    }

    /** These hashes are a record, not a reference: they show a path that differs between machines or releases. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "white|-172898300",
                "fgn:0.7|-929092091",
                "fbm:0.3|2051165845",
                "fgn-cholesky:0.9|709399504",
                "fbm-midpoint:0.3|485741953",
                "ar:0.5,-0.2|-1174554692",
                "ma:1,-2.5e-7|209605793",
                "arfima:0.3,ar=0.5,ma=0.4,-0.1|-420325516",
                "weierstrass:0.4,1.5|-497380001",
                "weierstrass-fixed:0.4,2|449138495",
                "cascade:0.75|526903687",
                "cascade-fixed:0.3|-1474088734",
                "fbm:0.7+-0.5*white+sine:2,100,1|-1518541188",
                "cascade:0.6+3*white+poly:1,2+power:1,0.5+steps:0.5,1+exp:1,-2|-1881206080"
            })
    void seededPathsKeepEveryBit(String text, int hash) {
        assertEquals(hash, Arrays.hashCode(Processes.parse(text).prepare(5000).sample(1, 2)));
    }

    /** Short paths have a transform of their own. The three samples are those of 0.1.0, and the hash is a record. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fgn:0.7|-0.2674344597151521|-0.6845539967738198|-0.040766491658330906|-447832777",
                "fbm:0.3|-0.5187641406609629|1.471589347390339|-8.761245512372|70945138"
            })
    void shortPathsAreThoseOfTheRelease(String text, double first, double middle, double last, int hash) {
        double[] path = Processes.parse(text).prepare(1001).sample(1, 2);
        assertArrayEquals(new double[] {first, middle, last}, new double[] {path[0], path[501], path[1000]}, 1e-13);
        assertEquals(hash, Arrays.hashCode(path));
    }

    @Test
    void neighbouringAddressesAreUnrelated() {
        int replicates = 20_000;
        Sampler sampler = Processes.fgn(0.7).prepare(7);
        double nextReplicate = 0;
        double nextSeed = 0;
        for (int r = 0; r < replicates; r++) {
            double first = sampler.sample(1, r)[0];
            nextReplicate += first * sampler.sample(1, r + 1)[0] / replicates;
            nextSeed += first * sampler.sample(2, r)[0] / replicates;
        }
        assertEquals(0, nextReplicate, 4 / Math.sqrt(replicates));
        assertEquals(0, nextSeed, 4 / Math.sqrt(replicates));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "white",
                "fgn:0.2",
                "fgn:0.9",
                "fbm:0.3",
                "ar:0.5",
                "ma:0.5",
                "ma:-0.7,-0.3",
                "arfima:-0.2",
                "arfima:0.3,ar=0.4",
                "arfima:0.1,ma=-1",
                "weierstrass:0.3",
                "weierstrass-fixed:0.7",
                "cascade:0.75",
                "cascade-fixed:0.7",
                "fgn-midpoint:0.8",
                "white+fbm:0.5"
            })
    void dfaFindsTheTrueExponent(String text) {
        RandomProcess process = Processes.parse(text);
        Sampler sampler = process.prepare(1 << 16);
        var plan = Detrending.dfa(2).plan(sampler.length(), Scales.of(256, 4096));
        double[] fluctuation = new double[2];
        double small = 0;
        double large = 0;
        for (int replicate = 0; replicate < 16; replicate++) {
            plan.execute(sampler.sample(1, replicate), fluctuation);
            small += fluctuation[0] * fluctuation[0];
            large += fluctuation[1] * fluctuation[1];
        }
        assertEquals(process.alpha(), Math.log(large / small) / Math.log(16 * 16), 0.05);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fgn:+.70|fgn:0.7",
                "arfima:-0|white",
                "arfima:0,ar=0.5|ar:0.5",
                "1*white|white",
                "arfima:0.2,ma=1,ar=5e-1|arfima:0.2,ar=0.5,ma=1",
                "sine:1,1E+2,0 + 2 * white+ar:0.5, +0.1|2*white+ar:0.5,0.1+sine:1,100",
                "white+1e+1*white|white+10*white",
                "weierstrass:0.5|weierstrass:0.5,1.5"
            })
    void spellingsOfOneProcessPrintAlike(String text, String printed) {
        assertEquals(printed, Processes.parse(text).toString());
        assertEquals(Processes.parse(printed), Processes.parse(text));
    }

    @Test
    void whatJavaBuildsReadsBackFromItsText() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double any = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
            GaussianProcess process = Processes.arfima(
                            random.nextDouble() - 0.5, new double[] {random.nextDouble() - 0.5}, new double[] {any})
                    .plus(Trends.polynomial(any, -any))
                    .plus(Processes.fbm(random.nextDouble()).times(any).plus(Trends.sinusoid(any, 7, any)))
                    .plus(Trends.powerLaw(any, 2))
                    .plus(Trends.steps(0.5, any))
                    .plus(Trends.exponential(1, any));
            assertEquals(process, Processes.parse(process.toString()));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|unknown process",
                "pink|fgn:H",
                "white+|unknown process",
                "+white|unknown process",
                "white:1|number of parameters",
                "fgn|fgn:H",
                "fgn:|missing",
                "fgn:0,7|fgn:H",
                "fgn:NaN|not a number",
                "fgn:0.7d|not a number",
                "fgn:0|between 0 and 1",
                "fbm:1|between 0 and 1",
                "fgn-midpoint:1|between 0 and 1",
                "fbm-cholesky:-1|between 0 and 1",
                "ar|ar:a1",
                "ar:0.5,|missing",
                "ar:1|not stationary",
                "ar:0.7,0.3|not stationary",
                "ar:3,-3,1|not stationary",
                "ma:1e999|coefficient",
                "arfima:0.5|between -0.5 and 0.5",
                "arfima:-0.5|between -0.5 and 0.5",
                "arfima:0.2,0.5|ar=",
                "arfima:0.2,ar=0.1,ar=0.2|twice",
                "arfima:0.2,ar=0.9999999|unit root",
                "weierstrass:1|between 0 and 1",
                "weierstrass:0.5,1|ratio",
                "cascade:0.5|constant",
                "cascade:1|between 0 and 1",
                "0*white|factor",
                "x*white|not a number",
                "sine:1,10|trend alone",
                "white+2*poly:1|no factor",
                "white+sine:1,1|period",
                "white+steps:0.5|number of parameters",
                "white+steps:100,1|position",
                "white+poly:1e999|finite"
            })
    void refusalsNameTheCause(String text, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> Processes.parse(text))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
