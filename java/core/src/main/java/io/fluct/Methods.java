package io.fluct;

/** Checks and wording that the methods share. */
final class Methods {
    private Methods() {}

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

    /** The method without its conventions, such as DFA2. */
    static String name(Detrending method) {
        return method.toString().split(",", 2)[0];
    }

    static String describe(Input input) {
        return input == Input.PATH ? "input as the path" : "input as increments";
    }
}
