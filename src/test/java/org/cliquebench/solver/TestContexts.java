package org.cliquebench.solver;

import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;

/** Creates search contexts for tests that call a search directly, outside a run. */
public final class TestContexts {
    private TestContexts() {}

    public static SearchContext createUnlimitedContext(Problem problem) {
        return new SearchContext(new Incumbent(new Reduction(problem), Budget.NONE), Long.MAX_VALUE, null, 1, 1);
    }
}
