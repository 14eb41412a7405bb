package org.cliquebench.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cliquebench.problem.Solution;

/**
 * The unverified result of a run, in terms of the original problem.
 *
 * @param hasVertices false if an external program reported only a value, which cannot be verified
 * @param bound a bound on the optimal value, if the solver proved one
 * @param trace every improvement; the last is the solution
 */
public record SolverResult(
        Solution solution,
        boolean hasVertices,
        Optional<BigDecimal> bound,
        StopReason stopReason,
        long steps,
        double seconds,
        List<IncumbentUpdate> trace,
        List<GenerationStatistics> generations) {
    public boolean hasOptimalityProof() {
        return isProvenWithin(BigDecimal.ZERO);
    }

    /** Whether the bound is within {@code error} of the solution's value, as after a proof on rounded weights. */
    public boolean isProvenWithin(BigDecimal error) {
        return bound.filter(limit -> limit.subtract(solution.value()).abs().compareTo(error) <= 0)
                .isPresent();
    }

    public IncumbentUpdate findLastImprovement() {
        return trace.get(trace.size() - 1);
    }
}
