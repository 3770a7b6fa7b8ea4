package io.fluct.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import io.fluct.Analysis;
import io.fluct.Detrending;
import io.fluct.Fft;
import io.fluct.Fluct;
import io.fluct.Kernel;
import io.fluct.Plan;
import io.fluct.Scales;
import io.fluct.Series;
import io.fluct.stats.Estimate;
import io.fluct.stats.Estimator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Analyses a DataFrame with one series a row: {@code id}, of any type, and {@code values}, an array of numbers. Lengths
 * may differ. The result is lazy, needs no shuffle, and has one row for each series. Any thread may call.
 *
 * <p>Every result begins with {@code id}, {@code status} ({@code ok} or {@code failed}), {@code error} and {@code
 * length}. A series that is null, too short, or holds a null, NaN or infinity fails its own row and never the job: the
 * row has the reason, and null in the columns after {@code length}.
 */
public final class SparkSeries {
    private SparkSeries() {}

    /** Returns {@link #analyze(Dataset, Detrending, Scales)} with DFA of order 1 at the default scales. */
    public static Dataset<Row> analyze(Dataset<Row> series) {
        return analyze(series, Detrending.dfa(1), Scales.defaults());
    }

    /**
     * Returns F(s) and its slope, in the columns {@code alpha}, {@code scales}, {@code fluctuation}, {@code windows},
     * {@code warnings}, {@code kernel} and {@code lanes}. Where there is F(s) but no slope, as for a constant series,
     * the status is {@code ok}, {@code alpha} is null and the reason is among the warnings.
     *
     * @throws IllegalArgumentException if a column is missing or of the wrong type, or the method refuses the scales
     */
    public static Dataset<Row> analyze(Dataset<Row> series, Detrending method, Scales scales) {
        // Scales that no series could take are the caller's mistake, not that of each row.
        scales.resolve(method, Integer.MAX_VALUE);
        StructType columns = new StructType()
                .add("alpha", DoubleType)
                .add("scales", createArrayType(IntegerType, false))
                .add("fluctuation", createArrayType(DoubleType, false))
                .add("windows", createArrayType(LongType, false))
                .add("warnings", createArrayType(StringType, false))
                .add("kernel", StringType)
                .add("lanes", IntegerType);
        return map(series, columns, length -> {
            // FFTW's digits depend on how it plans, and it need not be on every executor.
            Plan plan = method.plan(length, scales, Kernel.AUTO, Fft.JAVA);
            return values -> cells(plan.analyze(Series.of(values)));
        });
    }

    /**
     * Returns an estimator's α with its 95% interval, in the columns {@code alpha}, {@code low}, {@code high} and {@code
     * warnings}. A series without an estimate has failed.
     *
     * @throws IllegalArgumentException if a column is missing or of the wrong type
     */
    public static Dataset<Row> estimate(Dataset<Row> series, Estimator estimator) {
        Objects.requireNonNull(estimator, "estimator");
        StructType columns = new StructType()
                .add("alpha", DoubleType)
                .add("low", DoubleType)
                .add("high", DoubleType)
                .add("warnings", createArrayType(StringType, false));
        return map(series, columns, length -> {
            Estimator.Prepared prepared = estimator.prepare(length);
            return values -> cells(prepared.estimate(values));
        });
    }

    private static List<@Nullable Object> cells(Analysis analysis) {
        return Arrays.<@Nullable Object>asList(
                analysis.hasAlpha() ? analysis.alpha() : null,
                analysis.scales(),
                analysis.fluctuation(),
                analysis.windows(),
                analysis.warnings().toArray(String[]::new),
                analysis.kernel().name().toLowerCase(Locale.ROOT),
                Fluct.simd().lanes());
    }

    private static List<@Nullable Object> cells(Estimate estimate) {
        return Arrays.<@Nullable Object>asList(
                estimate.alpha(),
                estimate.interval().map(Estimate.Interval::low).orElse(null),
                estimate.interval().map(Estimate.Interval::high).orElse(null),
                estimate.warning().stream().toArray(String[]::new));
    }

    private static Dataset<Row> map(Dataset<Row> series, StructType columns, SeriesRows.Work work) {
        StructField id = column(series, "id");
        StructField values = column(series, "values");
        if (!(values.dataType() instanceof ArrayType array && array.elementType() instanceof NumericType)) {
            throw new IllegalArgumentException("the column values must be an array of numbers, but is "
                    + values.dataType().simpleString());
        }
        StructType schema = new StructType()
                .add("id", id.dataType(), id.nullable())
                .add("status", StringType, false)
                .add("error", StringType)
                .add("length", IntegerType);
        for (StructField field : columns.fields()) {
            schema = schema.add(field);
        }
        return series.select(col(id.name()), col(values.name()).cast(createArrayType(DoubleType)))
                .mapPartitions(new SeriesRows(work, columns.size()), Encoders.row(schema));
    }

    private static StructField column(Dataset<Row> series, String name) {
        return Arrays.stream(series.schema().fields())
                .filter(field -> field.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no column " + name + " among "
                        + Arrays.toString(series.columns()) + "; rename one with withColumnRenamed"));
    }
}
