package io.fluct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.fluct.stats.Estimators;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EstimateTest {
    private static Run estimate(String text, String options) {
        return Run.of(text.getBytes(UTF_8), "estimate - " + options);
    }

    @Test
    void allFiveByDefaultWithEveryDigit() {
        String noise = Run.noise(2003);
        JsonNode rows = estimate(noise, "--format json").json().get("rows");
        assertEquals(List.of("whittle", "local-whittle", "gph", "rs", "haar"), rows.findValuesAsText("estimator"));
        double[] series = noise.lines().mapToDouble(Double::parseDouble).toArray();
        assertEquals(
                Estimators.whittle().estimate(series).alpha(),
                rows.at("/0/alpha").asDouble());
        assertTrue(rows.at("/0/low").asDouble() < 0.5 && rows.at("/0/high").asDouble() > 0.5);
        assertTrue(rows.at("/3/low").isNull());
    }

    @Test
    void anEstimateOnTheEdgeIsFlagged() {
        String walk = Run.command("generate fbm:0.5 --length 1000 --seed 1").out();
        Run run = estimate(walk, "--estimator whittle,dfa1");
        assertEquals(0, run.exitCode());
        assertTrue(run.out().matches("(?s).*whittle +0.9900 [^\n]*doubtful\ndfa1 +1\\.[45]\\d+ +none\n"), run.out());
        assertTrue(run.err().contains("edge"), run.err());
    }

    @Test
    void aBadColumnLeavesTheOthers() {
        String table = Run.noise(100).lines().map(line -> line + ",7\n").collect(Collectors.joining("", "a,=b\n", ""));
        Run run = estimate(table, "--column a --column 2 --estimator gph:0.6 --format csv");
        assertEquals(1, run.exitCode());
        List<String> lines = run.out().lines().toList();
        assertEquals("estimator,alpha,low,high,doubtful,length,source,column,status,error", lines.getFirst());
        assertTrue(lines.get(1).startsWith("gph:0.6,0.") && lines.get(1).endsWith(",a,ok,"), run.out());
        assertTrue(lines.get(2).contains(",'=b,failed,") && lines.get(2).contains("constant"), run.out());
    }

    /** Whole numbers keep the sums and their differences exact. */
    @Test
    void aPathAndAPriceAreEstimatedFromTheirDifferences() {
        double[] steps = new Random(1).ints(500, -9, 10).asDoubleStream().toArray();
        StringBuilder path = new StringBuilder("0\n");
        StringBuilder price = new StringBuilder("1\n");
        double sum = 0;
        for (double step : steps) {
            sum += step;
            path.append(sum).append('\n');
            price.append(Math.exp(sum / 100)).append('\n');
        }
        double alpha = Estimators.gph().estimate(steps).alpha();
        String options = "--estimator gph --format json --input ";
        assertEquals(alpha, estimate(path.toString(), options + "path").number("/rows/0/alpha"));
        Run prices = estimate(price.toString(), options + "price");
        assertEquals(alpha, prices.number("/rows/0/alpha"), 1e-9);
        assertEquals("log", prices.json().at("/rows/0/reading/transform").asText());
    }

    @Test
    void scalesAndThePresetGiveTheAlphaOfAnalyze() {
        String beats = Run.command("generate poly:800+30*fgn:0.8 --length 400 --seed 1")
                        .out() + "5000\n";
        for (String options : List.of("--preset heartbeat", "--scales 8,16,32")) {
            Run run = estimate(beats, "--estimator dfa1 --format json " + options);
            assertEquals(Run.analyze(beats, options).number("/alpha"), run.number("/rows/0/alpha"), 1e-10);
        }
        assertEquals(1, estimate(beats, "--preset heartbeat --format json").number("/rows/0/reading/artefacts"));
    }

    @Test
    void refusals() {
        estimate(Run.A, "").assertRefused(1, "8 samples");
        estimate(Run.A, "--estimator rs").assertRefused(1, "8 samples", "at least 64");
        estimate(Run.A, "--estimator hurst").assertRefused(2, "local-whittle");
        estimate(Run.A, "--estimator gph:2").assertRefused(2, "bandwidth");
        Run.command("estimate no-such-file --estimator rs").assertRefused(1, "no-such-file");
    }
}
