package org.cliquebench.solver.engine.schedule;

/**
 * The parameters by which the {@link Scheduler} allocates work to a search.
 *
 * @param weight the scheduling weight, to which the search's work is proportional
 * @param initialWork work that is charged in advance, which defers the first time slice
 * @param delay the total work of the other searches before this one may start
 * @param warmUpSteps the number of steps that it runs before the weights apply
 * @param auxiliary whether it terminates when all non-auxiliary searches have terminated
 */
public record SchedulingParameters(double weight, long initialWork, long delay, long warmUpSteps, boolean auxiliary) {
    public static SchedulingParameters of(double weight) {
        return new SchedulingParameters(weight, 0, 0, 0, false);
    }

    public SchedulingParameters withInitialWork(long work) {
        return new SchedulingParameters(weight, work, delay, warmUpSteps, auxiliary);
    }

    public SchedulingParameters withDelay(long work) {
        return new SchedulingParameters(weight, initialWork, work, warmUpSteps, auxiliary);
    }

    public SchedulingParameters withAuxiliaryWarmUp(long steps) {
        return new SchedulingParameters(weight, initialWork, delay, steps, true);
    }
}
