package org.cliquebench.solver.engine.schedule;

import java.util.function.Supplier;
import org.cliquebench.solver.SearchContext;
import org.jspecify.annotations.Nullable;

/** A search of a subproblem, whose solutions and bounds go to a separate {@link LocalIncumbent}. */
public final class SubproblemSearch extends ResumableSearch {
    public final LocalIncumbent best;
    private @Nullable ResumableSearch search;

    /** Calls {@code builder} with {@code best} as the context's current subproblem. */
    public SubproblemSearch(LocalIncumbent best, Supplier<ResumableSearch> builder, SearchContext context) {
        super(context);
        this.best = best;
        context.within(best, _ -> {
            search = best.isSolved() ? null : builder.get();
            addWork(search == null ? 0 : search.collectWork());
            return true;
        });
    }

    /** Runs a step in which solutions must exceed {@code lowerBound}. Returns false if it terminated unsolved. */
    public boolean runStepWithLowerBound(long lowerBound) {
        best.raiseLowerBound(lowerBound);
        return runStep() || best.isSolved();
    }

    @Override
    protected boolean runStep() {
        ResumableSearch active = search;
        if (active == null || best.isSolved()) {
            return false;
        }
        boolean running = context.within(best, _ -> active.runSteps(1));
        addWork(active.collectWork());
        return running;
    }

    @Override
    public double estimateProgress() {
        return search == null ? 0 : search.estimateProgress();
    }
}
