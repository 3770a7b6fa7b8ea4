package io.fluct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.fluct.stats.Estimators;
import java.util.List;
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

    @Test
    void refusals() {
        estimate(Run.A, "--estimator rs").assertRefused(1, "8 samples", "at least 64");
        estimate(Run.A, "--estimator hurst").assertRefused(2, "local-whittle");
        estimate(Run.A, "--estimator gph:2").assertRefused(2, "bandwidth");
        Run.command("estimate no-such-file --estimator rs").assertRefused(1, "no-such-file");
    }
}
