package org.cliquebench.solver;

import java.util.List;
import java.util.Optional;
import org.cliquebench.process.ThreadClock;

/** A handle through which another thread monitors or interrupts a search. */
public final class SearchHandle {
    private final Incumbent incumbent;
    private final SearchContext context;

    SearchHandle(Incumbent incumbent, SearchContext context) {
        this.incumbent = incumbent;
        this.context = context;
    }

    /** Requests a stop, and aborts the solver's initialization. */
    public void interruptSearch() {
        incumbent.requestStop(StopReason.INTERRUPTED);
        incumbent.markAborted();
    }

    /** Returns the best solution so far, if any, after the solver has run out of memory. */
    public Optional<SolverResult> recoverResult() {
        incumbent.overrideStopReason(StopReason.OUT_OF_MEMORY);
        return incumbent.hasSolution() ? Optional.of(context.createOutcome()) : Optional.empty();
    }

    /** Whether a stop has been requested. */
    public boolean isStopped() {
        return incumbent.isStopped();
    }

    /** Makes a CPU limit count every thread and child process of this JVM, which must run no other task. */
    public void includeJvmCpuTime() {
        incumbent.getCpuClock().ifPresent(ThreadClock::includeAllThreads);
    }

    /** Returns the elapsed time, which is CPU time under a CPU limit. */
    public double getElapsedSeconds() {
        return incumbent.getElapsedSeconds();
    }

    /** Advances the solver's random number generator, so call it only after the search has ended. */
    public long drawRandomLong() {
        return context.random().nextLong();
    }

    public SearchExplanation getExplanation() {
        return incumbent.getExplanation();
    }

    /** Returns the sum of the step counts of all threads. */
    public long getStepCount() {
        return context.sumSteps();
    }

    /** Returns the live threads that the solver started through its context. */
    public List<Thread> getHelperThreads() {
        return context.getHelperThreads();
    }

    /** Returns the CPU time of the helper threads that have terminated. */
    public long getHelperCpuNanos() {
        return context.getHelperCpuNanos();
    }
}
