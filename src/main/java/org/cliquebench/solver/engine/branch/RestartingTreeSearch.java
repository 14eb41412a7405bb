package org.cliquebench.solver.engine.branch;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.policy.GraphFeatures;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;

/**
 * A tree search that starts with the default strategy, and restarts with the strategy of lowest estimated work once its
 * work exceeds {@link SelectionThresholds#REPLANNING_WORK}.
 */
public final class RestartingTreeSearch extends ResumableSearch {
    private static final int NODES_PER_STEP = 64;

    private final Problem problem;
    private final SelectionPolicy policy;
    private TreeSearch search;
    private boolean planned;

    public RestartingTreeSearch(Problem problem, SelectionPolicy policy, SearchContext context) {
        super(context);
        this.problem = problem;
        this.policy = policy;
        this.search = new TreeSearch(SearchTree.of(problem, context.bestWeight(), false, policy), context);
        addWork(OperationCost.SMALLEST_LAST.estimate(GraphFeatures.of(problem).getPairCount()));
    }

    @Override
    protected boolean runStep() {
        if (!planned && search.getWork() > SelectionThresholds.REPLANNING_WORK) {
            planned = true;
            search = new TreeSearch(SearchTree.of(problem, context.bestWeight(), true, policy), context);
        }
        boolean running = search.runSteps(NODES_PER_STEP);
        addWork(search.collectWork());
        return running;
    }

    @Override
    public double estimateProgress() {
        return search.estimateProgress();
    }
}
