package io.fluct.cli.input;

import io.fluct.Series;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.LongStream;

/** Little-endian numbers with no header. The file is mapped, so it may be larger than the heap. */
enum RawReader {
    F64(Double.BYTES),
    F32(Float.BYTES);

    /** The middle half of measured values spans far fewer powers of two; bytes in the wrong order span more. */
    private static final int WIDEST_EXPONENTS = 80;

    private final int width;

    RawReader(int width) {
        this.width = width;
    }

    Column read(Content content, Arena arena) throws IOException {
        refuseText(content);
        MemorySegment bytes = content.map(arena);
        checkWhole(bytes.byteSize());
        Series series = this == F64 ? Series.ofDoubles(bytes) : Series.ofFloats(bytes);
        return new Column.Read(null, series, doubts(series), content.facts(this == F64 ? "f64" : "f32"));
    }

    void follow(Content content, Follower follower) throws IOException {
        refuseText(content);
        byte[] bytes = new byte[width];
        ByteBuffer value = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long size = 0;
        for (int count; (count = content.in().readNBytes(bytes, 0, width)) > 0; ) {
            size += count;
            checkWhole(size);
            follower.samples().accept(this == F64 ? value.getDouble(0) : value.getFloat(0));
        }
    }

    /** Any bytes can be read as numbers, but only the right form gives them a common size. */
    private List<String> doubts(Series series) {
        int[] exponents = LongStream.range(0, Math.min(series.length(), TextReader.HEAD_ROWS))
                .mapToDouble(series::get)
                .filter(value -> value != 0 && Double.isFinite(value))
                .mapToInt(Math::getExponent)
                .sorted()
                .toArray();
        int count = exponents.length;
        int leastNormal = this == F64 ? Double.MIN_EXPONENT : Float.MIN_EXPONENT;
        boolean odd = count >= TextReader.LEAST_ROWS
                && (exponents[count / 2] < leastNormal
                        || exponents[3 * count / 4] - exponents[count / 4] > WIDEST_EXPONENTS);
        return odd
                ? List.of("the sizes of the first values are unlike measured ones; check that the file holds"
                        + " little-endian floating-point numbers of " + width + " bytes")
                : List.of();
    }

    private static void refuseText(Content content) {
        if (content.signature().isPlainText()) {
            throw new InputException("holds text, not raw numbers. Pass --input-format text.");
        }
    }

    private void checkWhole(long size) {
        if (size % width != 0) {
            throw new InputException("its " + size + " bytes are not a whole number of " + width
                    + "-byte values. Check --input-format, and that the file is complete.");
        }
    }
}
