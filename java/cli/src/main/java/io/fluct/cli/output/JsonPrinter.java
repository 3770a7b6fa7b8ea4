package io.fluct.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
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
import java.util.Map;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/** One object for one series, an array of objects for several. */
final class JsonPrinter implements Printer {
    private final Writer out;

    JsonPrinter(Writer out) {
        this.out = out;
    }

    @Override
    public void analyses(List<Outcome> outcomes, boolean localSlopes) throws IOException {
        JsonGenerator json = open();
        if (outcomes.size() == 1) {
            write(json, outcomes.getFirst(), localSlopes);
        } else {
            json.writeStartArray();
            for (Outcome outcome : outcomes) {
                write(json, outcome, localSlopes);
            }
            json.writeEndArray();
        }
        finish(json);
    }

    @Override
    public void facts(SequencedMap<String, Object> facts) throws IOException {
        JsonGenerator json = open();
        write(json, facts);
        finish(json);
    }

    JsonGenerator open() throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        return new JsonFactory().createGenerator(out).setPrettyPrinter(new DefaultPrettyPrinter(separators));
    }

    static void finish(JsonGenerator json) throws IOException {
        json.writeRaw('\n');
        json.flush();
    }

    private static void write(JsonGenerator json, Outcome outcome, boolean localSlopes) throws IOException {
        json.writeStartObject();
        json.writeStringField("source", outcome.origin().source());
        json.writeStringField("column", outcome.origin().column());
        switch (outcome) {
            case Failed failed -> {
                json.writeStringField("status", "failed");
                json.writeStringField("error", failed.reason());
                json.writeNullField("alpha");
            }
            case Analysed analysed -> {
                json.writeStringField("status", "ok");
                if (!outcome.origin().reading().isEmpty()) {
                    json.writeFieldName("reading");
                    write(json, outcome.origin().reading());
                }
                writeFluctuation(json, analysed);
                writeSlopes(json, analysed, localSlopes);
                write(json, analysed.extras());
                json.writeFieldName("warnings");
                json.writeArray(
                        analysed.warnings().toArray(String[]::new),
                        0,
                        analysed.warnings().size());
                if (analysed.detail() != null) {
                    write(json, analysed.detail());
                }
            }
        }
        json.writeEndObject();
    }

    private static void writeFluctuation(JsonGenerator json, Analysed analysed) throws IOException {
        Analysis analysis = analysed.analysis();
        int[] scales = analysis.scales();
        json.writeNumberField("length", analysis.length());
        json.writeFieldName("method");
        write(json, analysis.method().conventions());
        json.writeStringField("kernel", Text.word(analysis.kernel()));
        json.writeStringField("algorithm", analysed.algorithm());
        if (analysis.kernel() == Kernel.SPECTRAL) {
            int[] handedBack = analysis.handedBack();
            json.writeFieldName("handedBack");
            json.writeArray(handedBack, 0, handedBack.length);
        }
        json.writeFieldName("scales");
        json.writeArray(scales, 0, scales.length);
        write(json, new Values("fluctuation", analysis.fluctuation()));
        json.writeFieldName("windows");
        json.writeArray(analysis.windows(), 0, scales.length);
    }

    private static void writeSlopes(JsonGenerator json, Analysed analysed, boolean localSlopes) throws IOException {
        Fit first = analysed.slopes().getFirst().fit();
        write(json, "alpha", first == null ? null : first.alpha());
        json.writeArrayFieldStart("fits");
        for (Slope slope : analysed.slopes()) {
            Fit fit = slope.fit();
            json.writeStartObject();
            json.writeNumberField("from", slope.from());
            json.writeNumberField("to", slope.to());
            json.writeNumberField("points", fit == null ? 0 : fit.points());
            write(json, "alpha", fit == null ? null : fit.alpha());
            write(json, "intercept", fit == null ? null : fit.intercept());
            write(json, "rSquared", fit == null ? null : fit.rSquared());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (localSlopes) {
            json.writeArrayFieldStart("localSlopes");
            for (Fit fit : analysed.analysis().localSlopes()) {
                json.writeStartObject();
                json.writeNumberField("from", fit.from());
                json.writeNumberField("to", fit.to());
                write(json, "alpha", fit.alpha());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private static void write(JsonGenerator json, Extras extras) throws IOException {
        for (Values column : extras.perScale()) {
            write(json, column);
        }
        for (Extras.Figure figure : extras.figures()) {
            write(json, figure.name(), figure.value());
        }
        if (extras.moments() != null) {
            write(json, extras.moments());
        }
        if (extras.calibrated() != null) {
            write(json, extras.calibrated());
        }
    }

    private static void write(JsonGenerator json, Calibrated calibrated) throws IOException {
        if (calibrated.fit() == null) {
            json.writeNullField("calibrated");
            return;
        }
        json.writeObjectFieldStart("calibrated");
        for (Extras.Figure figure : calibrated.figures()) {
            write(json, figure.name(), figure.value());
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Moments moments) throws IOException {
        json.writeObjectFieldStart("multifractal");
        write(json, new Values("q", moments.q));
        for (Values exponent : moments.exponents) {
            write(json, exponent);
        }
        write(json, "width", moments.width);
        json.writeArrayFieldStart("fluctuation");
        for (double[] row : moments.fluctuation) {
            write(json, row);
        }
        json.writeEndArray();
        json.writeFieldName("emptyWindows");
        json.writeArray(moments.emptyWindows, 0, moments.emptyWindows.length);
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Detail detail) throws IOException {
        json.writeObjectFieldStart(detail.name());
        json.writeNumberField("scale", detail.scale());
        json.writeNumberField("start", detail.start());
        for (Values column : detail.columns()) {
            write(json, column);
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Values values) throws IOException {
        json.writeFieldName(values.name());
        write(json, values.numbers());
    }

    private static void write(JsonGenerator json, double[] numbers) throws IOException {
        json.writeStartArray();
        for (double value : numbers) {
            write(json, value);
        }
        json.writeEndArray();
    }

    private static void write(JsonGenerator json, double value) throws IOException {
        if (Double.isNaN(value)) {
            json.writeNull();
        } else {
            json.writeNumber(Text.exact(value));
        }
    }

    private static void write(JsonGenerator json, String name, @Nullable Double value) throws IOException {
        json.writeFieldName(name);
        write(json, value == null ? Double.NaN : value);
    }

    private static void write(JsonGenerator json, Map<String, Object> fields) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            json.writeObjectField(field.getKey(), field.getValue());
        }
        json.writeEndObject();
    }
}
