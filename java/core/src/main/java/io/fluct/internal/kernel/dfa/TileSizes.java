package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;

/**
 * The samples in a tile. Larger tiles have less overhead, and smaller ones keep more digits.
 *
 * @param tolerated large tiles pay if a middle one fails at no larger scale
 */
record TileSizes(int small, int middle, int large, int tolerated) {
    private static final int TILES_IN_TASK = 44;

    /** The middle size suits a random walk at order 1, and the small one at higher orders. */
    static TileSizes of(int order, int[] scales) {
        int large = order == 1 ? best(scales, 3600, 4800) : best(scales, 1920, 2880);
        return new TileSizes(best(scales, 960, 1152), best(scales, 1344, 1664), large, order == 1 ? 12 : 32);
    }

    /** The size in a range at which the most segments line up across the lanes. */
    private static int best(int[] scales, int least, int most) {
        int best = least;
        double bestShare = 0;
        for (int size = least; size <= most; size += LANES) {
            double share = 0;
            for (int i = 0; i < scales.length && scales[i] <= size / LANES; i++) {
                share += InnerSegments.aligns(size / LANES, scales[i]) ? 1.0 / scales[i] : 0;
            }
            if (share > bestShare) {
                best = size;
                bestShare = share;
            }
        }
        return best;
    }

    /** The samples in a task, whose first tile has the middle size. */
    int task() {
        return middle + TILES_IN_TASK * large;
    }

    int below(int size) {
        return size > middle ? middle : small;
    }
}
