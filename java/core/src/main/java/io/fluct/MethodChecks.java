package io.fluct;

/** The checks that the methods share, with their messages. */
final class MethodChecks {
    private MethodChecks() {}

    static int checkOrder(int order, int least) {
        if (order < least || order > Detrending.MAX_ORDER) {
            throw new IllegalArgumentException(
                    "the order must be from " + least + " to " + Detrending.MAX_ORDER + ", not " + order);
        }
        return order;
    }

    static int checkScale(Detrending method, int scale) {
        if (scale < method.minScale()) {
            throw new IllegalArgumentException("scale " + scale + " is too small for " + name(method)
                    + "; the smallest scale is " + method.minScale());
        }
        if (!method.accepts(scale)) {
            if (method instanceof Filter filter) {
                throw new IllegalArgumentException(filter.refusal(scale));
            }
            throw new IllegalArgumentException((method instanceof Dma ? "centred DMA" : name(method))
                    + " takes odd scales, not " + scale + "; use " + (scale - 1) + " or " + (scale + 1));
        }
        return scale;
    }

    static void checkFits(Detrending method, long length, int scale) {
        if (method.windows(length, scale) == 0) {
            long needed = scale;
            while (method.windows(needed, scale) == 0) {
                needed++;
            }
            throw new SeriesException(
                    "the series is too short: it has " + length + (length == 1 ? " sample" : " samples") + ", and "
                            + name(method) + " at scale " + scale + " needs at least " + needed);
        }
    }

    /** The method without its conventions, such as DFA2. */
    static String name(Detrending method) {
        return method.toString().split(",", 2)[0];
    }
}
