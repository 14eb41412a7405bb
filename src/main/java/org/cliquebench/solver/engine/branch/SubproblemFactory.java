package org.cliquebench.solver.engine.branch;

import java.util.function.Function;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.reduce.ProblemKernel;
import org.cliquebench.solver.engine.schedule.LocalIncumbent;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.schedule.SubproblemSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;

/**
 * Creates the recursive searches of branch and reduce.
 *
 * @param searches builds the search of a connected graph, within the context's current subproblem
 */
public record SubproblemFactory(
        SelectionPolicy policy, Function<ConflictGraph, ResumableSearch> searches, SearchContext context) {
    SubproblemSearch createComponentSearch(ConflictGraph conflicts, long lowerBound, long bound) {
        return new SubproblemSearch(new LocalIncumbent(lowerBound, bound), () -> searches.apply(conflicts), context);
    }

    SubproblemSearch createKernelSearch(ProblemKernel kernel, long lowerBound, long bound) {
        return new SubproblemSearch(
                new LocalIncumbent(lowerBound, bound), () -> new ComponentSearch(kernel, this), context);
    }
}
