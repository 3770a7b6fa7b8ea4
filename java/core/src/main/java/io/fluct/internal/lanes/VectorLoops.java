// Written by ci/vectorize from the plain loops. Change those, not this.
package io.fluct.internal.lanes;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.Vectors.SPECIES;
import static io.fluct.internal.lanes.Vectors.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;

/** The vector twins. */
final class VectorLoops {
    private VectorLoops() {}

    static void sumDeviations(double[] values, int from, int rows, double pivot, double[] state) {
        if (WIDTH == LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector sum = broadcast(SPECIES, 0.0);
                DoubleVector squares = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector deviation =
                            fromArray(SPECIES, values, from + i).sub(pivot);
                    sum = sum.add(deviation);
                    squares = deviation.fma(deviation, squares);
                }
                sum.intoArray(state, lane);
                squares.intoArray(state, LANES + lane);
            }
        } else {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector sum = broadcast(SPECIES, 0.0);
                DoubleVector sumNext = broadcast(SPECIES, 0.0);
                DoubleVector squares = broadcast(SPECIES, 0.0);
                DoubleVector squaresNext = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector deviation =
                            fromArray(SPECIES, values, from + i).sub(pivot);
                    DoubleVector deviationNext =
                            fromArray(SPECIES, values, from + i + WIDTH).sub(pivot);
                    sum = sum.add(deviation);
                    sumNext = sumNext.add(deviationNext);
                    squares = deviation.fma(deviation, squares);
                    squaresNext = deviationNext.fma(deviationNext, squaresNext);
                }
                sum.intoArray(state, lane);
                sumNext.intoArray(state, lane + WIDTH);
                squares.intoArray(state, LANES + lane);
                squaresNext.intoArray(state, LANES + lane + WIDTH);
            }
        }
    }

    static void accumulate(double[] values, int from, int rows, double pivot, double[] state) {
        if (WIDTH == LANES) {
            for (int start = 0; start < rows; start += Rounding.PLAIN_TERMS) {
                int end = Math.min(rows, start + Rounding.PLAIN_TERMS);
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    DoubleVector part = broadcast(SPECIES, 0.0);
                    DoubleVector squares = broadcast(SPECIES, 0.0);
                    for (int i = start * LANES + lane; i < end * LANES; i += LANES) {
                        DoubleVector deviation =
                                fromArray(SPECIES, values, from + i).sub(pivot);
                        part = part.add(deviation);
                        squares = deviation.fma(deviation, squares);
                    }
                    DoubleVector high = fromArray(SPECIES, state, lane);
                    DoubleVector sum = high.add(part);
                    DoubleVector taken = sum.sub(high);
                    sum.intoArray(state, lane);
                    fromArray(SPECIES, state, LANES + lane)
                            .add(high.sub(sum.sub(taken)).add(part.sub(taken)))
                            .intoArray(state, LANES + lane);
                    fromArray(SPECIES, state, 2 * LANES + lane).add(squares).intoArray(state, 2 * LANES + lane);
                }
            }
        } else {
            for (int start = 0; start < rows; start += Rounding.PLAIN_TERMS) {
                int end = Math.min(rows, start + Rounding.PLAIN_TERMS);
                for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                    DoubleVector part = broadcast(SPECIES, 0.0);
                    DoubleVector partNext = broadcast(SPECIES, 0.0);
                    DoubleVector squares = broadcast(SPECIES, 0.0);
                    DoubleVector squaresNext = broadcast(SPECIES, 0.0);
                    for (int i = start * LANES + lane; i < end * LANES; i += LANES) {
                        DoubleVector deviation =
                                fromArray(SPECIES, values, from + i).sub(pivot);
                        DoubleVector deviationNext =
                                fromArray(SPECIES, values, from + i + WIDTH).sub(pivot);
                        part = part.add(deviation);
                        partNext = partNext.add(deviationNext);
                        squares = deviation.fma(deviation, squares);
                        squaresNext = deviationNext.fma(deviationNext, squaresNext);
                    }
                    DoubleVector high = fromArray(SPECIES, state, lane);
                    DoubleVector highNext = fromArray(SPECIES, state, lane + WIDTH);
                    DoubleVector sum = high.add(part);
                    DoubleVector sumNext = highNext.add(partNext);
                    DoubleVector taken = sum.sub(high);
                    DoubleVector takenNext = sumNext.sub(highNext);
                    sum.intoArray(state, lane);
                    sumNext.intoArray(state, lane + WIDTH);
                    fromArray(SPECIES, state, LANES + lane)
                            .add(high.sub(sum.sub(taken)).add(part.sub(taken)))
                            .intoArray(state, LANES + lane);
                    fromArray(SPECIES, state, LANES + lane + WIDTH)
                            .add(highNext.sub(sumNext.sub(takenNext)).add(partNext.sub(takenNext)))
                            .intoArray(state, LANES + lane + WIDTH);
                    fromArray(SPECIES, state, 2 * LANES + lane).add(squares).intoArray(state, 2 * LANES + lane);
                    fromArray(SPECIES, state, 2 * LANES + lane + WIDTH)
                            .add(squaresNext)
                            .intoArray(state, 2 * LANES + lane + WIDTH);
                }
            }
        }
    }

    static void combine(double[] target, int rows, double a, double[] x, double b, double[] y) {
        for (int lane = 0; lane < rows * LANES; lane += WIDTH) {
            fromArray(SPECIES, x, lane)
                    .fma(broadcast(SPECIES, a), fromArray(SPECIES, y, lane).mul(b))
                    .intoArray(target, lane);
        }
    }

    static void addSquares(double[] target, int rows, double weight, double[] x) {
        for (int lane = 0; lane < rows * LANES; lane += WIDTH) {
            DoubleVector value = fromArray(SPECIES, x, lane);
            value.mul(weight).fma(value, fromArray(SPECIES, target, lane)).intoArray(target, lane);
        }
    }

    static void integrate(double[] buffer, int rows, double[] pivots, double[] state, int slot) {
        if (WIDTH == LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector pivot = fromArray(SPECIES, pivots, lane);
                DoubleVector base = fromArray(SPECIES, state, slot * LANES + lane);
                DoubleVector sum = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector step = fromArray(SPECIES, buffer, i).sub(pivot);
                    base.add(sum).intoArray(buffer, i);
                    sum = sum.add(step);
                }
                base.add(sum).intoArray(state, slot * LANES + lane);
            }
        } else {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector pivot = fromArray(SPECIES, pivots, lane);
                DoubleVector pivotNext = fromArray(SPECIES, pivots, lane + WIDTH);
                DoubleVector base = fromArray(SPECIES, state, slot * LANES + lane);
                DoubleVector baseNext = fromArray(SPECIES, state, slot * LANES + lane + WIDTH);
                DoubleVector sum = broadcast(SPECIES, 0.0);
                DoubleVector sumNext = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector step = fromArray(SPECIES, buffer, i).sub(pivot);
                    DoubleVector stepNext =
                            fromArray(SPECIES, buffer, i + WIDTH).sub(pivotNext);
                    base.add(sum).intoArray(buffer, i);
                    baseNext.add(sumNext).intoArray(buffer, i + WIDTH);
                    sum = sum.add(step);
                    sumNext = sumNext.add(stepNext);
                }
                base.add(sum).intoArray(state, slot * LANES + lane);
                baseNext.add(sumNext).intoArray(state, slot * LANES + lane + WIDTH);
            }
        }
    }

    static void addEnergy(double[] buffer, int rows, double[] state, int slot) {
        if (WIDTH == LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector sum = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector value = fromArray(SPECIES, buffer, i);
                    sum = value.fma(value, sum);
                }
                fromArray(SPECIES, state, slot * LANES + lane).add(sum).intoArray(state, slot * LANES + lane);
            }
        } else {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector sum = broadcast(SPECIES, 0.0);
                DoubleVector sumNext = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector value = fromArray(SPECIES, buffer, i);
                    DoubleVector valueNext = fromArray(SPECIES, buffer, i + WIDTH);
                    sum = value.fma(value, sum);
                    sumNext = valueNext.fma(valueNext, sumNext);
                }
                fromArray(SPECIES, state, slot * LANES + lane).add(sum).intoArray(state, slot * LANES + lane);
                fromArray(SPECIES, state, slot * LANES + lane + WIDTH)
                        .add(sumNext)
                        .intoArray(state, slot * LANES + lane + WIDTH);
            }
        }
    }

    static void projectOnFive(double[] buffer, int rows, double[][] weights, int first, double[] state) {
        if (WIDTH == LANES) {
            int last = weights.length - 1;
            double[] w0 = weights[Math.min(first, last)];
            double[] w1 = weights[Math.min(first + 1, last)];
            double[] w2 = weights[Math.min(first + 2, last)];
            double[] w3 = weights[Math.min(first + 3, last)];
            double[] w4 = weights[Math.min(first + 4, last)];
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector s0 = broadcast(SPECIES, 0.0);
                DoubleVector s1 = broadcast(SPECIES, 0.0);
                DoubleVector s2 = broadcast(SPECIES, 0.0);
                DoubleVector s3 = broadcast(SPECIES, 0.0);
                DoubleVector s4 = broadcast(SPECIES, 0.0);
                DoubleVector energy = broadcast(SPECIES, 0.0);
                for (int j = 0; j < rows; j++) {
                    DoubleVector value = fromArray(SPECIES, buffer, j * LANES + lane);
                    s0 = value.fma(broadcast(SPECIES, w0[j]), s0);
                    s1 = value.fma(broadcast(SPECIES, w1[j]), s1);
                    s2 = value.fma(broadcast(SPECIES, w2[j]), s2);
                    s3 = value.fma(broadcast(SPECIES, w3[j]), s3);
                    s4 = value.fma(broadcast(SPECIES, w4[j]), s4);
                    energy = value.fma(value, energy);
                }
                s0.intoArray(state, lane);
                s1.intoArray(state, LANES + lane);
                s2.intoArray(state, 2 * LANES + lane);
                s3.intoArray(state, 3 * LANES + lane);
                s4.intoArray(state, 4 * LANES + lane);
                energy.intoArray(state, 5 * LANES + lane);
            }
        } else {
            int last = weights.length - 1;
            double[] w0 = weights[Math.min(first, last)];
            double[] w1 = weights[Math.min(first + 1, last)];
            double[] w2 = weights[Math.min(first + 2, last)];
            double[] w3 = weights[Math.min(first + 3, last)];
            double[] w4 = weights[Math.min(first + 4, last)];
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector s0 = broadcast(SPECIES, 0.0);
                DoubleVector s0Next = broadcast(SPECIES, 0.0);
                DoubleVector s1 = broadcast(SPECIES, 0.0);
                DoubleVector s1Next = broadcast(SPECIES, 0.0);
                DoubleVector s2 = broadcast(SPECIES, 0.0);
                DoubleVector s2Next = broadcast(SPECIES, 0.0);
                DoubleVector s3 = broadcast(SPECIES, 0.0);
                DoubleVector s3Next = broadcast(SPECIES, 0.0);
                DoubleVector s4 = broadcast(SPECIES, 0.0);
                DoubleVector s4Next = broadcast(SPECIES, 0.0);
                DoubleVector energy = broadcast(SPECIES, 0.0);
                DoubleVector energyNext = broadcast(SPECIES, 0.0);
                for (int j = 0; j < rows; j++) {
                    DoubleVector value = fromArray(SPECIES, buffer, j * LANES + lane);
                    DoubleVector valueNext = fromArray(SPECIES, buffer, j * LANES + lane + WIDTH);
                    s0 = value.fma(broadcast(SPECIES, w0[j]), s0);
                    s0Next = valueNext.fma(broadcast(SPECIES, w0[j]), s0Next);
                    s1 = value.fma(broadcast(SPECIES, w1[j]), s1);
                    s1Next = valueNext.fma(broadcast(SPECIES, w1[j]), s1Next);
                    s2 = value.fma(broadcast(SPECIES, w2[j]), s2);
                    s2Next = valueNext.fma(broadcast(SPECIES, w2[j]), s2Next);
                    s3 = value.fma(broadcast(SPECIES, w3[j]), s3);
                    s3Next = valueNext.fma(broadcast(SPECIES, w3[j]), s3Next);
                    s4 = value.fma(broadcast(SPECIES, w4[j]), s4);
                    s4Next = valueNext.fma(broadcast(SPECIES, w4[j]), s4Next);
                    energy = value.fma(value, energy);
                    energyNext = valueNext.fma(valueNext, energyNext);
                }
                s0.intoArray(state, lane);
                s0Next.intoArray(state, lane + WIDTH);
                s1.intoArray(state, LANES + lane);
                s1Next.intoArray(state, LANES + lane + WIDTH);
                s2.intoArray(state, 2 * LANES + lane);
                s2Next.intoArray(state, 2 * LANES + lane + WIDTH);
                s3.intoArray(state, 3 * LANES + lane);
                s3Next.intoArray(state, 3 * LANES + lane + WIDTH);
                s4.intoArray(state, 4 * LANES + lane);
                s4Next.intoArray(state, 4 * LANES + lane + WIDTH);
                energy.intoArray(state, 5 * LANES + lane);
                energyNext.intoArray(state, 5 * LANES + lane + WIDTH);
            }
        }
    }

    static void addFour(double[] buffer, int rows, double[] pivots, double[][] weights, int first, double[] state) {
        if (WIDTH == LANES) {
            int last = weights.length - 1;
            double[] w0 = weights[Math.min(first, last)];
            double[] w1 = weights[Math.min(first + 1, last)];
            double[] w2 = weights[Math.min(first + 2, last)];
            double[] w3 = weights[Math.min(first + 3, last)];
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector pivot = fromArray(SPECIES, pivots, lane);
                DoubleVector c0 = fromArray(SPECIES, state, first * LANES + lane);
                DoubleVector c1 = fromArray(SPECIES, state, (first + 1) * LANES + lane);
                DoubleVector c2 = fromArray(SPECIES, state, (first + 2) * LANES + lane);
                DoubleVector c3 = fromArray(SPECIES, state, (first + 3) * LANES + lane);
                for (int j = 0; j < rows; j++) {
                    DoubleVector value = c1.fma(
                            broadcast(SPECIES, w1[j]),
                            c0.fma(
                                    broadcast(SPECIES, w0[j]),
                                    fromArray(SPECIES, buffer, j * LANES + lane).sub(pivot)));
                    c3.fma(broadcast(SPECIES, w3[j]), c2.fma(broadcast(SPECIES, w2[j]), value))
                            .intoArray(buffer, j * LANES + lane);
                }
            }
        } else {
            int last = weights.length - 1;
            double[] w0 = weights[Math.min(first, last)];
            double[] w1 = weights[Math.min(first + 1, last)];
            double[] w2 = weights[Math.min(first + 2, last)];
            double[] w3 = weights[Math.min(first + 3, last)];
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector pivot = fromArray(SPECIES, pivots, lane);
                DoubleVector pivotNext = fromArray(SPECIES, pivots, lane + WIDTH);
                DoubleVector c0 = fromArray(SPECIES, state, first * LANES + lane);
                DoubleVector c0Next = fromArray(SPECIES, state, first * LANES + lane + WIDTH);
                DoubleVector c1 = fromArray(SPECIES, state, (first + 1) * LANES + lane);
                DoubleVector c1Next = fromArray(SPECIES, state, (first + 1) * LANES + lane + WIDTH);
                DoubleVector c2 = fromArray(SPECIES, state, (first + 2) * LANES + lane);
                DoubleVector c2Next = fromArray(SPECIES, state, (first + 2) * LANES + lane + WIDTH);
                DoubleVector c3 = fromArray(SPECIES, state, (first + 3) * LANES + lane);
                DoubleVector c3Next = fromArray(SPECIES, state, (first + 3) * LANES + lane + WIDTH);
                for (int j = 0; j < rows; j++) {
                    DoubleVector value = c1.fma(
                            broadcast(SPECIES, w1[j]),
                            c0.fma(
                                    broadcast(SPECIES, w0[j]),
                                    fromArray(SPECIES, buffer, j * LANES + lane).sub(pivot)));
                    DoubleVector valueNext = c1Next.fma(
                            broadcast(SPECIES, w1[j]),
                            c0Next.fma(
                                    broadcast(SPECIES, w0[j]),
                                    fromArray(SPECIES, buffer, j * LANES + lane + WIDTH)
                                            .sub(pivotNext)));
                    c3.fma(broadcast(SPECIES, w3[j]), c2.fma(broadcast(SPECIES, w2[j]), value))
                            .intoArray(buffer, j * LANES + lane);
                    c3Next.fma(broadcast(SPECIES, w3[j]), c2Next.fma(broadcast(SPECIES, w2[j]), valueNext))
                            .intoArray(buffer, j * LANES + lane + WIDTH);
                }
            }
        }
    }

    static void blend(double[] earlier, double[] later, int rows, int firstRow, double step) {
        for (int j = 0; j < rows; j++) {
            double share = (firstRow + j) * step;
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector old = fromArray(SPECIES, earlier, j * LANES + lane);
                fromArray(SPECIES, later, j * LANES + lane)
                        .sub(old)
                        .fma(broadcast(SPECIES, share), old)
                        .intoArray(earlier, j * LANES + lane);
            }
        }
    }

    static void sumThrice(double[] buffer, int rows, double[] state) {
        if (WIDTH == LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector level = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane);
                DoubleVector z = broadcast(SPECIES, 0.0);
                DoubleVector a = broadcast(SPECIES, 0.0);
                DoubleVector b = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    z = z.add(fromArray(SPECIES, buffer, i).sub(level));
                    a = a.add(z);
                    b = b.add(a);
                }
                z.intoArray(state, lane);
                a.intoArray(state, LANES + lane);
                b.intoArray(state, 2 * LANES + lane);
            }
        } else {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector level = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane);
                DoubleVector levelNext = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane + WIDTH);
                DoubleVector z = broadcast(SPECIES, 0.0);
                DoubleVector zNext = broadcast(SPECIES, 0.0);
                DoubleVector a = broadcast(SPECIES, 0.0);
                DoubleVector aNext = broadcast(SPECIES, 0.0);
                DoubleVector b = broadcast(SPECIES, 0.0);
                DoubleVector bNext = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    z = z.add(fromArray(SPECIES, buffer, i).sub(level));
                    zNext = zNext.add(fromArray(SPECIES, buffer, i + WIDTH).sub(levelNext));
                    a = a.add(z);
                    aNext = aNext.add(zNext);
                    b = b.add(a);
                    bNext = bNext.add(aNext);
                }
                z.intoArray(state, lane);
                zNext.intoArray(state, lane + WIDTH);
                a.intoArray(state, LANES + lane);
                aNext.intoArray(state, LANES + lane + WIDTH);
                b.intoArray(state, 2 * LANES + lane);
                bNext.intoArray(state, 2 * LANES + lane + WIDTH);
            }
        }
    }

    static void sumFiveTimes(double[] buffer, int rows, double[] state) {
        if (WIDTH == LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector level = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane);
                DoubleVector z = broadcast(SPECIES, 0.0);
                DoubleVector a = broadcast(SPECIES, 0.0);
                DoubleVector b = broadcast(SPECIES, 0.0);
                DoubleVector c = broadcast(SPECIES, 0.0);
                DoubleVector d = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    z = z.add(fromArray(SPECIES, buffer, i).sub(level));
                    a = a.add(z);
                    b = b.add(a);
                    c = c.add(b);
                    d = d.add(c);
                }
                z.intoArray(state, lane);
                a.intoArray(state, LANES + lane);
                b.intoArray(state, 2 * LANES + lane);
                c.intoArray(state, 3 * LANES + lane);
                d.intoArray(state, 4 * LANES + lane);
            }
        } else {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector level = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane);
                DoubleVector levelNext = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane + WIDTH);
                DoubleVector z = broadcast(SPECIES, 0.0);
                DoubleVector zNext = broadcast(SPECIES, 0.0);
                DoubleVector a = broadcast(SPECIES, 0.0);
                DoubleVector aNext = broadcast(SPECIES, 0.0);
                DoubleVector b = broadcast(SPECIES, 0.0);
                DoubleVector bNext = broadcast(SPECIES, 0.0);
                DoubleVector c = broadcast(SPECIES, 0.0);
                DoubleVector cNext = broadcast(SPECIES, 0.0);
                DoubleVector d = broadcast(SPECIES, 0.0);
                DoubleVector dNext = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    z = z.add(fromArray(SPECIES, buffer, i).sub(level));
                    zNext = zNext.add(fromArray(SPECIES, buffer, i + WIDTH).sub(levelNext));
                    a = a.add(z);
                    aNext = aNext.add(zNext);
                    b = b.add(a);
                    bNext = bNext.add(aNext);
                    c = c.add(b);
                    cNext = cNext.add(bNext);
                    d = d.add(c);
                    dNext = dNext.add(cNext);
                }
                z.intoArray(state, lane);
                zNext.intoArray(state, lane + WIDTH);
                a.intoArray(state, LANES + lane);
                aNext.intoArray(state, LANES + lane + WIDTH);
                b.intoArray(state, 2 * LANES + lane);
                bNext.intoArray(state, 2 * LANES + lane + WIDTH);
                c.intoArray(state, 3 * LANES + lane);
                cNext.intoArray(state, 3 * LANES + lane + WIDTH);
                d.intoArray(state, 4 * LANES + lane);
                dNext.intoArray(state, 4 * LANES + lane + WIDTH);
            }
        }
    }

    static void tabulateLines(
            double[] buffer, int firstRow, int rows, double[] state, double[][] tables, double[] squares) {
        double[] first = tables[0];
        double[] second = tables[1];
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector z = fromArray(SPECIES, state, lane);
            DoubleVector a = fromArray(SPECIES, state, LANES + lane);
            DoubleVector b = fromArray(SPECIES, state, 2 * LANES + lane);
            DoubleVector before = fromArray(SPECIES, state, TableLoops.SQUARES * LANES + lane);
            DoubleVector energy = broadcast(SPECIES, 0.0);
            DoubleVector level = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane);
            DoubleVector flat = fromArray(SPECIES, state, TableLoops.TREND * LANES + lane);
            for (int i = firstRow * LANES + lane; i < (firstRow + rows) * LANES; i += LANES) {
                z = z.add(fromArray(SPECIES, buffer, i).sub(level).sub(flat));
                DoubleVector next = a.add(z);
                DoubleVector kept = next.sub(a);
                energy = kept.fma(kept, energy);
                a = next;
                b = b.add(a);
                before.add(energy).intoArray(squares, i);
                a.intoArray(first, i);
                b.intoArray(second, i);
            }
            z.intoArray(state, lane);
            a.intoArray(state, LANES + lane);
            b.intoArray(state, 2 * LANES + lane);
            before.add(energy).intoArray(state, TableLoops.SQUARES * LANES + lane);
        }
    }

    static void tabulateCurves(
            double[] buffer,
            int firstRow,
            int rows,
            boolean cubic,
            double[] state,
            double[][] tables,
            double[] squares) {
        double[] first = tables[0];
        double[] second = tables[1];
        double[] third = tables[2];
        double[] fourth = tables[3];
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector z = fromArray(SPECIES, state, lane);
            DoubleVector a = fromArray(SPECIES, state, LANES + lane);
            DoubleVector b = fromArray(SPECIES, state, 2 * LANES + lane);
            DoubleVector c = fromArray(SPECIES, state, 3 * LANES + lane);
            DoubleVector d = fromArray(SPECIES, state, 4 * LANES + lane);
            DoubleVector before = fromArray(SPECIES, state, TableLoops.SQUARES * LANES + lane);
            DoubleVector energy = broadcast(SPECIES, 0.0);
            DoubleVector level = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane);
            DoubleVector flat = fromArray(SPECIES, state, TableLoops.TREND * LANES + lane);
            DoubleVector linear = fromArray(SPECIES, state, (TableLoops.TREND + 1) * LANES + lane);
            DoubleVector square = fromArray(SPECIES, state, (TableLoops.TREND + 2) * LANES + lane);
            DoubleVector v = fromArray(SPECIES, state, TableLoops.POSITION * LANES + lane);
            for (int i = firstRow * LANES + lane; i < (firstRow + rows) * LANES; i += LANES) {
                z = z.add(fromArray(SPECIES, buffer, i)
                        .sub(level)
                        .sub(v.fma(square, linear).fma(v, flat)));
                v = v.add(1.0);
                DoubleVector next = a.add(z);
                DoubleVector kept = next.sub(a);
                energy = kept.fma(kept, energy);
                a = next;
                b = b.add(a);
                c = c.add(b);
                d = d.add(c);
                before.add(energy).intoArray(squares, i);
                a.intoArray(first, i);
                b.intoArray(second, i);
                c.intoArray(third, i);
                if (cubic) {
                    d.intoArray(fourth, i);
                }
            }
            z.intoArray(state, lane);
            a.intoArray(state, LANES + lane);
            b.intoArray(state, 2 * LANES + lane);
            c.intoArray(state, 3 * LANES + lane);
            d.intoArray(state, 4 * LANES + lane);
            before.add(energy).intoArray(state, TableLoops.SQUARES * LANES + lane);
            v.intoArray(state, TableLoops.POSITION * LANES + lane);
        }
    }

    static void squareLines(double[][] tables, int firstRow, int scale, int segments, double[] ends, double[] state) {
        if (WIDTH == LANES) {
            double[] first = tables[0];
            double[] second = tables[1];
            double lead = ends[0];
            double lag = ends[1];
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector a = fromArray(SPECIES, state, lane);
                DoubleVector b = fromArray(SPECIES, state, LANES + lane);
                DoubleVector p0 = broadcast(SPECIES, 0.0);
                DoubleVector p1 = broadcast(SPECIES, 0.0);
                for (int g = 0; g < segments; g++) {
                    int at = (firstRow + g * scale) * LANES + lane;
                    DoubleVector aEnd = fromArray(SPECIES, first, at);
                    DoubleVector bEnd = fromArray(SPECIES, second, at);
                    DoubleVector m0 = aEnd.sub(a);
                    DoubleVector m1 = aEnd.fma(broadcast(SPECIES, lead), a.fma(broadcast(SPECIES, lag), bEnd.sub(b)));
                    p0 = m0.fma(m0, p0);
                    p1 = m1.fma(m1, p1);
                    a = aEnd;
                    b = bEnd;
                }
                p0.intoArray(state, lane);
                p1.intoArray(state, LANES + lane);
            }
        } else {
            double[] first = tables[0];
            double[] second = tables[1];
            double lead = ends[0];
            double lag = ends[1];
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector a = fromArray(SPECIES, state, lane);
                DoubleVector aNext = fromArray(SPECIES, state, lane + WIDTH);
                DoubleVector b = fromArray(SPECIES, state, LANES + lane);
                DoubleVector bNext = fromArray(SPECIES, state, LANES + lane + WIDTH);
                DoubleVector p0 = broadcast(SPECIES, 0.0);
                DoubleVector p0Next = broadcast(SPECIES, 0.0);
                DoubleVector p1 = broadcast(SPECIES, 0.0);
                DoubleVector p1Next = broadcast(SPECIES, 0.0);
                for (int g = 0; g < segments; g++) {
                    int at = (firstRow + g * scale) * LANES + lane;
                    DoubleVector aEnd = fromArray(SPECIES, first, at);
                    DoubleVector aEndNext = fromArray(SPECIES, first, at + WIDTH);
                    DoubleVector bEnd = fromArray(SPECIES, second, at);
                    DoubleVector bEndNext = fromArray(SPECIES, second, at + WIDTH);
                    DoubleVector m0 = aEnd.sub(a);
                    DoubleVector m0Next = aEndNext.sub(aNext);
                    DoubleVector m1 = aEnd.fma(broadcast(SPECIES, lead), a.fma(broadcast(SPECIES, lag), bEnd.sub(b)));
                    DoubleVector m1Next = aEndNext.fma(
                            broadcast(SPECIES, lead), aNext.fma(broadcast(SPECIES, lag), bEndNext.sub(bNext)));
                    p0 = m0.fma(m0, p0);
                    p0Next = m0Next.fma(m0Next, p0Next);
                    p1 = m1.fma(m1, p1);
                    p1Next = m1Next.fma(m1Next, p1Next);
                    a = aEnd;
                    aNext = aEndNext;
                    b = bEnd;
                    bNext = bEndNext;
                }
                p0.intoArray(state, lane);
                p0Next.intoArray(state, lane + WIDTH);
                p1.intoArray(state, LANES + lane);
                p1Next.intoArray(state, LANES + lane + WIDTH);
            }
        }
    }

    static void squareParabolas(
            double[][] tables, int firstRow, int scale, int segments, double[] ends, double[] state) {
        double[] first = tables[0];
        double[] second = tables[1];
        double[] third = tables[2];
        double e0 = ends[0];
        double e1 = ends[1];
        double e2 = ends[2];
        double e3 = ends[3];
        double e4 = ends[4];
        double e5 = ends[5];
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector a = fromArray(SPECIES, state, lane);
            DoubleVector b = fromArray(SPECIES, state, LANES + lane);
            DoubleVector c = fromArray(SPECIES, state, 2 * LANES + lane);
            DoubleVector p0 = broadcast(SPECIES, 0.0);
            DoubleVector p1 = broadcast(SPECIES, 0.0);
            DoubleVector p2 = broadcast(SPECIES, 0.0);
            for (int g = 0; g < segments; g++) {
                int at = (firstRow + g * scale) * LANES + lane;
                DoubleVector aEnd = fromArray(SPECIES, first, at);
                DoubleVector bEnd = fromArray(SPECIES, second, at);
                DoubleVector cEnd = fromArray(SPECIES, third, at);
                DoubleVector m0 = aEnd.sub(a);
                DoubleVector m1 = aEnd.fma(broadcast(SPECIES, e0), a.fma(broadcast(SPECIES, e1), bEnd.sub(b)));
                DoubleVector m2 = aEnd.fma(
                        broadcast(SPECIES, e4),
                        a.fma(
                                broadcast(SPECIES, e5),
                                bEnd.fma(broadcast(SPECIES, e2), b.fma(broadcast(SPECIES, e3), cEnd.sub(c)))));
                p0 = m0.fma(m0, p0);
                p1 = m1.fma(m1, p1);
                p2 = m2.fma(m2, p2);
                a = aEnd;
                b = bEnd;
                c = cEnd;
            }
            p0.intoArray(state, lane);
            p1.intoArray(state, LANES + lane);
            p2.intoArray(state, 2 * LANES + lane);
        }
    }

    static void squareCubics(double[][] tables, int firstRow, int scale, int segments, double[] ends, double[] state) {
        double[] first = tables[0];
        double[] second = tables[1];
        double[] third = tables[2];
        double[] fourth = tables[3];
        double e6 = ends[6];
        double e7 = ends[7];
        double e8 = ends[8];
        double e9 = ends[9];
        double e10 = ends[10];
        double e11 = ends[11];
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector a = fromArray(SPECIES, state, lane);
            DoubleVector b = fromArray(SPECIES, state, LANES + lane);
            DoubleVector c = fromArray(SPECIES, state, 2 * LANES + lane);
            DoubleVector d = fromArray(SPECIES, state, 3 * LANES + lane);
            DoubleVector p3 = broadcast(SPECIES, 0.0);
            for (int g = 0; g < segments; g++) {
                int at = (firstRow + g * scale) * LANES + lane;
                DoubleVector aEnd = fromArray(SPECIES, first, at);
                DoubleVector bEnd = fromArray(SPECIES, second, at);
                DoubleVector cEnd = fromArray(SPECIES, third, at);
                DoubleVector dEnd = fromArray(SPECIES, fourth, at);
                DoubleVector upper = bEnd.fma(
                        broadcast(SPECIES, e8),
                        b.fma(
                                broadcast(SPECIES, e9),
                                cEnd.fma(broadcast(SPECIES, e6), c.fma(broadcast(SPECIES, e7), dEnd.sub(d)))));
                DoubleVector m3 = aEnd.fma(broadcast(SPECIES, e10), a.fma(broadcast(SPECIES, e11), upper));
                p3 = m3.fma(m3, p3);
                a = aEnd;
                b = bEnd;
                c = cEnd;
                d = dEnd;
            }
            p3.intoArray(state, 3 * LANES + lane);
        }
    }

    static void fitLinesOnce(
            double[] buffer,
            int segments,
            int step,
            int scale,
            double[] offsets,
            double[] residuals,
            double[] shortfall) {
        double flatShare = 1.0 / scale;
        double slopeShare = 12 / (scale * (scale * (double) scale - 1));
        double leastShare = Rounding.leastShare(2.5 * scale + 16);
        int pairs = (scale - 1) / 2;
        for (int g = 0; g < segments; g++) {
            int earlier = (g * step + pairs) * LANES;
            int later = (g * step + scale - pairs) * LANES;
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector pivot = fromArray(SPECIES, buffer, (g * step + scale / 2) * LANES + lane);
                DoubleVector even = broadcast(SPECIES, 0.0);
                DoubleVector odd = broadcast(SPECIES, 0.0);
                DoubleVector a = broadcast(SPECIES, 0.0);
                DoubleVector b = broadcast(SPECIES, 0.0);
                DoubleVector evenEnergy = broadcast(SPECIES, 0.0);
                DoubleVector oddEnergy = broadcast(SPECIES, 0.0);
                for (int k = 0; k < pairs; k++) {
                    DoubleVector right = fromArray(SPECIES, buffer, later + k * LANES + lane);
                    DoubleVector left = fromArray(SPECIES, buffer, earlier - k * LANES + lane);
                    even = even.add(right.sub(left));
                    odd = odd.add(right.sub(pivot).add(left.sub(pivot)));
                    a = a.add(even);
                    b = odd.fma(broadcast(SPECIES, offsets[k]), b);
                    evenEnergy = even.fma(even, evenEnergy);
                    oddEnergy = odd.fma(odd, oddEnergy);
                }
                DoubleVector energy = evenEnergy.add(oddEnergy).mul(0.5);
                DoubleVector residual =
                        energy.sub(a.mul(a).mul(flatShare)).sub(b.mul(b).mul(slopeShare));
                residual.intoArray(residuals, g * LANES + lane);
                DoubleVector margin = residual.sub(energy.mul(leastShare));
                fromArray(SPECIES, shortfall, lane)
                        .add(margin.abs().sub(margin))
                        .intoArray(shortfall, lane);
            }
        }
    }

    static void fitLines(
            double[] buffer,
            int segments,
            int step,
            int scale,
            double[] weights,
            double pivotShare,
            double[] residuals) {
        if (WIDTH == LANES) {
            for (int g = 0; g < segments; g++) {
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    int start = g * step * LANES + lane;
                    DoubleVector pivot = fromArray(SPECIES, buffer, start + scale / 2 * LANES)
                            .mul(pivotShare);
                    DoubleVector z = broadcast(SPECIES, 0.0);
                    DoubleVector slope = broadcast(SPECIES, 0.0);
                    for (int j = 1; j < scale; j++) {
                        DoubleVector x =
                                fromArray(SPECIES, buffer, start + j * LANES).sub(pivot);
                        z = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j]), z);
                        slope = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 1]), slope);
                    }
                    DoubleVector energy = z.mul(z);
                    for (int j = 1; j < scale; j++) {
                        z = z.add(fromArray(SPECIES, buffer, start + j * LANES)
                                .sub(pivot)
                                .sub(slope));
                        energy = z.fma(z, energy);
                    }
                    energy.intoArray(residuals, g * LANES + lane);
                }
            }
        } else {
            for (int g = 0; g < segments; g++) {
                for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                    int start = g * step * LANES + lane;
                    DoubleVector pivot = fromArray(SPECIES, buffer, start + scale / 2 * LANES)
                            .mul(pivotShare);
                    DoubleVector pivotNext = fromArray(SPECIES, buffer, start + scale / 2 * LANES + WIDTH)
                            .mul(pivotShare);
                    DoubleVector z = broadcast(SPECIES, 0.0);
                    DoubleVector zNext = broadcast(SPECIES, 0.0);
                    DoubleVector slope = broadcast(SPECIES, 0.0);
                    DoubleVector slopeNext = broadcast(SPECIES, 0.0);
                    for (int j = 1; j < scale; j++) {
                        DoubleVector x =
                                fromArray(SPECIES, buffer, start + j * LANES).sub(pivot);
                        DoubleVector xNext = fromArray(SPECIES, buffer, start + j * LANES + WIDTH)
                                .sub(pivotNext);
                        z = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j]), z);
                        zNext = xNext.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j]), zNext);
                        slope = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 1]), slope);
                        slopeNext = xNext.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 1]), slopeNext);
                    }
                    DoubleVector energy = z.mul(z);
                    DoubleVector energyNext = zNext.mul(zNext);
                    for (int j = 1; j < scale; j++) {
                        z = z.add(fromArray(SPECIES, buffer, start + j * LANES)
                                .sub(pivot)
                                .sub(slope));
                        zNext = zNext.add(fromArray(SPECIES, buffer, start + j * LANES + WIDTH)
                                .sub(pivotNext)
                                .sub(slopeNext));
                        energy = z.fma(z, energy);
                        energyNext = zNext.fma(zNext, energyNext);
                    }
                    energy.intoArray(residuals, g * LANES + lane);
                    energyNext.intoArray(residuals, g * LANES + lane + WIDTH);
                }
            }
        }
    }

    static void fitCubics(double[] buffer, int segments, int step, int scale, double[] weights, double[] residuals) {
        if (WIDTH == LANES) {
            for (int g = 0; g < segments; g++) {
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    int start = g * step * LANES + lane;
                    DoubleVector pivot = fromArray(SPECIES, buffer, start + scale / 2 * LANES);
                    DoubleVector z = broadcast(SPECIES, 0.0);
                    DoubleVector slope = broadcast(SPECIES, 0.0);
                    DoubleVector square = broadcast(SPECIES, 0.0);
                    DoubleVector cube = broadcast(SPECIES, 0.0);
                    for (int j = 1; j < scale; j++) {
                        DoubleVector x =
                                fromArray(SPECIES, buffer, start + j * LANES).sub(pivot);
                        z = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j]), z);
                        slope = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 1]), slope);
                        square = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 2]), square);
                        cube = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 3]), cube);
                    }
                    DoubleVector energy = z.mul(z);
                    for (int j = 1; j < scale; j++) {
                        DoubleVector x = square.fma(
                                broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + SegmentLoops.STEPS]),
                                fromArray(SPECIES, buffer, start + j * LANES)
                                        .sub(pivot)
                                        .sub(slope));
                        z = z.add(cube.fma(
                                broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + SegmentLoops.STEPS + 1]), x));
                        energy = z.fma(z, energy);
                    }
                    energy.intoArray(residuals, g * LANES + lane);
                }
            }
        } else {
            for (int g = 0; g < segments; g++) {
                for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                    int start = g * step * LANES + lane;
                    DoubleVector pivot = fromArray(SPECIES, buffer, start + scale / 2 * LANES);
                    DoubleVector pivotNext = fromArray(SPECIES, buffer, start + scale / 2 * LANES + WIDTH);
                    DoubleVector z = broadcast(SPECIES, 0.0);
                    DoubleVector zNext = broadcast(SPECIES, 0.0);
                    DoubleVector slope = broadcast(SPECIES, 0.0);
                    DoubleVector slopeNext = broadcast(SPECIES, 0.0);
                    DoubleVector square = broadcast(SPECIES, 0.0);
                    DoubleVector squareNext = broadcast(SPECIES, 0.0);
                    DoubleVector cube = broadcast(SPECIES, 0.0);
                    DoubleVector cubeNext = broadcast(SPECIES, 0.0);
                    for (int j = 1; j < scale; j++) {
                        DoubleVector x =
                                fromArray(SPECIES, buffer, start + j * LANES).sub(pivot);
                        DoubleVector xNext = fromArray(SPECIES, buffer, start + j * LANES + WIDTH)
                                .sub(pivotNext);
                        z = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j]), z);
                        zNext = xNext.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j]), zNext);
                        slope = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 1]), slope);
                        slopeNext = xNext.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 1]), slopeNext);
                        square = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 2]), square);
                        squareNext = xNext.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 2]), squareNext);
                        cube = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 3]), cube);
                        cubeNext = xNext.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 3]), cubeNext);
                    }
                    DoubleVector energy = z.mul(z);
                    DoubleVector energyNext = zNext.mul(zNext);
                    for (int j = 1; j < scale; j++) {
                        DoubleVector x = square.fma(
                                broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + SegmentLoops.STEPS]),
                                fromArray(SPECIES, buffer, start + j * LANES)
                                        .sub(pivot)
                                        .sub(slope));
                        DoubleVector xNext = squareNext.fma(
                                broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + SegmentLoops.STEPS]),
                                fromArray(SPECIES, buffer, start + j * LANES + WIDTH)
                                        .sub(pivotNext)
                                        .sub(slopeNext));
                        z = z.add(cube.fma(
                                broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + SegmentLoops.STEPS + 1]), x));
                        zNext = zNext.add(cubeNext.fma(
                                broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + SegmentLoops.STEPS + 1]), xNext));
                        energy = z.fma(z, energy);
                        energyNext = zNext.fma(zNext, energyNext);
                    }
                    energy.intoArray(residuals, g * LANES + lane);
                    energyNext.intoArray(residuals, g * LANES + lane + WIDTH);
                }
            }
        }
    }

    static void fitQuintics(double[] buffer, int segments, int step, int scale, double[] weights, double[] residuals) {
        for (int g = 0; g < segments; g++) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int start = g * step * LANES + lane;
                DoubleVector pivot = fromArray(SPECIES, buffer, start + scale / 2 * LANES);
                DoubleVector z = broadcast(SPECIES, 0.0);
                DoubleVector slope = broadcast(SPECIES, 0.0);
                DoubleVector square = broadcast(SPECIES, 0.0);
                DoubleVector cube = broadcast(SPECIES, 0.0);
                DoubleVector fourth = broadcast(SPECIES, 0.0);
                DoubleVector fifth = broadcast(SPECIES, 0.0);
                for (int j = 1; j < scale; j++) {
                    DoubleVector x =
                            fromArray(SPECIES, buffer, start + j * LANES).sub(pivot);
                    z = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j]), z);
                    slope = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 1]), slope);
                    square = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 2]), square);
                    cube = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 3]), cube);
                    fourth = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 4]), fourth);
                    fifth = x.fma(broadcast(SPECIES, weights[SegmentLoops.WEIGHTS * j + 5]), fifth);
                }
                DoubleVector energy = z.mul(z);
                for (int j = 1; j < scale; j++) {
                    int steps = SegmentLoops.WEIGHTS * j + SegmentLoops.STEPS;
                    DoubleVector x = square.fma(
                            broadcast(SPECIES, weights[steps]),
                            fromArray(SPECIES, buffer, start + j * LANES)
                                    .sub(pivot)
                                    .sub(slope));
                    x = fourth.fma(
                            broadcast(SPECIES, weights[steps + 2]),
                            cube.fma(broadcast(SPECIES, weights[steps + 1]), x));
                    z = z.add(fifth.fma(broadcast(SPECIES, weights[steps + 3]), x));
                    energy = z.fma(z, energy);
                }
                energy.intoArray(residuals, g * LANES + lane);
            }
        }
    }

    static void extendTrends(double[] buffer, int segments, int scale, double[] weights, double gain, double[] ends) {
        if (WIDTH == LANES) {
            for (int g = 0; g < segments; g++) {
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    int start = g * scale * LANES + lane;
                    DoubleVector pivot = fromArray(SPECIES, buffer, start + scale / 2 * LANES);
                    DoubleVector enter = broadcast(SPECIES, 0.0);
                    DoubleVector leave = broadcast(SPECIES, 0.0);
                    for (int j = 1; j <= scale; j++) {
                        DoubleVector x =
                                fromArray(SPECIES, buffer, start + j * LANES).sub(pivot);
                        enter = x.fma(broadcast(SPECIES, weights[2 * j]), enter);
                        leave = x.fma(broadcast(SPECIES, weights[2 * j + 1]), leave);
                    }
                    enter.add(pivot.mul(gain)).intoArray(ends, 2 * g * LANES + lane);
                    leave.add(pivot.mul(gain)).intoArray(ends, (2 * g + 1) * LANES + lane);
                }
            }
        } else {
            for (int g = 0; g < segments; g++) {
                for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                    int start = g * scale * LANES + lane;
                    DoubleVector pivot = fromArray(SPECIES, buffer, start + scale / 2 * LANES);
                    DoubleVector pivotNext = fromArray(SPECIES, buffer, start + scale / 2 * LANES + WIDTH);
                    DoubleVector enter = broadcast(SPECIES, 0.0);
                    DoubleVector enterNext = broadcast(SPECIES, 0.0);
                    DoubleVector leave = broadcast(SPECIES, 0.0);
                    DoubleVector leaveNext = broadcast(SPECIES, 0.0);
                    for (int j = 1; j <= scale; j++) {
                        DoubleVector x =
                                fromArray(SPECIES, buffer, start + j * LANES).sub(pivot);
                        DoubleVector xNext = fromArray(SPECIES, buffer, start + j * LANES + WIDTH)
                                .sub(pivotNext);
                        enter = x.fma(broadcast(SPECIES, weights[2 * j]), enter);
                        enterNext = xNext.fma(broadcast(SPECIES, weights[2 * j]), enterNext);
                        leave = x.fma(broadcast(SPECIES, weights[2 * j + 1]), leave);
                        leaveNext = xNext.fma(broadcast(SPECIES, weights[2 * j + 1]), leaveNext);
                    }
                    enter.add(pivot.mul(gain)).intoArray(ends, 2 * g * LANES + lane);
                    enterNext.add(pivotNext.mul(gain)).intoArray(ends, 2 * g * LANES + lane + WIDTH);
                    leave.add(pivot.mul(gain)).intoArray(ends, (2 * g + 1) * LANES + lane);
                    leaveNext.add(pivotNext.mul(gain)).intoArray(ends, (2 * g + 1) * LANES + lane + WIDTH);
                }
            }
        }
    }

    static void convolve(double[] values, int from, int rows, double[] weights, int taps, int step, double[] target) {
        for (int row = 0; row < rows; row += 4) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int i = row * LANES + lane;
                DoubleVector r0 = broadcast(SPECIES, 0.0);
                DoubleVector r1 = broadcast(SPECIES, 0.0);
                DoubleVector r2 = broadcast(SPECIES, 0.0);
                DoubleVector r3 = broadcast(SPECIES, 0.0);
                for (int k = 0; k < taps; k++) {
                    int at = from + i + k * step;
                    DoubleVector weight = broadcast(SPECIES, weights[k]);
                    r0 = fromArray(SPECIES, values, at).fma(weight, r0);
                    r1 = fromArray(SPECIES, values, at + LANES).fma(weight, r1);
                    r2 = fromArray(SPECIES, values, at + 2 * LANES).fma(weight, r2);
                    r3 = fromArray(SPECIES, values, at + 3 * LANES).fma(weight, r3);
                }
                r0.intoArray(target, i);
                r1.intoArray(target, i + LANES);
                r2.intoArray(target, i + 2 * LANES);
                r3.intoArray(target, i + 3 * LANES);
            }
        }
    }

    static void dot(double[] values, int from, double[] weights, int at, int rows, double[] sums) {
        if (WIDTH == LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector sum = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    sum = fromArray(SPECIES, values, from + i).fma(fromArray(SPECIES, weights, at + i), sum);
                }
                sum.intoArray(sums, lane);
            }
        } else {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector sum = broadcast(SPECIES, 0.0);
                DoubleVector sumNext = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    sum = fromArray(SPECIES, values, from + i).fma(fromArray(SPECIES, weights, at + i), sum);
                    sumNext = fromArray(SPECIES, values, from + i + WIDTH)
                            .fma(fromArray(SPECIES, weights, at + i + WIDTH), sumNext);
                }
                sum.intoArray(sums, lane);
                sumNext.intoArray(sums, lane + WIDTH);
            }
        }
    }

    static void fillCubic(double[] buffer, int from, int rows, double[] state) {
        if (WIDTH == LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector level = fromArray(SPECIES, state, FilterLoops.LEVEL * LANES + lane);
                DoubleVector m0 = fromArray(SPECIES, state, lane);
                DoubleVector m1 = fromArray(SPECIES, state, LANES + lane);
                DoubleVector m2 = fromArray(SPECIES, state, 2 * LANES + lane);
                DoubleVector m3 = fromArray(SPECIES, state, 3 * LANES + lane);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    m0 = m0.add(fromArray(SPECIES, buffer, from + i).sub(level));
                    m1 = m1.add(m0);
                    m2 = m2.add(m1);
                    m3 = m3.add(m2);
                }
                m0.intoArray(state, lane);
                m1.intoArray(state, LANES + lane);
                m2.intoArray(state, 2 * LANES + lane);
                m3.intoArray(state, 3 * LANES + lane);
            }
        } else {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector level = fromArray(SPECIES, state, FilterLoops.LEVEL * LANES + lane);
                DoubleVector levelNext = fromArray(SPECIES, state, FilterLoops.LEVEL * LANES + lane + WIDTH);
                DoubleVector m0 = fromArray(SPECIES, state, lane);
                DoubleVector m0Next = fromArray(SPECIES, state, lane + WIDTH);
                DoubleVector m1 = fromArray(SPECIES, state, LANES + lane);
                DoubleVector m1Next = fromArray(SPECIES, state, LANES + lane + WIDTH);
                DoubleVector m2 = fromArray(SPECIES, state, 2 * LANES + lane);
                DoubleVector m2Next = fromArray(SPECIES, state, 2 * LANES + lane + WIDTH);
                DoubleVector m3 = fromArray(SPECIES, state, 3 * LANES + lane);
                DoubleVector m3Next = fromArray(SPECIES, state, 3 * LANES + lane + WIDTH);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    m0 = m0.add(fromArray(SPECIES, buffer, from + i).sub(level));
                    m0Next = m0Next.add(
                            fromArray(SPECIES, buffer, from + i + WIDTH).sub(levelNext));
                    m1 = m1.add(m0);
                    m1Next = m1Next.add(m0Next);
                    m2 = m2.add(m1);
                    m2Next = m2Next.add(m1Next);
                    m3 = m3.add(m2);
                    m3Next = m3Next.add(m2Next);
                }
                m0.intoArray(state, lane);
                m0Next.intoArray(state, lane + WIDTH);
                m1.intoArray(state, LANES + lane);
                m1Next.intoArray(state, LANES + lane + WIDTH);
                m2.intoArray(state, 2 * LANES + lane);
                m2Next.intoArray(state, 2 * LANES + lane + WIDTH);
                m3.intoArray(state, 3 * LANES + lane);
                m3Next.intoArray(state, 3 * LANES + lane + WIDTH);
            }
        }
    }

    static void fillQuintic(double[] buffer, int from, int rows, double[] state) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector level = fromArray(SPECIES, state, FilterLoops.LEVEL * LANES + lane);
            DoubleVector m0 = fromArray(SPECIES, state, lane);
            DoubleVector m1 = fromArray(SPECIES, state, LANES + lane);
            DoubleVector m2 = fromArray(SPECIES, state, 2 * LANES + lane);
            DoubleVector m3 = fromArray(SPECIES, state, 3 * LANES + lane);
            DoubleVector m4 = fromArray(SPECIES, state, 4 * LANES + lane);
            DoubleVector m5 = fromArray(SPECIES, state, 5 * LANES + lane);
            for (int i = lane; i < rows * LANES; i += LANES) {
                m0 = m0.add(fromArray(SPECIES, buffer, from + i).sub(level));
                m1 = m1.add(m0);
                m2 = m2.add(m1);
                m3 = m3.add(m2);
                m4 = m4.add(m3);
                m5 = m5.add(m4);
            }
            m0.intoArray(state, lane);
            m1.intoArray(state, LANES + lane);
            m2.intoArray(state, 2 * LANES + lane);
            m3.intoArray(state, 3 * LANES + lane);
            m4.intoArray(state, 4 * LANES + lane);
            m5.intoArray(state, 5 * LANES + lane);
        }
    }

    static void fillGroups(double[] groups, int from, int rows, double[] ones, double[] state) {
        double c1 = ones[0];
        double c2 = ones[1];
        double c3 = ones[2];
        double c4 = ones[3];
        double c5 = ones[4];
        double c6 = ones[5];
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector level = fromArray(SPECIES, state, FilterLoops.LEVEL * LANES + lane);
            DoubleVector m0 = fromArray(SPECIES, state, lane);
            DoubleVector m1 = fromArray(SPECIES, state, LANES + lane);
            DoubleVector m2 = fromArray(SPECIES, state, 2 * LANES + lane);
            DoubleVector m3 = fromArray(SPECIES, state, 3 * LANES + lane);
            DoubleVector m4 = fromArray(SPECIES, state, 4 * LANES + lane);
            DoubleVector m5 = fromArray(SPECIES, state, 5 * LANES + lane);
            for (int j = 0; j < rows; j++) {
                int at = from + j * (FilterLoops.PARTIAL + 1) * LANES + lane;
                DoubleVector gap = fromArray(SPECIES, groups, at + FilterLoops.PARTIAL * LANES)
                        .sub(level);
                DoubleVector low = m1.fma(
                        broadcast(SPECIES, c4),
                        m0.fma(
                                broadcast(SPECIES, c5),
                                gap.fma(broadcast(SPECIES, c6), fromArray(SPECIES, groups, at + 5 * LANES))));
                m5 = m5.add(m4.fma(
                        broadcast(SPECIES, c1), m3.fma(broadcast(SPECIES, c2), m2.fma(broadcast(SPECIES, c3), low))));
                low = m1.fma(
                        broadcast(SPECIES, c3),
                        m0.fma(
                                broadcast(SPECIES, c4),
                                gap.fma(broadcast(SPECIES, c5), fromArray(SPECIES, groups, at + 4 * LANES))));
                m4 = m4.add(m3.fma(broadcast(SPECIES, c1), m2.fma(broadcast(SPECIES, c2), low)));
                m3 = m3.add(m2.fma(
                        broadcast(SPECIES, c1),
                        m1.fma(
                                broadcast(SPECIES, c2),
                                m0.fma(
                                        broadcast(SPECIES, c3),
                                        gap.fma(broadcast(SPECIES, c4), fromArray(SPECIES, groups, at + 3 * LANES))))));
                m2 = m2.add(m1.fma(
                        broadcast(SPECIES, c1),
                        m0.fma(
                                broadcast(SPECIES, c2),
                                gap.fma(broadcast(SPECIES, c3), fromArray(SPECIES, groups, at + 2 * LANES)))));
                m1 = m1.add(m0.fma(
                        broadcast(SPECIES, c1),
                        gap.fma(broadcast(SPECIES, c2), fromArray(SPECIES, groups, at + LANES))));
                m0 = m0.add(gap.fma(broadcast(SPECIES, c1), fromArray(SPECIES, groups, at)));
            }
            m0.intoArray(state, lane);
            m1.intoArray(state, LANES + lane);
            m2.intoArray(state, 2 * LANES + lane);
            m3.intoArray(state, 3 * LANES + lane);
            m4.intoArray(state, 4 * LANES + lane);
            m5.intoArray(state, 5 * LANES + lane);
        }
    }

    static void slideCubic(double[] buffer, int oldest, int middle, int newest, int rows, double[] state) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int ones = FilterLoops.ONES * LANES + lane;
            int weights = FilterLoops.OUTPUT_WEIGHTS * LANES + lane;
            DoubleVector c1 = fromArray(SPECIES, state, ones);
            DoubleVector c2 = fromArray(SPECIES, state, ones + LANES);
            DoubleVector c3 = fromArray(SPECIES, state, ones + 2 * LANES);
            DoubleVector g1 = fromArray(SPECIES, state, weights + LANES);
            DoubleVector g2 = fromArray(SPECIES, state, weights + 2 * LANES);
            DoubleVector g3 = fromArray(SPECIES, state, weights + 3 * LANES);
            DoubleVector level = fromArray(SPECIES, state, FilterLoops.LEVEL * LANES + lane);
            DoubleVector partial = fromArray(SPECIES, state, FilterLoops.PARTIAL * LANES + lane)
                    .add(level.mul(fromArray(SPECIES, state, weights)));
            DoubleVector m0 = fromArray(SPECIES, state, lane);
            DoubleVector m1 = fromArray(SPECIES, state, LANES + lane);
            DoubleVector m2 = fromArray(SPECIES, state, 2 * LANES + lane);
            DoubleVector m3 = fromArray(SPECIES, state, 3 * LANES + lane);
            DoubleVector energy = broadcast(SPECIES, 0.0);
            for (int i = lane; i < rows * LANES; i += LANES) {
                DoubleVector output = m3.fma(g3, m2.fma(g2, m1.fma(g1, partial)));
                energy = output.fma(output, energy);
                DoubleVector leaving = fromArray(SPECIES, buffer, oldest + i);
                partial = partial.add(fromArray(SPECIES, buffer, middle + i).sub(leaving));
                m0 = m0.add(fromArray(SPECIES, buffer, newest + i).sub(leaving));
                leaving = leaving.sub(level);
                m1 = m1.add(leaving.fma(c1, m0));
                m2 = m2.add(leaving.fma(c2, m1));
                m3 = m3.add(leaving.fma(c3, m2));
            }
            m0.intoArray(state, lane);
            m1.intoArray(state, LANES + lane);
            m2.intoArray(state, 2 * LANES + lane);
            m3.intoArray(state, 3 * LANES + lane);
            partial.sub(level.mul(fromArray(SPECIES, state, weights)))
                    .intoArray(state, FilterLoops.PARTIAL * LANES + lane);
            fromArray(SPECIES, state, FilterLoops.ENERGY * LANES + lane)
                    .add(energy)
                    .intoArray(state, FilterLoops.ENERGY * LANES + lane);
        }
    }

    static void slideQuintic(double[] buffer, int oldest, int middle, int newest, int rows, double[] state) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int ones = FilterLoops.ONES * LANES + lane;
            int weights = FilterLoops.OUTPUT_WEIGHTS * LANES + lane;
            DoubleVector c1 = fromArray(SPECIES, state, ones);
            DoubleVector c2 = fromArray(SPECIES, state, ones + LANES);
            DoubleVector c3 = fromArray(SPECIES, state, ones + 2 * LANES);
            DoubleVector c4 = fromArray(SPECIES, state, ones + 3 * LANES);
            DoubleVector c5 = fromArray(SPECIES, state, ones + 4 * LANES);
            DoubleVector g1 = fromArray(SPECIES, state, weights + LANES);
            DoubleVector g2 = fromArray(SPECIES, state, weights + 2 * LANES);
            DoubleVector g3 = fromArray(SPECIES, state, weights + 3 * LANES);
            DoubleVector g4 = fromArray(SPECIES, state, weights + 4 * LANES);
            DoubleVector g5 = fromArray(SPECIES, state, weights + 5 * LANES);
            DoubleVector level = fromArray(SPECIES, state, FilterLoops.LEVEL * LANES + lane);
            DoubleVector partial = fromArray(SPECIES, state, FilterLoops.PARTIAL * LANES + lane);
            DoubleVector m0 = fromArray(SPECIES, state, lane);
            DoubleVector m1 = fromArray(SPECIES, state, LANES + lane);
            DoubleVector m2 = fromArray(SPECIES, state, 2 * LANES + lane);
            DoubleVector m3 = fromArray(SPECIES, state, 3 * LANES + lane);
            DoubleVector m4 = fromArray(SPECIES, state, 4 * LANES + lane);
            DoubleVector m5 = fromArray(SPECIES, state, 5 * LANES + lane);
            DoubleVector energy = broadcast(SPECIES, 0.0);
            for (int i = lane; i < rows * LANES; i += LANES) {
                DoubleVector output = m3.fma(g3, m2.fma(g2, m1.fma(g1, partial)));
                output = m5.fma(g5, m4.fma(g4, output));
                energy = output.fma(output, energy);
                DoubleVector leaving = fromArray(SPECIES, buffer, oldest + i);
                partial = partial.add(fromArray(SPECIES, buffer, middle + i).sub(leaving));
                m0 = m0.add(fromArray(SPECIES, buffer, newest + i).sub(leaving));
                leaving = leaving.sub(level);
                m1 = m1.add(leaving.fma(c1, m0));
                m2 = m2.add(leaving.fma(c2, m1));
                m3 = m3.add(leaving.fma(c3, m2));
                m4 = m4.add(leaving.fma(c4, m3));
                m5 = m5.add(leaving.fma(c5, m4));
            }
            m0.intoArray(state, lane);
            m1.intoArray(state, LANES + lane);
            m2.intoArray(state, 2 * LANES + lane);
            m3.intoArray(state, 3 * LANES + lane);
            m4.intoArray(state, 4 * LANES + lane);
            m5.intoArray(state, 5 * LANES + lane);
            partial.intoArray(state, FilterLoops.PARTIAL * LANES + lane);
            fromArray(SPECIES, state, FilterLoops.ENERGY * LANES + lane)
                    .add(energy)
                    .intoArray(state, FilterLoops.ENERGY * LANES + lane);
        }
    }

    static void slideCentred(
            double[] buffer,
            int oldest,
            int toMiddle,
            int toNewest,
            int rows,
            double thin,
            double bend,
            double edge,
            double[] state) {
        if (WIDTH == LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int chain = FilterLoops.CHAIN * LANES + lane;
                DoubleVector sum = fromArray(SPECIES, state, chain);
                DoubleVector tilt = fromArray(SPECIES, state, chain + LANES);
                DoubleVector smooth = fromArray(SPECIES, state, chain + 2 * LANES);
                DoubleVector output = fromArray(SPECIES, state, chain + 3 * LANES);
                DoubleVector energy = broadcast(SPECIES, 0.0);
                for (int i = oldest + lane; i < oldest + rows * LANES; i += LANES) {
                    energy = output.fma(output, energy);
                    output = output.add(smooth.fma(broadcast(SPECIES, edge), fromArray(SPECIES, buffer, i + toMiddle)));
                    DoubleVector leaving = fromArray(SPECIES, buffer, i);
                    DoubleVector loss = leaving.sub(fromArray(SPECIES, buffer, i + toNewest + LANES));
                    tilt = tilt.add(
                            sum.fma(broadcast(SPECIES, thin), leaving.add(fromArray(SPECIES, buffer, i + toNewest))));
                    sum = sum.sub(loss);
                    smooth = smooth.add(tilt.fma(broadcast(SPECIES, bend), loss));
                }
                sum.intoArray(state, chain);
                tilt.intoArray(state, chain + LANES);
                smooth.intoArray(state, chain + 2 * LANES);
                output.intoArray(state, chain + 3 * LANES);
                sum.intoArray(state, lane);
                broadcast(SPECIES, 0.0).intoArray(state, FilterLoops.LEVEL * LANES + lane);
                fromArray(SPECIES, state, FilterLoops.ENERGY * LANES + lane)
                        .add(energy)
                        .intoArray(state, FilterLoops.ENERGY * LANES + lane);
            }
        } else {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                int chain = FilterLoops.CHAIN * LANES + lane;
                DoubleVector sum = fromArray(SPECIES, state, chain);
                DoubleVector sumNext = fromArray(SPECIES, state, chain + WIDTH);
                DoubleVector tilt = fromArray(SPECIES, state, chain + LANES);
                DoubleVector tiltNext = fromArray(SPECIES, state, chain + LANES + WIDTH);
                DoubleVector smooth = fromArray(SPECIES, state, chain + 2 * LANES);
                DoubleVector smoothNext = fromArray(SPECIES, state, chain + 2 * LANES + WIDTH);
                DoubleVector output = fromArray(SPECIES, state, chain + 3 * LANES);
                DoubleVector outputNext = fromArray(SPECIES, state, chain + 3 * LANES + WIDTH);
                DoubleVector energy = broadcast(SPECIES, 0.0);
                DoubleVector energyNext = broadcast(SPECIES, 0.0);
                for (int i = oldest + lane; i < oldest + rows * LANES; i += LANES) {
                    energy = output.fma(output, energy);
                    energyNext = outputNext.fma(outputNext, energyNext);
                    output = output.add(smooth.fma(broadcast(SPECIES, edge), fromArray(SPECIES, buffer, i + toMiddle)));
                    outputNext = outputNext.add(
                            smoothNext.fma(broadcast(SPECIES, edge), fromArray(SPECIES, buffer, i + toMiddle + WIDTH)));
                    DoubleVector leaving = fromArray(SPECIES, buffer, i);
                    DoubleVector leavingNext = fromArray(SPECIES, buffer, i + WIDTH);
                    DoubleVector loss = leaving.sub(fromArray(SPECIES, buffer, i + toNewest + LANES));
                    DoubleVector lossNext = leavingNext.sub(fromArray(SPECIES, buffer, i + toNewest + LANES + WIDTH));
                    tilt = tilt.add(
                            sum.fma(broadcast(SPECIES, thin), leaving.add(fromArray(SPECIES, buffer, i + toNewest))));
                    tiltNext = tiltNext.add(sumNext.fma(
                            broadcast(SPECIES, thin),
                            leavingNext.add(fromArray(SPECIES, buffer, i + toNewest + WIDTH))));
                    sum = sum.sub(loss);
                    sumNext = sumNext.sub(lossNext);
                    smooth = smooth.add(tilt.fma(broadcast(SPECIES, bend), loss));
                    smoothNext = smoothNext.add(tiltNext.fma(broadcast(SPECIES, bend), lossNext));
                }
                sum.intoArray(state, chain);
                sumNext.intoArray(state, chain + WIDTH);
                tilt.intoArray(state, chain + LANES);
                tiltNext.intoArray(state, chain + LANES + WIDTH);
                smooth.intoArray(state, chain + 2 * LANES);
                smoothNext.intoArray(state, chain + 2 * LANES + WIDTH);
                output.intoArray(state, chain + 3 * LANES);
                outputNext.intoArray(state, chain + 3 * LANES + WIDTH);
                sum.intoArray(state, lane);
                sumNext.intoArray(state, lane + WIDTH);
                broadcast(SPECIES, 0.0).intoArray(state, FilterLoops.LEVEL * LANES + lane);
                broadcast(SPECIES, 0.0).intoArray(state, FilterLoops.LEVEL * LANES + lane + WIDTH);
                fromArray(SPECIES, state, FilterLoops.ENERGY * LANES + lane)
                        .add(energy)
                        .intoArray(state, FilterLoops.ENERGY * LANES + lane);
                fromArray(SPECIES, state, FilterLoops.ENERGY * LANES + lane + WIDTH)
                        .add(energyNext)
                        .intoArray(state, FilterLoops.ENERGY * LANES + lane + WIDTH);
            }
        }
    }

    static void renewCentred(
            double[] buffer,
            int next,
            double scale,
            double bend,
            double edge,
            double span,
            double expected,
            double[] state) {
        double thin = -2 / scale;
        double curve = bend / scale;
        double perEdge = -1 / edge;
        double ofSmooth = edge * span;
        double ofTilt = ofSmooth * bend * span / 2;
        double ofSum = ofTilt * thin * span / 3;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int chain = FilterLoops.CHAIN * LANES + lane;
            int weights = FilterLoops.OUTPUT_WEIGHTS * LANES + lane;
            DoubleVector level = fromArray(SPECIES, state, FilterLoops.LEVEL * LANES + lane);
            DoubleVector output = fromArray(SPECIES, state, FilterLoops.PARTIAL * LANES + lane);
            DoubleVector size = output.abs();
            for (int k = 1; k <= 3; k++) {
                DoubleVector term =
                        fromArray(SPECIES, state, k * LANES + lane).mul(fromArray(SPECIES, state, weights + k * LANES));
                output = output.add(term);
                size = size.add(term.abs());
            }
            DoubleVector tilt = fromArray(SPECIES, state, LANES + lane)
                    .fma(broadcast(SPECIES, thin), fromArray(SPECIES, state, lane));
            DoubleVector m0 = fromArray(SPECIES, state, lane)
                    .add(fromArray(SPECIES, buffer, next + lane).sub(level));
            DoubleVector m1 = fromArray(SPECIES, state, LANES + lane).add(m0);
            DoubleVector m2 = fromArray(SPECIES, state, 2 * LANES + lane).add(m1);
            DoubleVector sum = level.fma(broadcast(SPECIES, scale), m0);
            DoubleVector smooth = level.fma(
                    broadcast(SPECIES, perEdge),
                    m1.sub(m0).mul(scale).add(m1.sub(m2).mul(2.0)).mul(curve).sub(m0));
            DoubleVector error = size.mul(expected)
                    .add(sum.sub(fromArray(SPECIES, state, chain)).mul(ofSum).abs())
                    .add(tilt.sub(fromArray(SPECIES, state, chain + LANES))
                            .mul(ofTilt)
                            .abs())
                    .add(smooth.sub(fromArray(SPECIES, state, chain + 2 * LANES))
                            .mul(ofSmooth)
                            .abs())
                    .add(output.sub(fromArray(SPECIES, state, chain + 3 * LANES))
                            .abs());
            sum.intoArray(state, chain);
            tilt.intoArray(state, chain + LANES);
            smooth.intoArray(state, chain + 2 * LANES);
            output.intoArray(state, chain + 3 * LANES);
            error.mul(error).intoArray(state, FilterLoops.DRIFT * LANES + lane);
        }
    }

    static void setAside(int taps, int before, double[] state) {
        double perTap = 1.0 / taps;
        double inPartial = before;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector old = fromArray(SPECIES, state, FilterLoops.LEVEL * LANES + lane);
            DoubleVector anchor = fromArray(SPECIES, state, FilterLoops.ANCHOR * LANES + lane);
            DoubleVector gap =
                    fromArray(SPECIES, state, lane).mul(perTap).add(old).sub(anchor);
            DoubleVector spread = gap.mul(FilterLoops.SPLITTER);
            DoubleVector level = anchor.add(spread.sub(spread.sub(gap)));
            DoubleVector shift = level.sub(old);
            level.intoArray(state, FilterLoops.LEVEL * LANES + lane);
            for (int k = 0; k < FilterLoops.PARTIAL; k++) {
                shift.fma(
                                fromArray(SPECIES, state, (FilterLoops.ONES + k) * LANES + lane),
                                fromArray(SPECIES, state, k * LANES + lane))
                        .intoArray(state, (FilterLoops.OLD + k) * LANES + lane);
                broadcast(SPECIES, 0.0).intoArray(state, k * LANES + lane);
            }
            fromArray(SPECIES, state, FilterLoops.PARTIAL * LANES + lane)
                    .sub(shift.mul(inPartial))
                    .intoArray(state, (FilterLoops.OLD + FilterLoops.PARTIAL) * LANES + lane);
        }
    }

    static void measureDrift(double windows, double ofSum, double expected, double[] state) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int old = FilterLoops.OLD * LANES + lane;
            int weights = FilterLoops.OUTPUT_WEIGHTS * LANES + lane;
            DoubleVector partial = fromArray(SPECIES, state, FilterLoops.PARTIAL * LANES + lane);
            DoubleVector m1 = fromArray(SPECIES, state, LANES + lane);
            DoubleVector g1 = fromArray(SPECIES, state, weights + LANES);
            DoubleVector error = partial.sub(fromArray(SPECIES, state, old + FilterLoops.PARTIAL * LANES))
                    .add(m1.sub(fromArray(SPECIES, state, old + LANES)).mul(g1))
                    .abs()
                    .add(fromArray(SPECIES, state, lane)
                            .sub(fromArray(SPECIES, state, old))
                            .mul(ofSum)
                            .abs());
            DoubleVector size = partial.abs().add(m1.mul(g1).abs());
            for (int k = 2; k < FilterLoops.PARTIAL; k++) {
                DoubleVector moment = fromArray(SPECIES, state, k * LANES + lane);
                DoubleVector weight = fromArray(SPECIES, state, weights + k * LANES);
                error = error.add(moment.sub(fromArray(SPECIES, state, old + k * LANES))
                        .mul(weight)
                        .abs());
                size = size.add(moment.mul(weight).abs());
            }
            error = error.add(size.mul(expected));
            fromArray(SPECIES, state, FilterLoops.DRIFT * LANES + lane)
                    .add(error.mul(windows).mul(error))
                    .intoArray(state, FilterLoops.DRIFT * LANES + lane);
        }
    }

    static void squareAverages(
            double[] profile,
            double[] sums,
            int at,
            int rows,
            int start0,
            int end0,
            int start1,
            int end1,
            int start2,
            int end2,
            double[] state) {
        if (WIDTH == LANES) {
            double s0 = state[0];
            double s1 = state[LANES];
            double s2 = state[2 * LANES];
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector e0 = broadcast(SPECIES, 0.0);
                DoubleVector e1 = broadcast(SPECIES, 0.0);
                DoubleVector e2 = broadcast(SPECIES, 0.0);
                for (int i = at + lane; i < at + rows * LANES; i += LANES) {
                    DoubleVector y = fromArray(SPECIES, profile, i);
                    DoubleVector r = y.fma(
                            broadcast(SPECIES, s0),
                            fromArray(SPECIES, sums, i + start0).sub(fromArray(SPECIES, sums, i + end0)));
                    e0 = r.fma(r, e0);
                    r = y.fma(
                            broadcast(SPECIES, s1),
                            fromArray(SPECIES, sums, i + start1).sub(fromArray(SPECIES, sums, i + end1)));
                    e1 = r.fma(r, e1);
                    r = y.fma(
                            broadcast(SPECIES, s2),
                            fromArray(SPECIES, sums, i + start2).sub(fromArray(SPECIES, sums, i + end2)));
                    e2 = r.fma(r, e2);
                }
                e0.intoArray(state, 3 * LANES + lane);
                e1.intoArray(state, 4 * LANES + lane);
                e2.intoArray(state, 5 * LANES + lane);
            }
        } else {
            double s0 = state[0];
            double s1 = state[LANES];
            double s2 = state[2 * LANES];
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector e0 = broadcast(SPECIES, 0.0);
                DoubleVector e0Next = broadcast(SPECIES, 0.0);
                DoubleVector e1 = broadcast(SPECIES, 0.0);
                DoubleVector e1Next = broadcast(SPECIES, 0.0);
                DoubleVector e2 = broadcast(SPECIES, 0.0);
                DoubleVector e2Next = broadcast(SPECIES, 0.0);
                for (int i = at + lane; i < at + rows * LANES; i += LANES) {
                    DoubleVector y = fromArray(SPECIES, profile, i);
                    DoubleVector yNext = fromArray(SPECIES, profile, i + WIDTH);
                    DoubleVector r = y.fma(
                            broadcast(SPECIES, s0),
                            fromArray(SPECIES, sums, i + start0).sub(fromArray(SPECIES, sums, i + end0)));
                    DoubleVector rNext = yNext.fma(
                            broadcast(SPECIES, s0),
                            fromArray(SPECIES, sums, i + start0 + WIDTH)
                                    .sub(fromArray(SPECIES, sums, i + end0 + WIDTH)));
                    e0 = r.fma(r, e0);
                    e0Next = rNext.fma(rNext, e0Next);
                    r = y.fma(
                            broadcast(SPECIES, s1),
                            fromArray(SPECIES, sums, i + start1).sub(fromArray(SPECIES, sums, i + end1)));
                    rNext = yNext.fma(
                            broadcast(SPECIES, s1),
                            fromArray(SPECIES, sums, i + start1 + WIDTH)
                                    .sub(fromArray(SPECIES, sums, i + end1 + WIDTH)));
                    e1 = r.fma(r, e1);
                    e1Next = rNext.fma(rNext, e1Next);
                    r = y.fma(
                            broadcast(SPECIES, s2),
                            fromArray(SPECIES, sums, i + start2).sub(fromArray(SPECIES, sums, i + end2)));
                    rNext = yNext.fma(
                            broadcast(SPECIES, s2),
                            fromArray(SPECIES, sums, i + start2 + WIDTH)
                                    .sub(fromArray(SPECIES, sums, i + end2 + WIDTH)));
                    e2 = r.fma(r, e2);
                    e2Next = rNext.fma(rNext, e2Next);
                }
                e0.intoArray(state, 3 * LANES + lane);
                e0Next.intoArray(state, 3 * LANES + lane + WIDTH);
                e1.intoArray(state, 4 * LANES + lane);
                e1Next.intoArray(state, 4 * LANES + lane + WIDTH);
                e2.intoArray(state, 5 * LANES + lane);
                e2Next.intoArray(state, 5 * LANES + lane + WIDTH);
            }
        }
    }

    static void split(double[] re, double[] im, int from, int rows, int half, double[] cosines, double[] sines) {
        int shift = Integer.numberOfTrailingZeros(half);
        for (int pair = from / 2; pair < (from + rows) / 2; pair++) {
            double cos = cosines[pair >> shift];
            double sin = sines[pair >> shift];
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int u = (pair + (pair & -half)) * LANES + lane;
                int v = u + half * LANES;
                DoubleVector uRe = fromArray(SPECIES, re, u);
                DoubleVector uIm = fromArray(SPECIES, im, u);
                DoubleVector vRe = fromArray(SPECIES, re, v);
                DoubleVector vIm = fromArray(SPECIES, im, v);
                DoubleVector turnedRe = vRe.mul(cos).sub(vIm.mul(sin));
                DoubleVector turnedIm = vRe.mul(sin).add(vIm.mul(cos));
                uRe.add(turnedRe).intoArray(re, u);
                uIm.add(turnedIm).intoArray(im, u);
                uRe.sub(turnedRe).intoArray(re, v);
                uIm.sub(turnedIm).intoArray(im, v);
            }
        }
    }

    static void splitTwice(double[] re, double[] im, int rows, int quarter, double[] roots) {
        int blocks = ((rows + 3) / 4) >> Integer.numberOfTrailingZeros(quarter);
        int step = quarter * LANES;
        for (int k = 0; k < blocks; k++) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int root = k * 4 * LANES + lane;
                int first = k * 4 * step;
                DoubleVector cos = fromArray(SPECIES, roots, root);
                DoubleVector sin = fromArray(SPECIES, roots, root + LANES);
                DoubleVector nextCos = fromArray(SPECIES, roots, root + 2 * LANES);
                DoubleVector nextSin = fromArray(SPECIES, roots, root + 3 * LANES);
                for (int a = first + lane; a < first + step; a += LANES) {
                    int b = a + step;
                    int c = a + 2 * step;
                    int d = a + 3 * step;
                    DoubleVector x = fromArray(SPECIES, re, d);
                    DoubleVector y = fromArray(SPECIES, im, d);
                    DoubleVector bRe = fromArray(SPECIES, re, b);
                    DoubleVector bIm = fromArray(SPECIES, im, b);
                    DoubleVector turnedRe = x.mul(cos).sub(y.mul(sin));
                    DoubleVector turnedIm = x.mul(sin).add(y.mul(cos));
                    x = bRe.add(turnedRe);
                    y = bIm.add(turnedIm);
                    DoubleVector upperRe = x.mul(nextCos).sub(y.mul(nextSin));
                    DoubleVector upperIm = x.mul(nextSin).add(y.mul(nextCos));
                    x = bRe.sub(turnedRe);
                    y = bIm.sub(turnedIm);
                    DoubleVector lowerRe = x.mul(nextSin).add(y.mul(nextCos));
                    DoubleVector lowerIm = x.mul(nextCos).sub(y.mul(nextSin));
                    x = fromArray(SPECIES, re, c);
                    y = fromArray(SPECIES, im, c);
                    turnedRe = x.mul(cos).sub(y.mul(sin));
                    turnedIm = x.mul(sin).add(y.mul(cos));
                    x = fromArray(SPECIES, re, a);
                    y = fromArray(SPECIES, im, a);
                    x.add(turnedRe).add(upperRe).intoArray(re, a);
                    y.add(turnedIm).add(upperIm).intoArray(im, a);
                    x.add(turnedRe).sub(upperRe).intoArray(re, b);
                    y.add(turnedIm).sub(upperIm).intoArray(im, b);
                    x.sub(turnedRe).sub(lowerRe).intoArray(re, c);
                    y.sub(turnedIm).add(lowerIm).intoArray(im, c);
                    x.sub(turnedRe).add(lowerRe).intoArray(re, d);
                    y.sub(turnedIm).sub(lowerIm).intoArray(im, d);
                }
            }
        }
    }

    static void merge(double[] re, double[] im, int from, int rows, int half, double[] cosines, double[] sines) {
        int shift = Integer.numberOfTrailingZeros(half);
        for (int pair = from / 2; pair < (from + rows) / 2; pair++) {
            double cos = cosines[pair >> shift];
            double sin = sines[pair >> shift];
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int u = (pair + (pair & -half)) * LANES + lane;
                int v = u + half * LANES;
                DoubleVector uRe = fromArray(SPECIES, re, u);
                DoubleVector uIm = fromArray(SPECIES, im, u);
                DoubleVector vRe = fromArray(SPECIES, re, v);
                DoubleVector vIm = fromArray(SPECIES, im, v);
                DoubleVector gapRe = uRe.sub(vRe);
                DoubleVector gapIm = uIm.sub(vIm);
                uRe.add(vRe).intoArray(re, u);
                uIm.add(vIm).intoArray(im, u);
                gapRe.mul(cos).add(gapIm.mul(sin)).intoArray(re, v);
                gapIm.mul(cos).sub(gapRe.mul(sin)).intoArray(im, v);
            }
        }
    }

    static void multiply(
            double[] wideRe,
            double[] wideIm,
            double[] spectrumRe,
            double[] spectrumIm,
            int from,
            int rows,
            double[] re,
            double[] im) {
        for (int j = 0; j < rows; j++) {
            int row = (from + j) * LANES;
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector sumRe = broadcast(SPECIES, 0.0);
                DoubleVector sumIm = broadcast(SPECIES, 0.0);
                for (int b = 0; b < LANES; b++) {
                    DoubleVector x = fromArray(SPECIES, wideRe, 2 * j * LANES + lane + b);
                    DoubleVector y = fromArray(SPECIES, wideIm, 2 * j * LANES + lane + b);
                    DoubleVector cos = broadcast(SPECIES, spectrumRe[row + b]);
                    DoubleVector sin = broadcast(SPECIES, spectrumIm[row + b]);
                    sumRe = sumRe.add(x.fma(cos, y.mul(sin)));
                    sumIm = sumIm.add(y.mul(cos).sub(x.mul(sin)));
                }
                sumRe.intoArray(re, row + lane);
                sumIm.intoArray(im, row + lane);
            }
        }
    }

    static void logRoots(double[] values, int rows) {
        for (int lane = 0; lane < rows * LANES; lane += WIDTH) {
            DoubleVector value = fromArray(SPECIES, values, lane);
            DoubleVector exponent = value.mul(PowerLoops.ROOT_2)
                    .reinterpretAsLongs()
                    .lanewise(LSHR, 52)
                    .or(0x433L << 52)
                    .reinterpretAsDoubles()
                    .sub((4.503599627370496E15 + 1023));
            DoubleVector near = value.mul(broadcast(SPECIES, PowerLoops.ROUNDER)
                    .sub(exponent)
                    .reinterpretAsLongs()
                    .lanewise(LSHL, 52)
                    .reinterpretAsDoubles());
            DoubleVector t = near.sub(1.0).div(near.add(1.0));
            DoubleVector t2 = t.mul(t);
            DoubleVector t4 = t2.mul(t2);
            DoubleVector even = t4.fma(broadcast(SPECIES, 1.0 / 17), broadcast(SPECIES, 1.0 / 13))
                    .fma(t4, broadcast(SPECIES, 1.0 / 9))
                    .fma(t4, broadcast(SPECIES, 1.0 / 5))
                    .fma(t4, broadcast(SPECIES, 1.0));
            DoubleVector odd = t4.fma(broadcast(SPECIES, 1.0 / 19), broadcast(SPECIES, 1.0 / 15))
                    .fma(t4, broadcast(SPECIES, 1.0 / 11))
                    .fma(t4, broadcast(SPECIES, 1.0 / 7))
                    .fma(t4, broadcast(SPECIES, 1.0 / 3));
            odd.fma(t2, even).fma(t, exponent.mul((PowerLoops.LN_2 / 2))).intoArray(values, lane);
        }
    }

    static void exponentials(double[] values, int rows, double rate, double reference, double[] target) {
        double binaryRate = rate / PowerLoops.LN_2;
        for (int lane = 0; lane < rows * LANES; lane += WIDTH) {
            DoubleVector power = fromArray(SPECIES, values, lane)
                    .sub(reference)
                    .mul(binaryRate)
                    .max(broadcast(SPECIES, PowerLoops.LEAST_EXPONENT));
            DoubleVector rounded = power.add(PowerLoops.ROUNDER);
            DoubleVector r = power.sub(rounded.sub(PowerLoops.ROUNDER)).mul(PowerLoops.LN_2);
            DoubleVector r2 = r.mul(r);
            DoubleVector even = r2.fma(broadcast(SPECIES, 1.0 / 479001600), broadcast(SPECIES, 1.0 / 3628800))
                    .fma(r2, broadcast(SPECIES, 1.0 / 40320))
                    .fma(r2, broadcast(SPECIES, 1.0 / 720));
            DoubleVector odd = r2.fma(broadcast(SPECIES, 1 / 6.2270208E9), broadcast(SPECIES, 1.0 / 39916800))
                    .fma(r2, broadcast(SPECIES, 1.0 / 362880))
                    .fma(r2, broadcast(SPECIES, 1.0 / 5040));
            even = even.fma(r2, broadcast(SPECIES, 1.0 / 24))
                    .fma(r2, broadcast(SPECIES, 0.5))
                    .fma(r2, broadcast(SPECIES, 1.0));
            odd = odd.fma(r2, broadcast(SPECIES, 1.0 / 120))
                    .fma(r2, broadcast(SPECIES, 1.0 / 6))
                    .fma(r2, broadcast(SPECIES, 1.0));
            odd.fma(r, even)
                    .mul(rounded.reinterpretAsLongs().lanewise(LSHL, 52).reinterpretAsDoubles())
                    .intoArray(target, lane);
        }
    }

    static void raise(double[] terms, double[] ratios, double[] values, int rows, double[] state) {
        if (WIDTH == LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector plain = broadcast(SPECIES, 0.0);
                DoubleVector weighted = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector term = fromArray(SPECIES, terms, i)
                            .fma(fromArray(SPECIES, ratios, i), broadcast(SPECIES, PowerLoops.LEAST_POWER));
                    term.intoArray(terms, i);
                    plain = plain.add(term);
                    weighted = term.fma(fromArray(SPECIES, values, i), weighted);
                }
                plain.intoArray(state, lane);
                weighted.intoArray(state, LANES + lane);
            }
        } else {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector plain = broadcast(SPECIES, 0.0);
                DoubleVector plainNext = broadcast(SPECIES, 0.0);
                DoubleVector weighted = broadcast(SPECIES, 0.0);
                DoubleVector weightedNext = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector term = fromArray(SPECIES, terms, i)
                            .fma(fromArray(SPECIES, ratios, i), broadcast(SPECIES, PowerLoops.LEAST_POWER));
                    DoubleVector termNext = fromArray(SPECIES, terms, i + WIDTH)
                            .fma(fromArray(SPECIES, ratios, i + WIDTH), broadcast(SPECIES, PowerLoops.LEAST_POWER));
                    term.intoArray(terms, i);
                    termNext.intoArray(terms, i + WIDTH);
                    plain = plain.add(term);
                    plainNext = plainNext.add(termNext);
                    weighted = term.fma(fromArray(SPECIES, values, i), weighted);
                    weightedNext = termNext.fma(fromArray(SPECIES, values, i + WIDTH), weightedNext);
                }
                plain.intoArray(state, lane);
                plainNext.intoArray(state, lane + WIDTH);
                weighted.intoArray(state, LANES + lane);
                weightedNext.intoArray(state, LANES + lane + WIDTH);
            }
        }
    }
}
