package io.fluct.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** The files that recorded commands read. Add files, but change none. {@link Random}'s numbers are specified. */
final class RecordedInputs {
    private static final int LENGTH = 400;

    private RecordedInputs() {}

    static void write(Path folder) throws IOException {
        Random random = new Random(1);
        double[] x = IntStream.range(0, LENGTH)
                .mapToDouble(_ -> Math.round(1000 * random.nextGaussian()) / 1000.0)
                .toArray();
        double[] y = IntStream.range(0, LENGTH)
                .mapToDouble(i -> Math.round(1000 * (x[i] + random.nextGaussian())) / 1000.0)
                .toArray();
        String plain = lines(i -> Double.toString(x[i]));
        String pairs = "a,b\n" + lines(i -> x[i] + "," + y[i]);
        String beats = lines(i -> Long.toString(i == 200 ? 2400 : 800 + Math.round(20 * x[i])));
        Files.writeString(folder.resolve("x.txt"), plain);
        Files.writeString(folder.resolve("row.txt"), plain.strip().replace('\n', ' '));
        Files.writeString(folder.resolve("comma.csv"), pairs);
        Files.writeString(
                folder.resolve("semicolon.csv"), pairs.replace(',', ';').replace('.', ','));
        Files.writeString(folder.resolve("tab.csv"), pairs.replace(',', '\t'));
        Files.writeString(folder.resolve("pipe.csv"), pairs.replace(',', '|'));
        Files.writeString(folder.resolve("space.csv"), pairs.replace(',', ' '));
        Files.writeString(folder.resolve("gap.txt"), lines(i -> i == 100 ? "NaN" : Double.toString(x[i])));
        Files.writeString(folder.resolve("price.txt"), lines(i -> Long.toString(10_000 + Math.round(100 * x[i]))));
        Files.writeString(folder.resolve("constant.txt"), lines(_ -> "1"));
        Files.writeString(folder.resolve("rr.txt"), beats);
        Files.writeString(
                folder.resolve("seconds.txt"), lines(i -> Double.toString((800 + Math.round(20 * x[i])) / 1e3)));
        Files.writeString(folder.resolve("rr.hrm"), "[Params]\nInterval=238\n\n[HRData]\n" + beats);
        Files.writeString(folder.resolve("groups.csv"), "id,x\n" + lines(i -> (i < 200 ? "a," : "b,") + x[i]));
        Files.writeString(folder.resolve("times.txt"), lines(i -> Long.toString(800L * i + Math.round(20 * x[i]))));
        Files.writeString(folder.resolve("weights.txt"), "1,-1\n1,1,-1,-1\n1,1,1,1,-1,-1,-1,-1\n");
        Files.writeString(folder.resolve("covariance.txt"), "1\n0.4\n");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("x.txt.gz")))) {
            out.write(plain.getBytes(US_ASCII));
        }

        String header = "%-117s\n".formatted("{'descr': '<f8', 'fortran_order': False, 'shape': (400,), }");
        ByteBuffer npy = ByteBuffer.allocate(128 + 8 * LENGTH).order(ByteOrder.LITTLE_ENDIAN);
        npy.put((byte) 0x93).put("NUMPY\1\0".getBytes(US_ASCII));
        npy.putShort((short) header.length()).put(header.getBytes(US_ASCII));
        ByteBuffer doubles = ByteBuffer.allocate(8 * LENGTH).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer floats = ByteBuffer.allocate(4 * LENGTH).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : x) {
            npy.putDouble(value);
            doubles.putDouble(value);
            floats.putFloat((float) value);
        }
        Files.write(folder.resolve("x.npy"), npy.array());
        for (String ending : new String[] {".f64", "-f64.bin"}) {
            Files.write(folder.resolve("x" + ending), doubles.array());
            Files.write(folder.resolve("x" + ending.replace("64", "32")), floats.array());
        }
    }

    private static String lines(IntFunction<String> line) {
        return IntStream.range(0, LENGTH).mapToObj(line).collect(joining("\n", "", "\n"));
    }
}
