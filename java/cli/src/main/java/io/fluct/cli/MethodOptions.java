package io.fluct.cli;

import io.fluct.Average;
import io.fluct.Cdfa;
import io.fluct.Detrending;
import io.fluct.Dfa;
import io.fluct.Joint;
import io.fluct.Segments;
import io.fluct.cli.input.OwnWeights;
import io.fluct.cli.output.Text;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a {@link Detrending}. One that the method would ignore is refused. */
final class MethodOptions {
    enum Method {
        DFA,
        DMA,
        FA,
        CDFA,
        LC_DFA,
        LC_CDFA,
        HAAR,
        WAVELET,
        WEIGHTS,
        WDMA,
        LOWESS,
        AFA,
        RDFA
    }

    enum Placement {
        FORWARD,
        BOTH,
        SLIDING
    }

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "dfa (default): a polynomial in each segment; dma: a moving polynomial; fa: no detrending;"
                    + " cdfa: polynomials that meet; lc-dfa, lc-cdfa: a mix of two orders; haar, wavelet;"
                    + " weights: your own; wdma, lowess: weighted dma; afa: blended segments; rdfa: regularised dfa.")
    Method method = Method.DFA;

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "Order of the polynomial, 0 to " + Detrending.MAX_ORDER
                    + ", or a wavelet's vanishing moments. Default: 1; 0 for dma and wdma; 2 for wavelet.")
    @Nullable
    Integer order;

    @Option(
            names = "--theta",
            paramLabel = "T",
            description = "dma, wdma, lowess: 0 is a backward window, 0.5 a centred one (default), 1 a forward one.")
    @Nullable
    Double theta;

    @Option(
            names = "--segments",
            paramLabel = "KIND",
            description = "dfa, lc-dfa, fa, haar, wavelet, weights: forward (default),"
                    + " both (from each end) or sliding (every position).")
    @Nullable
    Placement placement;

    @Option(
            names = "--overlap",
            paramLabel = "V",
            description = "In place of --segments, the share by which segments overlap, such as 0.5.")
    @Nullable
    Double overlap;

    @Option(
            names = "--average",
            paramLabel = "KIND",
            description = "dfa: variance (default) is the root of the mean variance; rms is the mean of the"
                    + " segments' RMS.")
    @Nullable
    Average average;

    @Option(
            names = "--joint",
            paramLabel = "SAMPLE",
            description = "cdfa, lc-cdfa: trends meet at the last (default) or the first sample of a segment.")
    @Nullable
    Joint joint;

    @Option(
            names = "--order2",
            paramLabel = "ORDER",
            description = "lc-dfa, lc-cdfa: the order of the second trend. Default: one more than --order.")
    @Nullable
    Integer secondOrder;

    @Option(
            names = "--mu",
            paramLabel = "MU",
            description = "lc-dfa, lc-cdfa: the weight of the second trend, from 0 to 1. Default: 0.5.")
    @Nullable
    Double mu;

    @Option(names = "--frame", paramLabel = "LENGTH", description = "Average F^2 over sliding frames of this length.")
    @Nullable
    Integer frame;

    @Option(
            names = "--hop",
            paramLabel = "STEP",
            description = "The samples from one frame to the next. Default: half a frame.")
    @Nullable
    Integer hop;

    @Option(
            names = "--lambda",
            paramLabel = "L",
            description = "rdfa: the penalty on jumps of the trend; 0 is dfa. Default: 1.")
    @Nullable
    Double lambda;

    @Option(
            names = "--shape",
            paramLabel = "W,W,...",
            description = "weights: steps that are stretched to each scale, such as --shape=1,-2,1.")
    @Nullable
    String shape;

    @Option(
            names = "--weights",
            paramLabel = "FILE",
            description = "weights: in place of --shape, a file with the weights of one scale on each line.")
    @Nullable
    String weightsFile;

    @Mixin
    KindOptions kind = new KindOptions();

    /** Returns the method for series that are read, and prepared as their kind demands. */
    Detrending forFiles() {
        refuseOptionsOfOthers();
        return inFrames(plain().withInput(kind.input()));
    }

    /** Returns the method for the paths of a process, which no reader prepares. */
    Detrending forProcess() {
        if (kind.isPrice()) {
            throw new IllegalArgumentException("--input price applies to files. Use increments or path here.");
        }
        return forFiles();
    }

    private void refuseOptionsOfOthers() {
        if (method == Method.FA || method == Method.HAAR || method == Method.WEIGHTS) {
            only("--order", order);
        }
        only("--theta", theta, Method.DMA, Method.WDMA, Method.LOWESS);
        Method[] placed = {Method.DFA, Method.LC_DFA, Method.FA, Method.HAAR, Method.WAVELET, Method.WEIGHTS};
        if (placement != fixedPlacement()) {
            only("--segments", placement, placed);
        }
        only("--overlap", overlap, placed);
        only("--average", average, Method.DFA);
        only("--joint", joint, Method.CDFA, Method.LC_CDFA);
        only("--order2", secondOrder, Method.LC_DFA, Method.LC_CDFA);
        only("--mu", mu, Method.LC_DFA, Method.LC_CDFA);
        only("--lambda", lambda, Method.RDFA);
        only("--shape", shape, Method.WEIGHTS);
        only("--weights", weightsFile, Method.WEIGHTS);
    }

    /** Returns where the windows of a method without a choice lie. Naming that is no mistake. */
    private @Nullable Placement fixedPlacement() {
        return switch (method) {
            case CDFA, LC_CDFA, RDFA -> Placement.FORWARD;
            case DMA, WDMA, LOWESS -> Placement.SLIDING;
            default -> null;
        };
    }

    private Detrending plain() {
        return switch (method) {
            case DFA -> dfa().withAverage(Objects.requireNonNullElse(average, Average.VARIANCE));
            case DMA -> Detrending.dma(orderOr(0), theta());
            case FA -> Detrending.fa().withSegments(segments());
            case CDFA -> cdfa();
            case LC_DFA -> dfa().combinedWith(secondOrder(), mu());
            case LC_CDFA -> cdfa().combinedWith(secondOrder(), mu());
            case HAAR -> Detrending.haar().withSegments(segments());
            case WAVELET -> Detrending.wavelet(orderOr(2)).withSegments(segments());
            case WEIGHTS -> OwnWeights.of(shape, weightsFile).withSegments(segments());
            case WDMA -> Detrending.weightedDma(orderOr(0), theta());
            case LOWESS -> Detrending.lowessDma(orderOr(1), theta());
            case AFA -> Detrending.afa(orderOr(1));
            case RDFA -> Detrending.regularisedDfa(orderOr(1), Objects.requireNonNullElse(lambda, 1.0));
        };
    }

    private Dfa dfa() {
        return Detrending.dfa(orderOr(1)).withSegments(segments());
    }

    private Cdfa cdfa() {
        return Detrending.cdfa(orderOr(1)).withJoint(Objects.requireNonNullElse(joint, Joint.LAST));
    }

    private int orderOr(int otherwise) {
        return Objects.requireNonNullElse(order, otherwise);
    }

    private int secondOrder() {
        return Objects.requireNonNullElse(secondOrder, orderOr(1) + 1);
    }

    private double theta() {
        return Objects.requireNonNullElse(theta, 0.5);
    }

    private double mu() {
        return Objects.requireNonNullElse(mu, 0.5);
    }

    private Detrending inFrames(Detrending detrending) {
        if (frame != null) {
            return detrending.inFrames(frame, Objects.requireNonNullElse(hop, Math.max(1, frame / 2)));
        }
        if (hop != null) {
            throw new IllegalArgumentException("--hop is the step between frames. Give --frame too, or leave it out.");
        }
        return detrending;
    }

    private Segments segments() {
        if (overlap != null) {
            if (placement != null) {
                throw new IllegalArgumentException("--segments and --overlap exclude each other. Give one of them.");
            }
            return Segments.overlapping(overlap);
        }
        return switch (Objects.requireNonNullElse(placement, Placement.FORWARD)) {
            case FORWARD -> Segments.FORWARD;
            case BOTH -> Segments.BOTH;
            case SLIDING -> Segments.SLIDING;
        };
    }

    /** Refuses an option that was given, unless the method is one of its takers. */
    private void only(String option, @Nullable Object value, Method... takers) {
        if (value != null && !List.of(takers).contains(method)) {
            throw new IllegalArgumentException(
                    option + " does not apply to --method " + Text.word(method) + ". Leave it out.");
        }
    }
}
