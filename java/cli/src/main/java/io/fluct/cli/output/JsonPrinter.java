package io.fluct.cli.output;

import io.fluct.Analysis;
import io.fluct.Fit;
import io.fluct.Kernel;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Detail;
import io.fluct.cli.output.Outcome.Failed;
import io.fluct.cli.output.Outcome.Slope;
import io.fluct.cli.output.Outcome.Values;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** One object for one series, an array of objects for several. */
final class JsonPrinter implements Printer {
    private final Writer out;

    JsonPrinter(Writer out) {
        this.out = out;
    }

    @Override
    public void analyses(List<Outcome> outcomes, boolean localSlopes) throws IOException {
        List<Fields> objects = outcomes.stream()
                .map(outcome -> object(outcome, true, localSlopes))
                .toList();
        Json.print(objects.size() == 1 ? objects.getFirst() : objects, out);
    }

    /** Returns the object of a series without its arrays over the scales. */
    static Fields summary(Outcome outcome) {
        return object(outcome, false, false);
    }

    private static Fields object(Outcome outcome, boolean withScales, boolean localSlopes) {
        return switch (outcome) {
            case Failed failed ->
                failed.origin()
                        .status(failed.reason())
                        .add("length", null)
                        .add("alpha", null)
                        .add("warnings", List.of());
            case Analysed analysed -> result(analysed, withScales, localSlopes);
        };
    }

    private static Fields result(Analysed analysed, boolean withScales, boolean localSlopes) {
        Analysis analysis = analysed.analysis();
        Fields object = analysed.origin()
                .status(null)
                .addAll(analysed.origin().readingField())
                .add("length", analysis.length())
                .add("method", Fields.of(analysis.method().conventions()))
                .add("kernel", Text.word(analysis.kernel()))
                .add("algorithm", analysed.algorithm());
        if (analysis.kernel() == Kernel.SPECTRAL) {
            object.add("handedBack", analysis.handedBack());
        }
        if (withScales) {
            object.add("scales", analysis.scales())
                    .add("fluctuation", analysis.fluctuation())
                    .add("windows", analysis.windows());
        }
        object.add("alpha", analysed.slopes().getFirst().alpha());
        object.add("fits", analysed.slopes().stream().map(JsonPrinter::fit).toList());
        if (localSlopes) {
            object.add(
                    "localSlopes",
                    analysis.localSlopes().stream().map(JsonPrinter::localSlope).toList());
        }
        object.addAll(extras(analysed.extras())).add("warnings", analysed.warnings());
        Detail detail = analysed.detail();
        if (detail != null) {
            Fields place = new Fields().add("scale", detail.scale()).add("start", detail.start());
            object.add(detail.name(), place.addAll(arrays(detail.columns())));
        }
        return object;
    }

    private static Fields fit(Slope slope) {
        Fit fit = slope.fit();
        return new Fields()
                .add("from", slope.from())
                .add("to", slope.to())
                .add("points", fit == null ? 0 : fit.points())
                .add("alpha", slope.alpha())
                .add("intercept", fit == null ? Double.NaN : fit.intercept())
                .add("rSquared", slope.rSquared());
    }

    private static Fields localSlope(Fit fit) {
        return new Fields().add("from", fit.from()).add("to", fit.to()).add("alpha", fit.alpha());
    }

    private static Fields extras(Extras extras) {
        Fields fields = arrays(extras.perScale());
        Correlation correlation = extras.correlation();
        if (correlation != null) {
            fields.addAll(correlation.slopes())
                    .add("readingX", Fields.of(correlation.readingX))
                    .add("readingY", Fields.of(correlation.readingY));
        }
        Split split = extras.split();
        if (split != null) {
            fields.add("crossover", split.crossover() == null ? null : split.fields());
        }
        if (extras.moments() != null) {
            fields.add("multifractal", multifractal(extras.moments()));
        }
        Calibrated calibrated = extras.calibrated();
        if (calibrated != null) {
            fields.add("calibrated", calibrated.fit() == null ? null : calibrated.fields());
        }
        return fields;
    }

    private static Fields multifractal(Moments moments) {
        return new Fields()
                .add("q", moments.q)
                .addAll(arrays(moments.exponents))
                .add("width", moments.width)
                .add("fluctuation", moments.fluctuation)
                .add("emptyWindows", moments.emptyWindows);
    }

    private static Fields arrays(List<Values> columns) {
        Fields fields = new Fields();
        for (Values column : columns) {
            fields.add(column.name(), column.numbers());
        }
        return fields;
    }
}
