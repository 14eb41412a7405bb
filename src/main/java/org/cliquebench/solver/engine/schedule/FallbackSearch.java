package org.cliquebench.solver.engine.schedule;

import java.util.function.Supplier;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SubproblemIncumbent;
import org.jspecify.annotations.Nullable;

/** Runs {@code primary}, and then {@code fallback} if budget remains and the subproblem is unsolved. */
public final class FallbackSearch extends ResumableSearch {
    private ResumableSearch current;
    private @Nullable Supplier<ResumableSearch> fallback;

    public FallbackSearch(ResumableSearch primary, Supplier<ResumableSearch> fallback, SearchContext context) {
        super(context);
        this.current = primary;
        this.fallback = fallback;
    }

    @Override
    protected boolean runStep() {
        boolean running = current.runSteps(1);
        addWork(current.collectWork());
        if (running
                || fallback == null
                || context.stopped()
                || SubproblemIncumbent.of(context).isSolved()) {
            return running;
        }
        current = fallback.get();
        fallback = null;
        return true;
    }

    @Override
    public double estimateProgress() {
        return current.estimateProgress();
    }
}
