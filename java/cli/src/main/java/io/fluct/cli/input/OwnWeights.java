package io.fluct.cli.input;

import io.fluct.Detrending;
import io.fluct.Filter;
import io.fluct.SeriesException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The user's own filter, from a shape on the command line or from a file with the weights of one scale a line. */
public final class OwnWeights {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*,\\s*|\\s+");

    private OwnWeights() {}

    /** Takes exactly one of the two. A bad shape is wrong usage, and a bad file is bad data. */
    public static Filter of(@Nullable String shape, @Nullable String file) {
        if (shape != null && file == null) {
            return Detrending.shape(numbers(shape, "--shape"));
        }
        if (file == null || shape != null) {
            throw new IllegalArgumentException("--method weights needs either --shape or --weights. Give one of them.");
        }
        if (file.equals(Source.STDIN)) {
            throw new IllegalArgumentException("--weights cannot read stdin. Name a file.");
        }
        try (Content content = Content.open(new Source(file, InputStream.nullInputStream()), Signature.SIZE)) {
            return read(content.lines());
        } catch (IOException e) {
            throw new SeriesException("--weights " + file + ": " + Source.reason(e));
        } catch (InputException | IllegalArgumentException e) {
            throw new SeriesException("--weights " + file + ": " + e.getMessage());
        }
    }

    private static Filter read(Lines text) throws IOException {
        List<double[]> rows = new ArrayList<>();
        while (text.advance()) {
            String line = text.text();
            if (!Cells.trim(line).isEmpty() && !Cells.trim(line).startsWith("#")) {
                rows.add(numbers(line, "line " + text.number()));
            }
        }
        if (rows.size() > 1 && rows.stream().allMatch(row -> row.length == 1)) {
            throw new IllegalArgumentException("it has one number a line. Put all weights of a scale on one line.");
        }
        return Detrending.weights(rows.toArray(double[][]::new));
    }

    private static double[] numbers(String text, String place) {
        String[] cells = SEPARATOR.split(Cells.trim(text), -1);
        double[] numbers = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            numbers[i] = DecimalMark.POINT.parse(cells[i]);
            if (!Double.isFinite(numbers[i])) {
                throw new IllegalArgumentException(place + " has " + InputException.quote(cells[i])
                        + ", which is not a finite number. Separate weights by commas or spaces.");
            }
        }
        return numbers;
    }
}
