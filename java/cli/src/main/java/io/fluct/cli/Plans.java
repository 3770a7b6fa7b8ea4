package io.fluct.cli;

import io.fluct.Analysis;
import io.fluct.Detrending;
import io.fluct.Fluct;
import io.fluct.Kernel;
import io.fluct.Plan;
import org.jspecify.annotations.Nullable;

/** Plans for a JVM that has only just started. Series of one length that follow each other share a plan. */
final class Plans {
    /**
     * Samples times scales. In a new JVM, vector code runs boxed until C2 has compiled it, and up to about this much
     * work the scalar kernel is done sooner.
     */
    private static final long SHORT_WORK = 100_000_000;

    /** Plain DFA1 serves a few dozen scales in one pass, at about a nanosecond for each sample and scale. */
    private static final long SHORT_ONE_PASS_WORK = 800_000_000;

    private static final int FEW_SCALES = 64;

    private final Setup setup;
    private final boolean plainDfa1;
    private @Nullable Plan last;

    Plans(Setup setup, boolean multifractal) {
        this.setup = setup;
        Detrending method = setup.method();
        this.plainDfa1 = !multifractal && method.equals(Detrending.dfa(1).withInput(method.input()));
    }

    Plan of(long length) {
        Plan plan = last;
        if (plan == null || plan.length() != length) {
            Kernel kernel = isTooShortForSimd(length) ? Kernel.SCALAR : setup.kernel();
            plan = setup.method().plan(length, setup.scales(), kernel, setup.fft());
            last = plan;
        }
        return plan;
    }

    /** Says how a plan computed an analysis, and why so. */
    String algorithm(Plan plan, Analysis analysis) {
        String algorithm = plan.explain();
        if (isTooShortForSimd(plan.length())) {
            algorithm += "; too short for SIMD to repay its warm-up";
        }
        int handedBack = analysis.handedBack().length;
        if (handedBack > 0) {
            algorithm += "; " + handedBack + " of " + analysis.scales().length
                    + " scales handed back to the time-domain kernel to keep their digits";
        }
        return algorithm;
    }

    /** Tells whether {@code auto} should pass over SIMD, although SIMD could run. */
    private boolean isTooShortForSimd(long length) {
        if (setup.kernel() != Kernel.AUTO) {
            return false;
        }
        int scales = setup.scales().resolve(setup.method(), length).length;
        long shortWork = plainDfa1 && scales <= FEW_SCALES ? SHORT_ONE_PASS_WORK : SHORT_WORK;
        return length * scales < shortWork && Fluct.simd().enabled();
    }
}
