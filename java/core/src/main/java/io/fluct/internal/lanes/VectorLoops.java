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
        if (WIDTH == LANES) {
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
        } else {
            double[] first = tables[0];
            double[] second = tables[1];
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector z = fromArray(SPECIES, state, lane);
                DoubleVector zNext = fromArray(SPECIES, state, lane + WIDTH);
                DoubleVector a = fromArray(SPECIES, state, LANES + lane);
                DoubleVector aNext = fromArray(SPECIES, state, LANES + lane + WIDTH);
                DoubleVector b = fromArray(SPECIES, state, 2 * LANES + lane);
                DoubleVector bNext = fromArray(SPECIES, state, 2 * LANES + lane + WIDTH);
                DoubleVector before = fromArray(SPECIES, state, TableLoops.SQUARES * LANES + lane);
                DoubleVector beforeNext = fromArray(SPECIES, state, TableLoops.SQUARES * LANES + lane + WIDTH);
                DoubleVector energy = broadcast(SPECIES, 0.0);
                DoubleVector energyNext = broadcast(SPECIES, 0.0);
                DoubleVector level = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane);
                DoubleVector levelNext = fromArray(SPECIES, state, TableLoops.LEVEL * LANES + lane + WIDTH);
                DoubleVector flat = fromArray(SPECIES, state, TableLoops.TREND * LANES + lane);
                DoubleVector flatNext = fromArray(SPECIES, state, TableLoops.TREND * LANES + lane + WIDTH);
                for (int i = firstRow * LANES + lane; i < (firstRow + rows) * LANES; i += LANES) {
                    z = z.add(fromArray(SPECIES, buffer, i).sub(level).sub(flat));
                    zNext = zNext.add(
                            fromArray(SPECIES, buffer, i + WIDTH).sub(levelNext).sub(flatNext));
                    DoubleVector next = a.add(z);
                    DoubleVector nextNext = aNext.add(zNext);
                    DoubleVector kept = next.sub(a);
                    DoubleVector keptNext = nextNext.sub(aNext);
                    energy = kept.fma(kept, energy);
                    energyNext = keptNext.fma(keptNext, energyNext);
                    a = next;
                    aNext = nextNext;
                    b = b.add(a);
                    bNext = bNext.add(aNext);
                    before.add(energy).intoArray(squares, i);
                    beforeNext.add(energyNext).intoArray(squares, i + WIDTH);
                    a.intoArray(first, i);
                    aNext.intoArray(first, i + WIDTH);
                    b.intoArray(second, i);
                    bNext.intoArray(second, i + WIDTH);
                }
                z.intoArray(state, lane);
                zNext.intoArray(state, lane + WIDTH);
                a.intoArray(state, LANES + lane);
                aNext.intoArray(state, LANES + lane + WIDTH);
                b.intoArray(state, 2 * LANES + lane);
                bNext.intoArray(state, 2 * LANES + lane + WIDTH);
                before.add(energy).intoArray(state, TableLoops.SQUARES * LANES + lane);
                beforeNext.add(energyNext).intoArray(state, TableLoops.SQUARES * LANES + lane + WIDTH);
            }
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

    static void solveFits(double[] norms, int rows, double[] noise, double[] fits) {
        double unit = Rounding.UNIT;
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int at = row * TableLoops.FIT_SLOTS * LANES + lane;
                int per = row * TableLoops.NORM_SLOTS * LANES + lane;
                int weights = per + TableLoops.NORM_WEIGHTS * LANES;
                DoubleVector m1 = fromArray(SPECIES, fits, at + LANES);
                DoubleVector m2 = fromArray(SPECIES, fits, at + 2 * LANES);
                DoubleVector m3 = fromArray(SPECIES, fits, at + 3 * LANES);
                DoubleVector upper = m1.fma(
                        fromArray(SPECIES, norms, per + LANES),
                        m2.fma(
                                fromArray(SPECIES, norms, per + 2 * LANES),
                                m3.mul(fromArray(SPECIES, norms, per + 3 * LANES))));
                fromArray(SPECIES, fits, at + TableLoops.FIT_ENERGY * LANES)
                        .sub(fromArray(SPECIES, fits, at).mul(fromArray(SPECIES, norms, per)))
                        .sub(upper)
                        .intoArray(fits, at + TableLoops.FIT_RESIDUAL * LANES);
                DoubleVector n = fromArray(SPECIES, norms, per + 4 * LANES);
                DoubleVector size = fromArray(SPECIES, fits, at + TableLoops.FIT_SIZE * LANES);
                DoubleVector first = m1.fma(
                        fromArray(SPECIES, norms, weights + LANES),
                        m2.fma(
                                fromArray(SPECIES, norms, weights + 2 * LANES),
                                m3.mul(fromArray(SPECIES, norms, weights + 3 * LANES))));
                DoubleVector second = m2.fma(
                        fromArray(SPECIES, norms, weights + 4 * LANES),
                        m3.mul(fromArray(SPECIES, norms, weights + 5 * LANES)));
                DoubleVector squares = n.fma(broadcast(SPECIES, noise[0]), broadcast(SPECIES, noise[4]))
                        .mul(size)
                        .mul(fromArray(SPECIES, norms, weights));
                squares = n.fma(broadcast(SPECIES, noise[1]), broadcast(SPECIES, noise[5]))
                        .fma(first, squares);
                squares = n.fma(broadcast(SPECIES, noise[2]), broadcast(SPECIES, noise[6]))
                        .fma(second, squares);
                squares = n.fma(broadcast(SPECIES, noise[3]), broadcast(SPECIES, noise[7]))
                        .fma(m3.mul(fromArray(SPECIES, norms, weights + 6 * LANES)), squares);
                size.mul(squares)
                        .abs()
                        .sqrt()
                        .fma(
                                broadcast(SPECIES, 2.0),
                                fromArray(SPECIES, fits, at + TableLoops.FIT_ROUNDINGS * LANES)
                                        .mul(unit)
                                        .mul(size))
                        .intoArray(fits, at + TableLoops.FIT_ERROR * LANES);
            }
        }
    }

    static void cutLines(
            double[] starts, int startStep, double[] ends, int endStep, int rows, double[] frame, double[] pieces) {
        double level = frame[0];
        double slope = frame[1];
        double gaps0 = 4 * frame[PieceLoops.FRAME_GAPS];
        double gaps1 = 4 * frame[PieceLoops.FRAME_GAPS + 1];
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int from = row * startStep * LANES + lane;
                int to = row * endStep * LANES + lane;
                int at = row * PieceLoops.SLOTS * LANES + lane;
                DoubleVector n = fromArray(SPECIES, ends, to).sub(fromArray(SPECIES, starts, from));
                DoubleVector half = n.mul(0.5);
                DoubleVector square = n.mul(n);
                DoubleVector h1 = square.sub(1.0).mul(n).mul((1.0 / 12));
                DoubleVector per0 = n.div(square.add(PieceLoops.TINY));
                DoubleVector per1 = h1.div(h1.fma(h1, broadcast(SPECIES, PieceLoops.TINY)));
                DoubleVector a0 = fromArray(SPECIES, starts, from + PieceLoops.MARK_TABLES * LANES);
                DoubleVector b0 = fromArray(SPECIES, starts, from + (PieceLoops.MARK_TABLES + 1) * LANES);
                DoubleVector m0 = fromArray(SPECIES, ends, to + PieceLoops.MARK_TABLES * LANES)
                        .sub(a0);
                DoubleVector m1 = half.add(0.5)
                        .mul(m0)
                        .sub(fromArray(SPECIES, ends, to + (PieceLoops.MARK_TABLES + 1) * LANES)
                                .sub(b0)
                                .sub(n.mul(a0)));
                DoubleVector c0 = m0.mul(per0);
                DoubleVector c1 = m1.mul(per1);
                DoubleVector p0 = c0.mul(m0);
                DoubleVector p1 = c1.mul(m1);
                DoubleVector energy = fromArray(SPECIES, ends, to + PieceLoops.MARK_SQUARES * LANES)
                        .sub(fromArray(SPECIES, starts, from + PieceLoops.MARK_SQUARES * LANES));
                DoubleVector own = broadcast(SPECIES, level);
                n.intoArray(pieces, at);
                own.intoArray(pieces, at + PieceLoops.LEVEL * LANES);
                half.add(0.5)
                        .fma(
                                broadcast(SPECIES, slope),
                                c0.sub(fromArray(SPECIES, starts, from + PieceLoops.MARK_VALUE * LANES)))
                        .intoArray(pieces, at + PieceLoops.LEAD * LANES);
                half.sub(0.5)
                        .fma(
                                broadcast(SPECIES, slope),
                                fromArray(SPECIES, ends, to + PieceLoops.MARK_VALUE * LANES)
                                        .sub(c0))
                        .intoArray(pieces, at + PieceLoops.TRAIL * LANES);
                energy.sub(p0).sub(p1).intoArray(pieces, at + PieceLoops.RESIDUAL * LANES);
                c1.add(slope).intoArray(pieces, at + PieceLoops.SLOPE * LANES);
                DoubleVector crossed = fromArray(SPECIES, ends, to + PieceLoops.MARK_LANE * LANES)
                        .sub(fromArray(SPECIES, starts, from + PieceLoops.MARK_LANE * LANES));
                DoubleVector flat = crossed.mul(gaps0).mul(per0);
                DoubleVector size = a0.mul(a0)
                        .mul(per0)
                        .fma(broadcast(SPECIES, 4.0), b0.mul(b0).fma(per1, energy.abs()));
                DoubleVector doubt = n.add(4.0)
                        .mul(PieceLoops.NOISE)
                        .fma(size, crossed.mul(gaps1).fma(per1, flat.mul(4.0)));
                doubt.intoArray(pieces, at + PieceLoops.DOUBT * LANES);
                doubt.fma(
                                broadcast(SPECIES, PieceLoops.JOINS),
                                p0.fma(flat, p1.mul(doubt)).mul(8.0).sqrt())
                        .intoArray(pieces, at + PieceLoops.ERROR * LANES);
            }
        }
    }

    static void cutCurves(
            double[] starts,
            int startStep,
            double[] ends,
            int endStep,
            int rows,
            double[] frame,
            double third,
            double[] pieces) {
        double curve = frame[2];
        double cubic = frame[3];
        double length = frame[PieceLoops.FRAME_LENGTH];
        double gaps2 = 4 * frame[PieceLoops.FRAME_GAPS + 2];
        double gaps3 = 4 * frame[PieceLoops.FRAME_GAPS + 3];
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int from = row * startStep * LANES + lane;
                int to = row * endStep * LANES + lane;
                int at = row * PieceLoops.SLOTS * LANES + lane;
                DoubleVector n = fromArray(SPECIES, pieces, at);
                DoubleVector square = n.mul(n);
                DoubleVector n1 = n.add(1.0);
                DoubleVector n2 = n.add(2.0);
                DoubleVector triangle = n.mul(n1).mul(0.5);
                DoubleVector h2 = square.sub(1.0).mul(square.sub(4.0)).mul(n).mul((1.0 / 720));
                DoubleVector h3 = h2.mul(square.sub(9.0)).mul((1.0 / 140));
                DoubleVector per2 = h2.div(h2.fma(h2, broadcast(SPECIES, PieceLoops.TINY)));
                DoubleVector per3 = h3.mul(third).div(h3.fma(h3, broadcast(SPECIES, PieceLoops.TINY)));
                DoubleVector a0 = fromArray(SPECIES, starts, from + PieceLoops.MARK_TABLES * LANES);
                DoubleVector b0 = fromArray(SPECIES, starts, from + (PieceLoops.MARK_TABLES + 1) * LANES);
                DoubleVector c0 = fromArray(SPECIES, starts, from + (PieceLoops.MARK_TABLES + 2) * LANES);
                DoubleVector d0 = fromArray(SPECIES, starts, from + (PieceLoops.MARK_TABLES + 3) * LANES);
                DoubleVector a = fromArray(SPECIES, ends, to + PieceLoops.MARK_TABLES * LANES)
                        .sub(a0)
                        .mul(n1);
                DoubleVector b = fromArray(SPECIES, ends, to + (PieceLoops.MARK_TABLES + 1) * LANES)
                        .sub(b0)
                        .sub(n.mul(a0));
                DoubleVector c = fromArray(SPECIES, ends, to + (PieceLoops.MARK_TABLES + 2) * LANES)
                        .sub(c0)
                        .sub(n.mul(b0))
                        .sub(triangle.mul(a0));
                DoubleVector d = fromArray(SPECIES, ends, to + (PieceLoops.MARK_TABLES + 3) * LANES)
                        .sub(d0)
                        .sub(n.mul(c0))
                        .sub(triangle.mul(n2.mul((1.0 / 3)).fma(a0, b0)));
                DoubleVector m2 =
                        a.fma(broadcast(SPECIES, 1.0 / 12), b.mul(-0.5)).fma(n2, c);
                DoubleVector m3 = a.fma(broadcast(SPECIES, 1.0 / 120), b.mul(-0.1))
                        .fma(n2, c.mul(0.5))
                        .mul(n.add(3.0))
                        .sub(d);
                DoubleVector c2 = m2.mul(per2);
                DoubleVector c3 = m3.mul(per3);
                DoubleVector p2 = c2.mul(m2);
                DoubleVector p3 = c3.mul(m3);
                fromArray(SPECIES, pieces, at + PieceLoops.RESIDUAL * LANES)
                        .sub(p2.add(p3))
                        .intoArray(pieces, at + PieceLoops.RESIDUAL * LANES);
                DoubleVector crossed = fromArray(SPECIES, ends, to + PieceLoops.MARK_LANE * LANES)
                        .sub(fromArray(SPECIES, starts, from + PieceLoops.MARK_LANE * LANES));
                DoubleVector noise = n.add(4.0).mul(PieceLoops.NOISE);
                DoubleVector second = noise.mul(c0)
                        .fma(c0, crossed.mul(gaps2))
                        .fma(
                                per2,
                                fromArray(SPECIES, pieces, at + PieceLoops.DOUBT * LANES)
                                        .mul(72.0));
                DoubleVector last = noise.mul(d0).fma(d0, crossed.mul(gaps3)).fma(per3, second.mul((169 * third)));
                fromArray(SPECIES, pieces, at + PieceLoops.ERROR * LANES)
                        .add(second.add(last)
                                .fma(
                                        broadcast(SPECIES, PieceLoops.JOINS),
                                        p2.fma(second, p3.mul(last)).mul(8.0).sqrt()))
                        .intoArray(pieces, at + PieceLoops.ERROR * LANES);
                DoubleVector offset = n.sub(length).fma(broadcast(SPECIES, 0.5), fromArray(SPECIES, starts, from));
                DoubleVector t2 = offset.fma(broadcast(SPECIES, 3 * cubic), broadcast(SPECIES, curve));
                DoubleVector t1 =
                        offset.fma(t2.add(curve), square.sub(length * length).mul((0.15 * cubic)));
                fromArray(SPECIES, pieces, at + PieceLoops.SLOPE * LANES)
                        .add(t1)
                        .intoArray(pieces, at + PieceLoops.SLOPE * LANES);
                c2.fma(broadcast(SPECIES, 0.5), t2).intoArray(pieces, at + (PieceLoops.SLOPE + 1) * LANES);
                c3.fma(broadcast(SPECIES, 1.0 / 6), broadcast(SPECIES, cubic))
                        .intoArray(pieces, at + (PieceLoops.SLOPE + 2) * LANES);
                t1 = t1.mul(0.5);
                t2 = t2.mul(1.0 / 6);
                fromArray(SPECIES, pieces, at + PieceLoops.LEAD * LANES)
                        .add(n1.mul(n2.fma(n.add(3.0).mul((cubic / 20)).sub(t2), t1)))
                        .intoArray(pieces, at + PieceLoops.LEAD * LANES);
                fromArray(SPECIES, pieces, at + PieceLoops.TRAIL * LANES)
                        .add(n.sub(1.0).mul(n.sub(2.0).fma(n.sub(3.0).fma(broadcast(SPECIES, cubic / 20), t2), t1)))
                        .intoArray(pieces, at + PieceLoops.TRAIL * LANES);
            }
        }
    }

    static void joinFrames(double[] left, double[] right, int rows) {
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int at = row * PieceLoops.SLOTS * LANES + lane;
                DoubleVector nl = fromArray(SPECIES, left, at);
                DoubleVector nr = fromArray(SPECIES, right, at);
                DoubleVector n = nl.add(nr);
                DoubleVector per = broadcast(SPECIES, 1.0).div(n.add(PieceLoops.TINY));
                DoubleVector leftLevel = fromArray(SPECIES, left, at + PieceLoops.LEVEL * LANES);
                DoubleVector rightLevel = fromArray(SPECIES, right, at + PieceLoops.LEVEL * LANES);
                DoubleVector level = rightLevel.sub(leftLevel).fma(nr.mul(per), leftLevel);
                DoubleVector leftTilt = leftLevel.sub(level);
                DoubleVector rightTilt = rightLevel.sub(level);
                fromArray(SPECIES, left, at + PieceLoops.SLOPE * LANES)
                        .add(leftTilt)
                        .intoArray(left, at + PieceLoops.SLOPE * LANES);
                fromArray(SPECIES, right, at + PieceLoops.SLOPE * LANES)
                        .add(rightTilt)
                        .intoArray(right, at + PieceLoops.SLOPE * LANES);
                leftTilt = leftTilt.mul(0.5);
                rightTilt = rightTilt.mul(0.5);
                DoubleVector gap = nl.sub(1.0)
                        .fma(leftTilt, fromArray(SPECIES, left, at + PieceLoops.TRAIL * LANES))
                        .add(nr.add(1.0).fma(rightTilt, fromArray(SPECIES, right, at + PieceLoops.LEAD * LANES)));
                gap.intoArray(right, at + PieceLoops.LEAD * LANES);
                n.intoArray(left, at);
                level.intoArray(left, at + PieceLoops.LEVEL * LANES);
                fromArray(SPECIES, left, at + PieceLoops.LEAD * LANES)
                        .add(nl.add(1.0).fma(leftTilt, gap.mul(per).mul(nr)))
                        .intoArray(left, at + PieceLoops.LEAD * LANES);
                fromArray(SPECIES, right, at + PieceLoops.TRAIL * LANES)
                        .add(nr.sub(1.0).fma(rightTilt, gap.mul(per).mul(nl)))
                        .intoArray(left, at + PieceLoops.TRAIL * LANES);
                fromArray(SPECIES, left, at + PieceLoops.RESIDUAL * LANES)
                        .add(fromArray(SPECIES, right, at + PieceLoops.RESIDUAL * LANES))
                        .intoArray(left, at + PieceLoops.RESIDUAL * LANES);
                fromArray(SPECIES, left, at + PieceLoops.ERROR * LANES)
                        .add(fromArray(SPECIES, right, at + PieceLoops.ERROR * LANES))
                        .intoArray(left, at + PieceLoops.ERROR * LANES);
            }
        }
    }

    static void joinLines(double[] left, double[] right, int rows) {
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int at = row * PieceLoops.SLOTS * LANES + lane;
                DoubleVector n = fromArray(SPECIES, left, at);
                DoubleVector nr = fromArray(SPECIES, right, at);
                DoubleVector nl = n.sub(nr);
                DoubleVector half = n.mul(0.5);
                DoubleVector hl = nl.mul(nl).sub(1.0).mul(nl).mul((1.0 / 12));
                DoubleVector hr = nr.mul(nr).sub(1.0).mul(nr).mul((1.0 / 12));
                DoubleVector h = n.mul(n).sub(1.0).mul(n).mul((1.0 / 12));
                DoubleVector pair = nl.mul(nr).div(n.add(PieceLoops.TINY));
                DoubleVector gap = fromArray(SPECIES, right, at + PieceLoops.LEAD * LANES);
                DoubleVector l1 = fromArray(SPECIES, left, at + PieceLoops.SLOPE * LANES);
                DoubleVector r1 = fromArray(SPECIES, right, at + PieceLoops.SLOPE * LANES);
                DoubleVector slope =
                        hl.fma(l1, hr.fma(r1, pair.mul(half).mul(gap))).div(h.add(PieceLoops.TINY));
                gap = gap.sub(slope.mul(half));
                l1 = l1.sub(slope);
                r1 = r1.sub(slope);
                slope.intoArray(left, at + PieceLoops.SLOPE * LANES);
                fromArray(SPECIES, left, at + PieceLoops.RESIDUAL * LANES)
                        .add(pair.mul(gap)
                                .fma(gap, hl.mul(l1).fma(l1, hr.mul(r1).mul(r1))))
                        .intoArray(left, at + PieceLoops.RESIDUAL * LANES);
            }
        }
    }

    static void joinCurves(double[] left, double[] right, int rows, double third) {
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                int at = row * PieceLoops.SLOTS * LANES + lane;
                DoubleVector n = fromArray(SPECIES, left, at);
                DoubleVector nr = fromArray(SPECIES, right, at);
                DoubleVector nl = n.sub(nr);
                DoubleVector sl = nl.mul(nl);
                DoubleVector sr = nr.mul(nr);
                DoubleVector s = n.mul(n);
                DoubleVector both = nl.mul(nr);
                DoubleVector hl1 = sl.sub(1.0).mul(nl).mul((1.0 / 12));
                DoubleVector hl2 = hl1.mul(sl.sub(4.0)).mul((1.0 / 15));
                DoubleVector hr1 = sr.sub(1.0).mul(nr).mul((1.0 / 12));
                DoubleVector hr2 = hr1.mul(sr.sub(4.0)).mul((1.0 / 15));
                DoubleVector hl3 = hl2.mul(sl.sub(9.0)).mul((9.0 / 140));
                DoubleVector hr3 = hr2.mul(sr.sub(9.0)).mul((9.0 / 140));
                DoubleVector h1 = s.sub(1.0).mul(n).mul((1.0 / 12));
                DoubleVector h2 = h1.mul(s.sub(4.0)).mul((1.0 / 15));
                DoubleVector h3 = h2.mul(s.sub(9.0)).mul((9.0 / 140));
                DoubleVector g1 = n.mul(0.5);
                DoubleVector g2 = sl.sub(sr).mul((1.0 / 6));
                DoubleVector g3 =
                        both.fma(broadcast(SPECIES, -5.0), s).add(1.0).mul(n).mul(0.05);
                DoubleVector l31 = sr.add(sr).sub(both).mul(0.3);
                DoubleVector r31 = sl.add(sl).sub(both).mul(0.3);
                DoubleVector pair = both.div(n.add(PieceLoops.TINY));
                DoubleVector gap = fromArray(SPECIES, right, at + PieceLoops.LEAD * LANES);
                DoubleVector l1 = fromArray(SPECIES, left, at + PieceLoops.SLOPE * LANES);
                DoubleVector r1 = fromArray(SPECIES, right, at + PieceLoops.SLOPE * LANES);
                DoubleVector l2 = fromArray(SPECIES, left, at + (PieceLoops.SLOPE + 1) * LANES);
                DoubleVector r2 = fromArray(SPECIES, right, at + (PieceLoops.SLOPE + 1) * LANES);
                DoubleVector l3 = fromArray(SPECIES, left, at + (PieceLoops.SLOPE + 2) * LANES);
                DoubleVector r3 = fromArray(SPECIES, right, at + (PieceLoops.SLOPE + 2) * LANES);
                DoubleVector m0 = pair.mul(gap);
                DoubleVector ml1 = hl1.mul(l1);
                DoubleVector mr1 = hr1.mul(r1);
                DoubleVector ml2 = hl2.mul(l2);
                DoubleVector mr2 = hr2.mul(r2);
                DoubleVector c1 = m0.fma(g1, ml1.add(mr1)).div(h1.add(PieceLoops.TINY));
                DoubleVector c2 = m0.fma(g2, ml2.add(mr2).add(nl.mul(mr1).sub(nr.mul(ml1))))
                        .mul(h2)
                        .div(h2.fma(h2, broadcast(SPECIES, PieceLoops.TINY)));
                DoubleVector m3 = nl.mul(mr2).sub(nr.mul(ml2)).fma(broadcast(SPECIES, 1.5), hl3.fma(l3, hr3.mul(r3)));
                DoubleVector c3 = m0.fma(g3, ml1.fma(l31, mr1.fma(r31, m3)))
                        .mul(h3)
                        .mul(third)
                        .div(h3.fma(h3, broadcast(SPECIES, PieceLoops.TINY)));
                c1.intoArray(left, at + PieceLoops.SLOPE * LANES);
                c2.intoArray(left, at + (PieceLoops.SLOPE + 1) * LANES);
                c3.intoArray(left, at + (PieceLoops.SLOPE + 2) * LANES);
                gap = gap.sub(c1.fma(g1, c2.fma(g2, c3.mul(g3))));
                l1 = l1.sub(c3.fma(l31, c1.sub(c2.mul(nr))));
                r1 = r1.sub(c3.fma(r31, c2.fma(nl, c1)));
                l2 = l2.sub(c2.sub(c3.mul(1.5).mul(nr)));
                r2 = r2.sub(c3.mul(1.5).fma(nl, c2));
                l3 = l3.sub(c3);
                r3 = r3.sub(c3);
                DoubleVector lower =
                        pair.mul(gap).fma(gap, hl1.mul(l1).fma(l1, hr1.mul(r1).mul(r1)));
                DoubleVector upper = hl2.mul(l2)
                        .fma(
                                l2,
                                hr2.mul(r2)
                                        .fma(r2, hl3.mul(l3).fma(l3, hr3.mul(r3).mul(r3))));
                fromArray(SPECIES, left, at + PieceLoops.RESIDUAL * LANES)
                        .add(lower.add(upper))
                        .intoArray(left, at + PieceLoops.RESIDUAL * LANES);
            }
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

    static void raiseTwice(double[] terms, double[] ratios, double[] next, double[] values, int rows, double[] state) {
        if (WIDTH == LANES) {
            double least = PowerLoops.LEAST_POWER;
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector plain = broadcast(SPECIES, 0.0);
                DoubleVector weighted = broadcast(SPECIES, 0.0);
                DoubleVector plainAfter = broadcast(SPECIES, 0.0);
                DoubleVector weightedAfter = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector value = fromArray(SPECIES, values, i);
                    DoubleVector term =
                            fromArray(SPECIES, terms, i).fma(fromArray(SPECIES, ratios, i), broadcast(SPECIES, least));
                    plain = plain.add(term);
                    weighted = term.fma(value, weighted);
                    term = term.fma(fromArray(SPECIES, next, i), broadcast(SPECIES, least));
                    term.intoArray(terms, i);
                    plainAfter = plainAfter.add(term);
                    weightedAfter = term.fma(value, weightedAfter);
                }
                plain.intoArray(state, lane);
                weighted.intoArray(state, LANES + lane);
                plainAfter.intoArray(state, 2 * LANES + lane);
                weightedAfter.intoArray(state, 3 * LANES + lane);
            }
        } else {
            double least = PowerLoops.LEAST_POWER;
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                DoubleVector plain = broadcast(SPECIES, 0.0);
                DoubleVector plainNext = broadcast(SPECIES, 0.0);
                DoubleVector weighted = broadcast(SPECIES, 0.0);
                DoubleVector weightedNext = broadcast(SPECIES, 0.0);
                DoubleVector plainAfter = broadcast(SPECIES, 0.0);
                DoubleVector plainAfterNext = broadcast(SPECIES, 0.0);
                DoubleVector weightedAfter = broadcast(SPECIES, 0.0);
                DoubleVector weightedAfterNext = broadcast(SPECIES, 0.0);
                for (int i = lane; i < rows * LANES; i += LANES) {
                    DoubleVector value = fromArray(SPECIES, values, i);
                    DoubleVector valueNext = fromArray(SPECIES, values, i + WIDTH);
                    DoubleVector term =
                            fromArray(SPECIES, terms, i).fma(fromArray(SPECIES, ratios, i), broadcast(SPECIES, least));
                    DoubleVector termNext = fromArray(SPECIES, terms, i + WIDTH)
                            .fma(fromArray(SPECIES, ratios, i + WIDTH), broadcast(SPECIES, least));
                    plain = plain.add(term);
                    plainNext = plainNext.add(termNext);
                    weighted = term.fma(value, weighted);
                    weightedNext = termNext.fma(valueNext, weightedNext);
                    term = term.fma(fromArray(SPECIES, next, i), broadcast(SPECIES, least));
                    termNext = termNext.fma(fromArray(SPECIES, next, i + WIDTH), broadcast(SPECIES, least));
                    term.intoArray(terms, i);
                    termNext.intoArray(terms, i + WIDTH);
                    plainAfter = plainAfter.add(term);
                    plainAfterNext = plainAfterNext.add(termNext);
                    weightedAfter = term.fma(value, weightedAfter);
                    weightedAfterNext = termNext.fma(valueNext, weightedAfterNext);
                }
                plain.intoArray(state, lane);
                plainNext.intoArray(state, lane + WIDTH);
                weighted.intoArray(state, LANES + lane);
                weightedNext.intoArray(state, LANES + lane + WIDTH);
                plainAfter.intoArray(state, 2 * LANES + lane);
                plainAfterNext.intoArray(state, 2 * LANES + lane + WIDTH);
                weightedAfter.intoArray(state, 3 * LANES + lane);
                weightedAfterNext.intoArray(state, 3 * LANES + lane + WIDTH);
            }
        }
    }
}
